import { FiniteUniverse } from '@hassekit/set';
import { IndexLists, recognised, recogniserOf, requireIterable } from '@hassekit/set/internal';
import type { Pair } from './link.js';
import { requireTuple } from './tuple.js';

/** A binary relation by numbers: row i lists the destinations of source i. */
export interface PairTable<S, D> {
  readonly domain: FiniteUniverse<S>;
  readonly coDomain: FiniteUniverse<D>;
  readonly rows: IndexLists;
}

/** The pairs as an array, each checked for its shape. */
export function requirePairs<S, D>(pairs: Iterable<Pair<S, D>>): Pair<S, D>[] {
  return Array.from(requireIterable(pairs, 'The pairs'), (pair) => requireTuple(pair, 2));
}

/** Numbers `pairs`. The universes hold the given elements first, then whatever else occurs. */
export function tabulate<S, D>(
  pairs: Iterable<Pair<S, D>>,
  sources: Iterable<S> = [],
  destinations: Iterable<D> = [],
): PairTable<S, D> {
  const list = requirePairs(pairs);
  const domain = universeOf(
    sources,
    list.map((pair) => pair[0]),
  );
  const coDomain = universeOf(
    destinations,
    list.map((pair) => pair[1]),
  );
  return tabulateIn(list, domain, coDomain);
}

/** Numbers `pairs` over one universe: the given elements first, then whatever else occurs. */
export function tabulateGraph<T>(
  pairs: Iterable<Pair<T>>,
  elements: Iterable<T> = [],
): PairTable<T, T> {
  const list = requirePairs(pairs);
  const nodes = universeOf(requireIterable(elements, 'The elements'), list.flat() as T[]);
  return tabulateIn(list, nodes, nodes);
}

/** `given` and then `others`, which are told apart as `given` does. */
export function universeOf<T>(given: Iterable<T>, others: Iterable<T>): FiniteUniverse<T> {
  return new FiniteUniverse(recognised([...given, ...others], recogniserOf(given)));
}

function tabulateIn<S, D>(
  pairs: Pair<S, D>[],
  domain: FiniteUniverse<S>,
  coDomain: FiniteUniverse<D>,
): PairTable<S, D> {
  const rows = Array.from({ length: domain.size }, (): number[] => []);
  for (const pair of pairs) rows[domain.index(pair[0])].push(coDomain.index(pair[1]));
  return { domain, coDomain, rows: IndexLists.from(rows) };
}
