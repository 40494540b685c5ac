// A total order is the worst case for placing elements one by one, and the best for sorting them.

/** The `elements` in ascending order, if of any two one is strictly less. It stops comparing at the first two that are not so. */
export function chainOf<T>(
  elements: readonly T[],
  isLessOrEqual: (a: T, b: T) => boolean,
): T[] | undefined {
  let isChain = true;
  // Places are sorted, since a sort puts `undefined` last without asking.
  const places = [...elements.keys()].sort((i, j) => {
    const [a, b] = [elements[i], elements[j]];
    const isLess = isChain && isLessOrEqual(a, b);
    isChain &&= Boolean(isLess) !== Boolean(isLessOrEqual(b, a));
    return !isChain ? 0 : isLess ? -1 : 1;
  });
  return isChain ? places.map((place) => elements[place]) : undefined;
}
