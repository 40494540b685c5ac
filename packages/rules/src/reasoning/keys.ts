import {
  isSortedWithin,
  type Meter,
  type Sorted,
  sortedDifference,
  sortedUnion,
} from '@hassekit/set/internal';
import type { Implications } from './implications.js';

/**
 * The minimal sets whose closure includes `target`, by Lucchesi and Osborn (1978): in a known one, put
 * a rule's premises in the place of its conclusions, and shrink the result. Polynomial for each.
 */
export function* minimalKeys(
  implications: Implications,
  target: Sorted,
  meter: Meter,
): Generator<Sorted> {
  const shrunk = (set: Sorted): Sorted =>
    set.reduceRight((key: Sorted, dropped) => {
      const premises = key.filter((attribute) => attribute !== dropped);
      return implications.entails({ premises, conclusions: target }) ? premises : key;
    }, set);
  const keys = [shrunk(target)];
  yield keys[0];
  for (const key of keys) {
    for (const { premises, conclusions } of implications.rules) {
      meter.step();
      const rest = sortedDifference(key, conclusions);
      if (rest.length === key.length) continue;
      const candidate = sortedUnion(rest, premises);
      if (keys.some((known) => isSortedWithin(known, candidate))) continue;
      keys.push(shrunk(candidate));
      yield keys[keys.length - 1];
    }
  }
}
