import { type AbstractFiniteSet, FiniteUniverse, MissingElementError } from '@hassekit/set';
import {
  type Meter,
  type Recogniser,
  requireIterable,
  SetView,
  type Sorted,
  sortedHas,
  sortedOf,
} from '@hassekit/set/internal';
import type { Hasse } from './hasse.js';

/** The key of the method that gives a poset's {@link Numbering}. */
export const NUMBERING: unique symbol = Symbol('numbering');

/** A poset at one moment: its diagram, and the translation between nodes and elements. */
export interface Numbering<T> {
  readonly hasse: Hasse;
  elementAt(node: number): T;
  /** The node of `element`, or -1. */
  find(element: T): number;
  /** The test for ≤ that also takes elements from outside, if there is one. */
  compare?(a: T, b: T): boolean;
  /** Whether `find` knows some objects by more than their reference. */
  readonly recognises?: boolean;
  /** Where an absent element was looked for, if there is more to say than "the poset". */
  placeFor?(element: T): string;
}

/** How the sets that are derived from `numbering` tell its elements apart. */
export function recogniserFor<T>({
  find,
  elementAt,
  compare,
  recognises,
}: Numbering<T>): Recogniser<T> | undefined {
  const own = (element: T, node = find(element)): T | undefined =>
    node < 0 ? undefined : elementAt(node);
  return recognises
    ? {
        own: (element) => own(element),
        isSame: compare && ((a, b) => compare(a, b) && compare(b, a)),
      }
    : undefined;
}

/** `numbering` with a test for ≤ that keeps to its diagram, even if the order that it came from changes. That order places only outsiders. */
export function frozen<T>(numbering: Numbering<T>): Numbering<T> {
  const { hasse, compare } = numbering;
  if (!compare) return numbering;
  const members = new FiniteUniverse(allElements(numbering));
  return {
    ...numbering,
    compare: (a, b) =>
      members.has(a) && members.has(b)
        ? hasse.isBelow(members.index(a), members.index(b))
        : compare(a, b),
  };
}

/** The node of `element`, which must be there. */
export function nodeOf<T>(numbering: Numbering<T>, element: T): number {
  const node = numbering.find(element);
  if (node >= 0) return node;
  throw new MissingElementError(element, numbering.placeFor?.(element) ?? 'the poset');
}

/** The elements of `nodes`, in that order. */
export function elementsAt<T>(numbering: Numbering<T>, nodes: Iterable<number>): T[] {
  return Array.from(nodes, (node) => numbering.elementAt(node));
}

/** All elements, from the top, made one at a time. */
export function* allElements<T>(numbering: Numbering<T>): Generator<T> {
  for (let node = 0; node < numbering.hasse.size; node++) yield numbering.elementAt(node);
}

/** Anything with a {@link Numbering}. It gives the same one until it changes. */
export interface Numbered<T> {
  [NUMBERING](): Numbering<T>;
}

/** `derive` of the present numbering of `owner`, computed now and again after each change. */
export function following<T, R>(
  owner: Numbered<T>,
  derive: (numbering: Numbering<T>) => R,
): () => R {
  let seen = owner[NUMBERING]();
  let result = derive(seen);
  return () => {
    const numbering = owner[NUMBERING]();
    if (numbering !== seen) [result, seen] = [derive(numbering), numbering];
    return result;
  };
}

/** The elements at the nodes that `choose` picks, as a set that follows the changes of `owner`. */
export function liveSet<T>(
  owner: Numbered<T>,
  choose: (numbering: Numbering<T>) => Sorted,
): AbstractFiniteSet<T> {
  const nodes = following(owner, choose);
  return new SetView({
    size: () => nodes().length,
    has: (element) => sortedHas(nodes(), owner[NUMBERING]().find(element)),
    recogniser: () => recogniserFor(owner[NUMBERING]()),
    *elements() {
      const numbering = owner[NUMBERING]();
      for (const node of nodes()) yield numbering.elementAt(node);
    },
  });
}

/** The nodes of `elements`, which must all be there. */
export function nodesOf<T>(numbering: Numbering<T>, elements: Iterable<T>): Sorted {
  return sortedOf(
    Array.from(requireIterable(elements, 'The elements'), (e) => nodeOf(numbering, e)),
  );
}

/** Whether `a` ≤ `b`, which must both be there. */
export function isBelow<T>(numbering: Numbering<T>, a: T, b: T): boolean {
  return numbering.hasse.isBelow(nodeOf(numbering, a), nodeOf(numbering, b));
}

const results = new WeakMap<Hasse, Map<unknown, unknown>>();

/** `compute(hasse)`, remembered for as long as the diagram lives. A long computation reports to `meter`. */
export function once<H extends Hasse, R>(
  hasse: H,
  compute: (hasse: H, meter?: Meter) => R,
  meter?: Meter,
): R {
  const known = results.get(hasse) ?? new Map<unknown, unknown>();
  results.set(hasse, known);
  if (!known.has(compute)) known.set(compute, compute(hasse, meter));
  meter?.finish();
  return known.get(compute) as R;
}
