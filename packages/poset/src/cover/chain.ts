// A total order is the worst case for placing elements one by one, and the best for sorting them.
import { FrozenSet } from '@hassekit/set/internal';
import { requireReflexive } from '../order/laws.js';

/** Fewer elements than this are placed quickly in any case. */
const LEAST_SORTED = 64;

/** The distinct `elements` in ascending order, if of any two one is strictly less. It stops comparing at the first two that are not so. */
export function chainOf<T>(
  elements: readonly T[],
  isLessOrEqual: (a: T, b: T) => boolean,
): T[] | undefined {
  if (elements.length < LEAST_SORTED) return undefined;
  let isChain = true;
  const sorted = [...new FrozenSet(elements)].sort((a, b) => {
    const isLess = isChain && isLessOrEqual(a, b);
    isChain &&= Boolean(isLess) !== Boolean(isLessOrEqual(b, a));
    return !isChain ? 0 : isLess ? -1 : 1;
  });
  if (!isChain) return undefined;
  for (const element of sorted) requireReflexive(isLessOrEqual, element);
  return sorted;
}
