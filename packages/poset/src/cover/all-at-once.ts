// The diagram of elements that are given all at once. That is much faster than to place them one by one.
import { FrozenSet, IndexLists, positionsIn } from '@hassekit/set/internal';
import { requireReflexive, requireSame } from '../order/laws.js';
import { chainOf } from './chain.js';
import { lowerCoversOf, MOST_SORTED } from './sorted-covers.js';
import { sortTopologically } from './sorting.js';

/** Fewer elements than this are placed quickly in any case. */
const LEAST_SORTED = 64;

/** The distinct ones among `given`, and for each the places of its lower covers. Undefined if they are better placed one by one. */
export function diagramOf<T>(
  given: readonly T[],
  isLessOrEqual: (a: T, b: T) => boolean,
): { elements: T[]; lower: IndexLists } | undefined {
  if (given.length < LEAST_SORTED) return undefined;
  const all = [...new FrozenSet(given)];
  for (const element of all) requireReflexive(isLessOrEqual, element);
  const chain = chainOf(all, isLessOrEqual);
  if (chain)
    return { elements: chain, lower: IndexLists.from(chain.map((_, i) => (i > 0 ? [i - 1] : []))) };
  if (all.length > MOST_SORTED) return undefined;

  const { order, firsts } = sortTopologically(all, isLessOrEqual);
  const elements: T[] = [];
  const places = firsts.map((first, i) => {
    if (first === i) return elements.push(all[i]) - 1;
    requireSame(all[first], all[i]);
    return -1;
  });
  const lower = lowerCoversOf(
    order.map((i) => all[i]),
    isLessOrEqual,
  );
  const sorted = Int32Array.from(order, (i) => places[i]);
  return { elements, lower: lower.pick(positionsIn(sorted)).rename(sorted) };
}
