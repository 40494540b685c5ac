import { range } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

/**
 * The linear extensions, each from the bottom up, by Varol and Rotem's method (1981): each node in
 * turn moves towards the start until it meets one of its lower covers. O(n) for each.
 */
export function* linearExtensions(hasse: Hasse): Generator<number[]> {
  const home = (node: number): number => hasse.size - 1 - node;
  const order = [...range(hasse.size).reverse()];
  const places = range(hasse.size).reverse();
  const put = (node: number, place: number): void => {
    order[(places[node] = place)] = node;
  };
  yield [...order];
  for (let node = 0; node < hasse.size;) {
    const place = places[node];
    if (place > 0 && !hasse.down.has(node, order[place - 1])) {
      put(order[place - 1], place);
      put(node, place - 1);
      yield [...order];
      node = 0;
    } else {
      for (let at = place; at < home(node); at++) put(order[at + 1], at);
      put(node, home(node));
      node++;
    }
  }
}
