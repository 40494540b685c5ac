import { type AbstractFiniteSet, MissingElementError } from '@hassekit/set';
import { SetView, type Sorted, sortedHas } from '@hassekit/set/internal';
import type { Hasse } from './hasse.js';

/** The key of the method that gives a poset's {@link Numbering}. */
export const NUMBERING: unique symbol = Symbol('numbering');

/** A poset at one moment: its diagram, and the translation between nodes and elements. */
export interface Numbering<T> {
  readonly hasse: Hasse;
  elementAt(node: number): T;
  /** The node of `element`, or -1. */
  find(element: T): number;
}

/** The node of `element`, which must be there. */
export function nodeOf<T>(numbering: Numbering<T>, element: T): number {
  const node = numbering.find(element);
  if (node < 0) throw new MissingElementError(element, 'the poset');
  return node;
}

/** The elements of `nodes`, in that order. */
export function elementsAt<T>(numbering: Numbering<T>, nodes: Iterable<number>): T[] {
  return Array.from(nodes, (node) => numbering.elementAt(node));
}

/** All elements, from the top, made one at a time. */
export function* allElements<T>(numbering: Numbering<T>): Generator<T> {
  for (let node = 0; node < numbering.hasse.size; node++) yield numbering.elementAt(node);
}

/** The elements of `nodes` as a set. */
export function setAt<T>(numbering: Numbering<T>, nodes: Sorted): AbstractFiniteSet<T> {
  return new SetView({
    size: () => nodes.length,
    has: (element) => sortedHas(nodes, numbering.find(element)),
    *elements() {
      for (const node of nodes) yield numbering.elementAt(node);
    },
  });
}
