// Selectors of which each includes the next, such as ever higher thresholds. Only the widest that cuts a
// concept can give a cover, so a search need not try the others.
import type { Predicate } from './predicate.js';

const chains = new WeakMap<object, readonly unknown[]>();

/** Notes that `selectors` run from the widest to the narrowest. Returns them. */
export function nested<I>(selectors: Predicate<I>[]): Predicate<I>[] {
  for (const selector of selectors) chains.set(selector, selectors);
  return selectors;
}

/** `selectors` less each that lies within a wider one that `cuts`. */
export function widest<I>(
  selectors: readonly Predicate<I>[],
  cuts: (selector: Predicate<I>) => boolean,
): Predicate<I>[] {
  const given = new Set(selectors);
  const firsts = new Map<unknown, Predicate<I> | undefined>();
  return selectors.filter((selector) => {
    const chain = chains.get(selector) as Predicate<I>[] | undefined;
    if (chain && !firsts.has(chain))
      firsts.set(
        chain,
        chain.find((one) => given.has(one) && cuts(one)),
      );
    return !chain || firsts.get(chain) === selector;
  });
}
