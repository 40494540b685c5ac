// The concepts that help to see how a few groups relate: what several share, and where two overlap.
import { FIFOSet } from '@hassekit/set';
import { range } from '@hassekit/set/internal';
import type { Concept } from '../concept.js';
import type { Incidence } from '../context/incidence.js';

/** A join helps if it has at most this share of all objects. */
const MOST_JOINED = 0.62;
/** A meet helps if it has at least this share of the smaller group. */
const LEAST_OVERLAP = 1 / 3;

/** `top`, the `groups`, and those of their joins and meets that help. */
export function outlineOf<G, M>(
  top: Concept<G, M>,
  groups: readonly Concept<G, M>[],
): Concept<G, M>[] {
  const nodes = new FIFOSet([top, ...groups]);
  const joins = new Map<Concept<G, M>, Map<Concept<G, M>, Concept<G, M>>>();
  const joinOf = ([a, b]: [Concept<G, M>, Concept<G, M>]): Concept<G, M> => {
    const known = joins.get(a) ?? new Map();
    const join = known.get(b) ?? a.join(b);
    joins.set(a, known.set(b, join));
    return join;
  };
  // The two that share most are joined first, as in a family tree.
  for (let roots = [...groups]; roots.length > 1;) {
    const join = pairsOf(roots)
      .map(joinOf)
      .reduce((least, one) => (one.size < least.size ? one : least));
    if (join.size > MOST_JOINED * top.size) break;
    nodes.add(join);
    roots = [...roots.filter((root) => !root.isSubsetOf(join)), join];
  }
  for (const [a, b] of pairsOf(groups)) {
    const meet = a.meet(b);
    if (meet.size >= LEAST_OVERLAP * Math.min(a.size, b.size)) nodes.add(meet);
  }
  return [...nodes];
}

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((a, i) => items.slice(i + 1).map((b): [T, T] => [a, b]));
}

/** Those of `attributes` that narrow the objects of the `given` ones down to `size`, each taken where it narrows most. */
export function keysOf(
  incidence: Incidence,
  given: readonly number[],
  attributes: readonly number[],
  size: number,
): number[] {
  const narrowed = incidence.narrowed.bind(incidence);
  const keys: number[] = [];
  for (let extent = given.reduce(narrowed, range(incidence.objectCount)); extent.length > size;) {
    const steps = attributes.map((attribute) => ({ attribute, next: narrowed(extent, attribute) }));
    const [{ attribute, next }] = steps.sort((a, b) => a.next.length - b.next.length);
    keys.push(attribute);
    extent = next;
  }
  return keys;
}
