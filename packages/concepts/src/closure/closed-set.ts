import {
  AbstractFiniteSet,
  AbstractIndexedSet,
  type FiniteUniverse,
  InputError,
  MissingElementError,
} from '@hassekit/set';
import {
  INDICES,
  indicesIn,
  quote,
  type Sorted,
  sortedHas,
  sortedIntersection,
  sortedUnion,
  SubSet,
} from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';

/** The key of a closed set's {@link Origin}. */
export const ORIGIN: unique symbol = Symbol('origin');

/** The key of the method that closes a set of element numbers. */
export const CLOSE: unique symbol = Symbol('close');
/** The key of the method that makes a closed set of the operator's own kind. */
export const WRAP: unique symbol = Symbol('wrap');

/** How a search found a closed set: as the objects that have some attributes. */
export interface Origin {
  readonly incidence: Incidence;
  /** The whole intent, in any order. */
  readonly intent: ArrayLike<number>;
  /** The number of objects. */
  readonly support: number;
  /** The objects, if they are known. */
  readonly members?: Sorted;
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
  /** @internal */
  [CLOSE](members: Sorted): Sorted;
  /** @internal */
  [WRAP](members: Sorted): ClosedSet<T>;
}

/** A set that a closure operator leaves as it is. It is immutable; get one from `closure.close`. */
export class ClosedSet<T> extends AbstractIndexedSet<T> {
  readonly #closure: Closure<T>;
  #members: Sorted | undefined;
  readonly #origin: Origin | undefined;

  /** @internal Members that are given by their origin are listed only when they are needed. */
  constructor(closure: Closure<T>, members: Sorted | Origin) {
    super();
    this.#closure = closure;
    if (members instanceof Int32Array) this.#members = members;
    else if (members?.incidence) this.#origin = members;
    else throw new InputError('A closed set comes from its closure: call closure.close(elements).');
  }

  /** @internal */
  get [ORIGIN](): Origin | undefined {
    return this.#origin;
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

  /** Whether `other`, a closed set of the same closure, includes this one. O(size). */
  isLessOrEqual(other: ClosedSet<T>): boolean {
    return this.isSubsetOf(requireOwn(this.#closure, other));
  }

  /** The greatest closed set within this one and all `others`: their intersection. */
  meet(...others: ClosedSet<T>[]): this {
    return this.#closure[WRAP](this.#combine(others, sortedIntersection)) as this;
  }

  /** The least closed set that includes this one and all `others`: the closure of their union. */
  join(...others: ClosedSet<T>[]): this {
    return this.#close(this.#combine(others, sortedUnion));
  }

  /** The least closed set that includes this one and `elements`. One closure. */
  enlarge(elements: Iterable<T>): this {
    return this.#close(sortedUnion(this[INDICES](), indicesIn(this.universe, elements)));
  }

  /** The elements in the closure of `element` alone, which must be in this set. One closure. */
  subsumption(element: T): AbstractFiniteSet<T> {
    return new SubSet(this.universe, this.#closure[CLOSE](Int32Array.of(this.#numberOf(element))));
  }

  /** The elements of this set whose own closure holds `element`. One closure for each element. */
  supsumption(element: T): AbstractFiniteSet<T> {
    return this.#subsuming(element, this[INDICES]());
  }

  /** The elements with the same closure as `element`: its {@link subsumption} and its {@link supsumption}. */
  equivalence(element: T): AbstractFiniteSet<T> {
    return this.#subsuming(element, indicesIn(this.universe, this.subsumption(element)));
  }

  #subsuming(element: T, candidates: Sorted): AbstractFiniteSet<T> {
    const number = this.#numberOf(element);
    const subsumes = (other: number): boolean =>
      sortedHas(this.#closure[CLOSE](Int32Array.of(other)), number);
    return new SubSet(this.universe, candidates.filter(subsumes));
  }

  #numberOf(element: T): number {
    if (!this.has(element)) throw new MissingElementError(element, 'this closed set');
    return this.universe.index(element);
  }

  #combine(others: ClosedSet<T>[], operation: (a: Sorted, b: Sorted) => Sorted): Sorted {
    return others.reduce(
      (all, other) => operation(all, requireOwn(this.#closure, other)[INDICES]()),
      this[INDICES](),
    );
  }

  #close(members: Sorted): this {
    return this.#closure[WRAP](this.#closure[CLOSE](members)) as this;
  }

  /** @internal */
  [INDICES](): Sorted {
    const origin = this[ORIGIN] as Origin;
    return (this.#members ??= origin.members ?? origin.incidence.extentOf(origin.intent));
  }
}

/** The numbers of the elements of `value`, if it is one of our sets within `universe`. It equals the closed set with those. */
export function membersIn<T>(universe: FiniteUniverse<T>, value: unknown): Sorted | undefined {
  const isWithin =
    value instanceof AbstractFiniteSet &&
    ((value as ClosedSet<T>).universe === universe || universe.isSupersetOf(value));
  return isWithin ? indicesIn(universe, value) : undefined;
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
