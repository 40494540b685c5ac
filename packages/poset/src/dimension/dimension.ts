import { InputError, type SearchOptions } from '@hassekit/set';
import { Meter, positionsIn, range, requireIterable } from '@hassekit/set/internal';
import {
  type AbstractPartiallyOrderedSet,
  requirePoset,
} from '../abstract-partially-ordered-set.js';
import type { Hasse } from '../hasse/hasse.js';
import { elementsAt, nodeOf, NUMBERING } from '../hasse/numbering.js';
import { latticeNumbering } from '../lattice/abstract-lattice.js';
import { dilworth } from '../structure/dilworth.js';
import { CriticalPairs } from './critical-pairs.js';
import { twoRealizer } from './two.js';

/** Unless a limit is given, a search for one size of realizer stops after about this much work, which is a second or so. */
const MOST_WORK = 2e8;

/** How to search for the {@link dimension}. */
export interface DimensionOptions<T> extends SearchOptions {
  /** The most steps of the search for one size of realizer. Past it, the answer is bounds. The default takes seconds at most. */
  readonly limit?: number;
  /** A realizer that is known already. It bounds the answer. */
  readonly realizer?: Iterable<Iterable<T>>;
}

/** The least number of linear extensions whose intersection is an order. */
export interface Dimension<T> {
  /** That number; undefined if the search met its limit first. */
  readonly value: number | undefined;
  /** It is at least this. */
  readonly lower: number;
  /** It is at most this, as the realizer shows. */
  readonly upper: number;
  /** So many extensions, each from the bottom up. */
  readonly realizer: T[][];
}

/** The dimension of `poset`, with a realizer as its proof. O(n³ / 32) up to 2, and NP-hard beyond. */
export function dimension<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: DimensionOptions<NoInfer<T>> = {},
): Dimension<T> {
  const numbering = requirePoset(poset)[NUMBERING]();
  const { hasse } = numbering;
  const meter = new Meter(options, 'steps');
  const known =
    options.realizer &&
    Array.from(requireIterable(options.realizer, 'realizer'), (order) =>
      Array.from(order, (element) => nodeOf(numbering, element)),
    );
  if (known && !isRealizer(hasse, known))
    throw new InputError(
      'The given realizer is none: the intersection of its lists is not this order.',
    );
  const { lower, orders } = realizerOf(hasse, known, meter);
  meter.finish();
  const upper = orders.length;
  return {
    value: lower === upper ? upper : undefined,
    lower,
    upper,
    realizer: orders.map((order) => elementsAt(numbering, order)),
  };
}

/** Whether the diagram of `lattice` can be drawn with no crossing, which is when its dimension is at most 2. O(n³ / 32) at worst. */
export function isPlanar<T>(
  lattice: AbstractPartiallyOrderedSet<T>,
  options: Omit<SearchOptions, 'limit'> = {},
): boolean {
  const { hasse } = latticeNumbering(lattice);
  // A planar graph with no triangle has fewer than twice as many edges as nodes.
  return (
    hasse.down.items.length < 2 * hasse.size &&
    twoRealizer(hasse, new Meter(options, 'steps')) !== undefined
  );
}

function realizerOf(
  hasse: Hasse,
  known: number[][] | undefined,
  meter: Meter,
): { lower: number; orders: number[][] } {
  const { chains } = dilworth(hasse);
  if (chains.length < 2) return { lower: chains.length, orders: chains };
  const two = known?.length === 2 ? known : twoRealizer(hasse, meter);
  if (two) return { lower: 2, orders: two };
  if (known?.length === 3) return { lower: 3, orders: known };
  const pairs = new CriticalPairs(hasse, meter);
  let lower = Math.max(3, pairs.conflicting());
  let orders = known?.length === lower ? known : pairs.greedy();
  if (known && known.length < orders.length) orders = known;
  if (chains.length < orders.length) orders = chains.map((chain) => extensionUnder(hasse, chain));
  const mostSteps = meter.limit < Infinity ? meter.limit : MOST_WORK / pairs.stepCost;
  while (lower < orders.length) {
    const found = pairs.search(lower, mostSteps);
    if (found === undefined) break;
    if (found) orders = found;
    else lower++;
  }
  // The least size could not be settled, but a smaller realizer may still be found.
  while (lower < orders.length - 1) {
    const found = pairs.search(orders.length - 1, mostSteps);
    if (found === undefined) break;
    if (found) orders = found;
    else lower = orders.length;
  }
  return { lower, orders };
}

/** The extension in which each node of `chain` comes after all that are incomparable with it (Hiraguchi, 1955). */
function extensionUnder(hasse: Hasse, chain: readonly number[]): number[] {
  const stages = new Int32Array(hasse.size);
  chain.forEach((node, place) => (stages[node] = place + 1));
  for (let node = hasse.size - 1; node >= 0; node--)
    for (const lower of hasse.down.at(node)) stages[node] = Math.max(stages[node], stages[lower]);
  return [...range(hasse.size)].sort((a, b) => stages[a] - stages[b] || b - a);
}

function isRealizer(hasse: Hasse, orders: readonly number[][]): boolean {
  const places = orders.map((order) => positionsIn(Int32Array.from(order), hasse.size));
  const isWhole = orders.every(
    (order, i) => order.length === hasse.size && !places[i].includes(-1),
  );
  const nodes = [...range(hasse.size)];
  return (
    isWhole &&
    orders.length >= Math.min(1, hasse.size) &&
    nodes.every((a) =>
      nodes.every((b) => places.every((place) => place[a] <= place[b]) === hasse.isBelow(a, b)),
    )
  );
}
