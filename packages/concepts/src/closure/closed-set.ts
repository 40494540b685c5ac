import { type FiniteUniverse, InputError } from '@hassekit/set';
import { AbstractIndexedSet, INDICES, quote, type Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';

/** The key of a closed set's {@link Origin}. */
export const ORIGIN: unique symbol = Symbol('origin');

/** How a search found a closed set: as the objects that have some attributes. */
export interface Origin {
  readonly incidence: Incidence;
  /** The whole intent, in any order. */
  readonly intent: ArrayLike<number>;
  /** The number of objects. */
  readonly support: number;
  /** The storage that holds the set, and its number there. */
  readonly home?: object;
  readonly index?: number;
}

/** What a closed set needs of its closure operator. */
export interface Closure<T> {
  /** The set on whose subsets the operator works. */
  readonly universe: FiniteUniverse<T>;
  /** The least closed set that includes `elements`. */
  close(elements?: Iterable<T>): ClosedSet<T>;
}

/** A set that a closure operator leaves as it is. It is immutable; get one from `closure.close`. */
export class ClosedSet<T> extends AbstractIndexedSet<T> {
  readonly #closure: Closure<T>;
  #members: Sorted | undefined;
  /** @internal */
  readonly [ORIGIN]: Origin | undefined;

  /** @internal Members that are given by their origin are listed only when they are needed. */
  constructor(closure: Closure<T>, members: Sorted | Origin) {
    super();
    this.#closure = closure;
    if (members instanceof Int32Array) this.#members = members;
    else if (members?.incidence) this[ORIGIN] = members;
    else throw new InputError('A closed set comes from its closure: call closure.close(elements).');
  }

  /** The operator that this set is closed under. */
  get closure(): Closure<T> {
    return this.#closure;
  }

  /** The universe of the closure operator. */
  get universe(): FiniteUniverse<T> {
    return this.#closure.universe;
  }

  /** The number of elements. O(1). */
  override get size(): number {
    return this[ORIGIN]?.support ?? super.size;
  }

  /** The share of the universe that is in this set, from 0 to 1; 1 in an empty universe. O(1). */
  get support(): number {
    return this.universe.size === 0 ? 1 : this.size / this.universe.size;
  }

  /** @internal */
  [INDICES](): Sorted {
    const origin = this[ORIGIN] as Origin;
    return (this.#members ??= origin.incidence.extentOf(origin.intent));
  }
}

/** Returns `set`, or throws unless it is closed under `closure`. */
export function requireOwn<C extends ClosedSet<T>, T>(closure: Closure<T>, set: C): C {
  if (set instanceof ClosedSet && set.closure === closure) return set;
  throw new InputError(
    set instanceof ClosedSet
      ? `${quote(set)} belongs to another closure or context.`
      : `${quote(set)} is not a closed set. Get one from closure.close(elements).`,
  );
}
