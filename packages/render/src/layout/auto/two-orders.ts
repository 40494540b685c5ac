// After DimDraw (Dürrschnabel, Hanika and Stumme, 2019): the places of a node in two linear extensions are
// its two diagonal coordinates. Where the extensions realize a lattice, no edges cross.
import type { Hasse } from '@hassekit/poset/internal';
import { positionsIn } from '@hassekit/set/internal';
import type { Point } from '../geometry.js';

const SWAPS_PER_PAIR = 30;
const MOST_SWAPS = 150_000;

/** Two linear extensions, each from the top down. */
export type TwoOrders = readonly [Int32Array, Int32Array];

/** Two extensions that agree on few incomparable pairs, by annealing. A swap of neighbours changes that number by 1. */
export function nearRealizer(hasse: Hasse, random: () => number): TwoOrders {
  const { size, down } = hasse;
  const keys = Array.from({ length: size }, random);
  const orders = [1, -1].map((sign) => depthFirst(hasse, (a, b) => sign * (keys[a] - keys[b])));
  const places = orders.map((order) => positionsIn(order));
  const swaps = Math.min(MOST_SWAPS, SWAPS_PER_PAIR * size * size);
  for (let swap = 0; swap < swaps && size > 1; swap++) {
    const order = orders[swap & 1];
    const [own, other] = [places[swap & 1], places[1 - (swap & 1)]];
    const at = Math.floor(random() * (size - 1));
    const [first, second] = [order[at], order[at + 1]];
    if (down.has(first, second)) continue;
    const isGain = other[first] < other[second];
    if (!isGain && random() > 0.7 * (1 - swap / swaps)) continue;
    order[(own[second] = at)] = second;
    order[(own[first] = at + 1)] = first;
  }
  return [orders[0], orders[1]];
}

function depthFirst(
  { up, down, size }: Hasse,
  compare: (a: number, b: number) => number,
): Int32Array {
  const waiting = Array.from({ length: size }, (_, node) => up.lengthOf(node));
  const stack = [...waiting.keys()].filter((node) => waiting[node] === 0).sort(compare);
  const order: number[] = [];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    order.push(node);
    for (const lower of down.at(node)) waiting[lower]--;
    stack.push(
      ...down
        .at(node)
        .filter((lower) => waiting[lower] === 0)
        .sort(compare),
    );
  }
  return Int32Array.from(order);
}

/**
 * The drawing of two extensions. Neighbours in one extension share its coordinate if the other agrees on
 * them (Di Battista, Tamassia and Tollis, 1992), which makes a product of two chains a grid.
 */
export function dominanceDrawing([first, second]: TwoOrders): Point[] {
  const placeInSecond = positionsIn(second);
  const [ps, qs] = [first, second].map((order) => new Int32Array(order.length));
  for (let i = 1; i < first.length; i++) {
    const agree = placeInSecond[first[i - 1]] < placeInSecond[first[i]];
    ps[first[i]] = ps[first[i - 1]] + (agree ? 0 : 1);
  }
  for (let i = 1; i < second.length; i++)
    qs[second[i]] = qs[second[i - 1]] + (ps[second[i - 1]] < ps[second[i]] ? 0 : 1);
  return Array.from(ps, (p, node) => [p - qs[node], p + qs[node]]);
}
