import { AbstractFiniteSet } from './abstract-finite-set.js';
import { requireIterable } from './arguments.js';
import { MissingElementError } from './errors.js';
import type { FiniteUniverse } from './finite-universe.js';
import { isSortedWithin, type Sorted, sortedHas, sortedOf } from './indices/sorted.js';
import { RECOGNISER, type Recogniser } from './recognition.js';

/** The key of the method that gives an {@link AbstractIndexedSet}'s element numbers. */
export const INDICES: unique symbol = Symbol('indices');

/** An immutable subset of a universe, held as the ascending numbers of its elements. Only hassekit's own classes extend it. */
export abstract class AbstractIndexedSet<T> extends AbstractFiniteSet<T> {
  /** The universe that this is a subset of. */
  abstract get universe(): FiniteUniverse<T>;

  /** @internal */
  abstract [INDICES](): Sorted;

  /** The number of elements. O(1). */
  override get size(): number {
    return this[INDICES]().length;
  }

  /** Whether `element` is in the set. O(log size). */
  override has(element: T): boolean {
    const { universe } = this;
    return universe.has(element) && sortedHas(this[INDICES](), universe.index(element));
  }

  /** The elements, in the order of the universe. */
  [Symbol.iterator](): Iterator<T> {
    const { universe } = this;
    const indices = this[INDICES]();
    const elements: T[] = [];
    for (let i = 0; i < indices.length; i++) elements.push(universe.at(indices[i]) as T);
    return elements.values();
  }

  /** @internal */
  override [RECOGNISER](): Recogniser<T> | undefined {
    return this.universe[RECOGNISER]();
  }

  /** Whether `other` has every element of this set. O(size + other's size). */
  override isSubsetOf(other: Iterable<T>): boolean {
    return isIndexedIn(this.universe, other)
      ? isSortedWithin(this[INDICES](), other[INDICES]())
      : super.isSubsetOf(other);
  }
}

/** A subset of a universe that takes space for its own elements only. */
export class SubSet<T> extends AbstractIndexedSet<T> {
  readonly #universe: FiniteUniverse<T>;
  #indices: Sorted | (() => Sorted);
  readonly #size: number | undefined;

  /** Indices given as a function are computed on first use, which a known `size` puts off. */
  constructor(universe: FiniteUniverse<T>, indices: Sorted | (() => Sorted), size?: number) {
    super();
    this.#universe = universe;
    this.#indices = indices;
    this.#size = size;
  }

  get universe(): FiniteUniverse<T> {
    return this.#universe;
  }

  override get size(): number {
    return this.#size ?? super.size;
  }

  [INDICES](): Sorted {
    if (typeof this.#indices === 'function') this.#indices = this.#indices();
    return this.#indices;
  }
}

/** The numbers of `elements` in `universe`. `place` names the universe if one is missing. */
export function indicesIn<T>(
  universe: FiniteUniverse<T>,
  elements: Iterable<T>,
  place = 'the universe',
): Sorted {
  if (isIndexedIn(universe, elements)) return elements[INDICES]();
  return sortedOf(
    Array.from(requireIterable(elements, 'The elements'), (element) => {
      if (!universe.has(element)) throw new MissingElementError(element, place);
      return universe.index(element);
    }),
  );
}

function isIndexedIn<T>(
  universe: FiniteUniverse<T>,
  elements: Iterable<T>,
): elements is AbstractIndexedSet<T> {
  return elements instanceof AbstractIndexedSet && elements.universe === universe;
}
