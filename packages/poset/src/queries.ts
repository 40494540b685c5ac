// Everyday questions about a poset. In the costs, n is the number of elements and e that of covering pairs.
import type { SearchOptions } from '@hassekit/set';
import { IndexLists, Meter, positionsIn, range, requireIterable } from '@hassekit/set/internal';
import {
  type AbstractPartiallyOrderedSet,
  PosetView,
  requirePoset,
} from './abstract-partially-ordered-set.js';
import { convexPartOf, dualHasse } from './hasse/constructions.js';
import { Hasse } from './hasse/hasse.js';
import { elementsAt, nodesOf, NUMBERING, type Numbering } from './hasse/numbering.js';
import { connectedParts } from './hasse/order-bits.js';
import { missingBound } from './lattice/bounds.js';
import { heights } from './structure/ranks.js';
import { chainsOrAntichains } from './structure/subsets.js';

const numberingOf = <T>(poset: AbstractPartiallyOrderedSet<T>): Numbering<T> =>
  requirePoset(poset)[NUMBERING]();

function partAt<T>(numbering: Numbering<T>, nodes: Int32Array): AbstractPartiallyOrderedSet<T> {
  const part = convexPartOf(numbering, nodes);
  return new PosetView(() => part);
}

/** One list of all elements with none before one below it: a topological order. O(n + e). */
export function linearExtension<T>(poset: AbstractPartiallyOrderedSet<T>): T[] {
  return requirePoset(poset).levels().flat(1) as T[];
}

/** Whether `elements` are those of `poset`, each once, and none before one below it. O(n + e). */
export function isLinearExtension<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  elements: Iterable<T>,
): boolean {
  const { hasse, find } = numberingOf(poset);
  const nodes = Int32Array.from(requireIterable(elements, 'The elements'), (element) =>
    find(element),
  );
  const places = positionsIn(nodes, hasse.size);
  return (
    nodes.length === hasse.size &&
    places.every(
      (place, node) => place >= 0 && hasse.down.at(node).every((lower) => places[lower] < place),
    )
  );
}

/** The connected parts. They are not live. O(n × parts + e). */
export function components<T>(
  poset: AbstractPartiallyOrderedSet<T>,
): AbstractPartiallyOrderedSet<T>[] {
  const numbering = numberingOf(poset);
  return connectedParts(numbering.hasse).map((nodes) => {
    let part: Numbering<T> | undefined;
    return new PosetView(() => (part ??= convexPartOf(numbering, nodes)));
  });
}

/** The poset of all that is at or above some of `elements`. It is not live. O(n + e). */
export function filterOf<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  elements: Iterable<T>,
): AbstractPartiallyOrderedSet<T> {
  const numbering = numberingOf(poset);
  return partAt(numbering, numbering.hasse.filter(nodesOf(numbering, elements)));
}

/** The poset of all that is at or below some of `elements`; the dual of {@link filterOf}. */
export function idealOf<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  elements: Iterable<T>,
): AbstractPartiallyOrderedSet<T> {
  const numbering = numberingOf(poset);
  return partAt(numbering, numbering.hasse.ideal(nodesOf(numbering, elements)));
}

/** All chains, the empty one too, each ascending. Lazy, O(n + e) for each; there can be exponentially many. */
export function chains<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: SearchOptions = {},
): IterableIterator<T[]> {
  const numbering = numberingOf(poset);
  return new Meter(options, 'chains').over(chainsOrAntichains(numbering.hasse, 'chains'), (nodes) =>
    elementsAt(numbering, nodes),
  );
}

/** All antichains, the empty one too. Lazy, O(n + e) for each; there are as many as there are ideals. */
export function antichains<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: SearchOptions = {},
): IterableIterator<T[]> {
  const numbering = numberingOf(poset);
  return new Meter(options, 'antichains').over(
    chainsOrAntichains(numbering.hasse, 'antichains'),
    (nodes) => elementsAt(numbering, nodes),
  );
}

/** Whether all maximal chains have one length. That asks more than `isRanked`. O(n + e). */
export function isGraded<T>(poset: AbstractPartiallyOrderedSet<T>): boolean {
  const { hasse } = numberingOf(poset);
  const levels = heights(hasse);
  return (
    hasse.withCovers('up', 0).every((node) => levels[node] === levels[0]) &&
    levels.every((level, node) => hasse.down.at(node).every((lower) => levels[lower] === level - 1))
  );
}

/** Whether any two elements have a meet. O(n × e) at worst. */
export function isMeetSemilattice<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: Omit<SearchOptions, 'limit'> = {},
): boolean {
  return hasAllMeets(numberingOf(poset).hasse, options);
}

/** Whether any two elements have a join; the dual of {@link isMeetSemilattice}. */
export function isJoinSemilattice<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  options: Omit<SearchOptions, 'limit'> = {},
): boolean {
  return hasAllMeets(dualHasse(numberingOf(poset).hasse), options);
}

/** It has, exactly when a new top makes it a lattice. */
function hasAllMeets(hasse: Hasse, options: SearchOptions): boolean {
  const topped = IndexLists.from([hasse.withCovers('up', 0), ...hasse.down]).rename(
    range(hasse.size).map((node) => node + 1),
  );
  return !missingBound(new Hasse(topped), new Meter(options, 'steps'));
}
