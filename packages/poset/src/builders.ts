// New posets from old ones. None follows later changes of those.
import { Link, type Pair } from '@hassekit/relational';
import { strongComponents } from '@hassekit/relational/internal';
import {
  type AbstractFiniteSet,
  FiniteUniverse,
  InputError,
  type SearchOptions,
} from '@hassekit/set';
import {
  IndexLists,
  Meter,
  ownOrSame,
  quote,
  range,
  recognised,
  recogniserOf,
  requireFunction,
  type Sorted,
  sortedOf,
  SubSet,
} from '@hassekit/set/internal';
import {
  type AbstractPartiallyOrderedSet,
  requirePoset,
} from './abstract-partially-ordered-set.js';
import { numberCovers } from './hasse/constructions.js';
import { NUMBERING } from './hasse/numbering.js';
import { type AbstractLattice, LatticeView } from './lattice/abstract-lattice.js';
import { PartiallyOrderedSet, tableOf } from './partially-ordered-set.js';
import { chainsOrAntichains } from './structure/subsets.js';

/** The same order on other elements, which must differ. O(n + e). */
export function relabel<T, U>(
  poset: AbstractPartiallyOrderedSet<T>,
  rename: (element: T) => U,
): PartiallyOrderedSet<U> {
  const { hasse, elementAt } = requirePoset(poset)[NUMBERING]();
  requireFunction(rename, 'The renaming');
  const names = Array.from(range(hasse.size), (node) => rename(elementAt(node)));
  const distinct = new FiniteUniverse(names);
  const repeated = names.findIndex((name, node) => distinct.index(name) !== node);
  if (repeated >= 0)
    throw new InputError(`Two elements would both become ${quote(names[repeated])}.`);
  return PartiallyOrderedSet.fromPairs(
    names.flatMap((upper, node) =>
      Array.from(hasse.down.at(node), (lower): Pair<U> => [names[lower], upper]),
    ),
    names,
  );
}

/** The posets side by side. An element x of the ith becomes the pair `[i, x]`, so they need not differ. O(n + e). */
export function disjointSum<T>(
  ...posets: AbstractPartiallyOrderedSet<T>[]
): PartiallyOrderedSet<Pair<number, T>> {
  return sumOf(posets, false);
}

/** The posets one upon another, the first lowest, with elements as in {@link disjointSum}. Linear in the result. */
export function ordinalSum<T>(
  ...posets: AbstractPartiallyOrderedSet<T>[]
): PartiallyOrderedSet<Pair<number, T>> {
  return sumOf(posets, true);
}

function sumOf<T>(
  posets: readonly AbstractPartiallyOrderedSet<T>[],
  isOrdinal: boolean,
): PartiallyOrderedSet<Pair<number, T>> {
  type Tagged = Pair<number, T>;
  const parts = posets
    .map((poset, i) => relabel(poset, (element): Tagged => new Link(i, element)))
    .filter(({ size }) => size > 0);
  const joints = (isOrdinal ? parts.slice(1) : []).flatMap((upper, i) =>
    [...parts[i].top].flatMap((a) => Array.from(upper.bottom, (b): Pair<Tagged> => [a, b])),
  );
  const all = new FiniteUniverse(parts.flatMap((part) => [...part]));
  const recognisers = posets.map(recogniserOf<T>);
  const own = (pair: Tagged): Tagged | undefined => {
    if (!Array.isArray(pair) || pair.length !== 2) return undefined;
    const link = new Link(pair[0], ownOrSame(recognisers[pair[0]], pair[1]));
    return all.has(link) ? link : undefined;
  };
  return PartiallyOrderedSet.fromPairs(
    [...parts.flatMap((part) => [...part.cover]), ...joints],
    recognised([...all], { own }),
  );
}

/** The poset with a new least element, a new greatest, or both. O(n + e). */
export function withBounds<T, B>(
  poset: AbstractPartiallyOrderedSet<T>,
  bounds: { readonly bottom?: B; readonly top?: B },
): PartiallyOrderedSet<T | B> {
  const { bottom, top } = bounds ?? {};
  const added = [bottom, top].filter((bound) => bound !== undefined);
  const all = new FiniteUniverse<T | B>(
    recognised<T | B>([...requirePoset(poset), ...added], recogniserOf<T | B>(poset)),
  );
  if (added.length === 0 || all.size < poset.size + added.length)
    throw new InputError(
      `Give { bottom }, { top } or both, as elements that are new, and not ${quote(bounds)}.`,
    );
  const below =
    bottom === undefined
      ? []
      : [...poset.bottom, ...added].map((upper): Pair<T | B> => [bottom, upper]);
  const above =
    top === undefined ? [] : Array.from(poset.top, (lower): Pair<T | B> => [lower, top]);
  return PartiallyOrderedSet.fromPairs<T | B>([...poset.cover, ...below, ...above], all);
}

/** The order of `[lower, upper]` pairs that may have cycles. Each element is a set: those that lie on one cycle, or one alone. */
export function condensation<T>(
  pairs: Iterable<Pair<T>>,
  elements: Iterable<T> = [],
): PartiallyOrderedSet<AbstractFiniteSet<T>> {
  const { domain, rows } = tableOf(pairs, elements);
  const numbers = strongComponents(rows);
  const sets = Array.from(
    IndexLists.byLabel(numbers, domain.size),
    (members) => new SubSet(domain, members),
  );
  const setOf = (node: number): AbstractFiniteSet<T> => sets[numbers[node]];
  const links = Array.from(rows, (uppers, lower) =>
    Array.from(uppers, (upper): Pair<AbstractFiniteSet<T>> => [setOf(lower), setOf(upper)]),
  );
  return PartiallyOrderedSet.fromPairs(links.flat(1), Array.from(range(domain.size), setOf));
}

/** The distributive lattice of all down-sets, by inclusion. There can be exponentially many. */
export function idealLattice<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: SearchOptions = {},
): AbstractLattice<AbstractFiniteSet<T>> {
  const { hasse, elementAt } = requirePoset(poset)[NUMBERING]();
  const universe = new FiniteUniverse(
    recognised(Array.from(range(hasse.size), elementAt), recogniserOf(poset)),
  );
  const ideals = [
    ...new Meter(options, 'ideals').over(chainsOrAntichains(hasse, 'antichains'), (tops) => ({
      tops,
      members: hasse.ideal(sortedOf(tops)),
    })),
  ];
  const numbers = new Map(ideals.map(({ members }, number) => [members.join(), number]));
  const without = (members: Sorted, node: number): number =>
    numbers.get(members.filter((other) => other !== node).join()) as number;
  const lowers = IndexLists.from(
    ideals.map(({ tops, members }) => tops.map((node) => without(members, node))),
  );
  const domain = new FiniteUniverse<AbstractFiniteSet<T>>(
    ideals.map(({ members }) => new SubSet(universe, members)),
  );
  const numbering = numberCovers({ domain, coDomain: domain, rows: lowers.transpose(domain.size) });
  return new LatticeView(() => numbering);
}
