import { FiniteUniverse, InputError, LawError } from '@hassekit/set';
import {
  indicesIn,
  quote,
  requireFunction,
  requireIterable,
  type Sorted,
  sortedDifference,
  SubSet,
} from '@hassekit/set/internal';
import { CLOSE, ClosedSet, type Closure, type Origin, WRAP } from './closed-set.js';

/** `ClosedSet`, or a subclass of it. */
export type ClosedSetClass<C> = new (...given: never[]) => C;

/**
 * A closure operator on the subsets of a finite universe: it only adds elements, keeps inclusion,
 * and adds nothing the second time. A subclass needs {@link hull}.
 *
 * @typeParam C - The kind of closed set that it makes.
 */
export abstract class AbstractClosure<
  T,
  C extends ClosedSet<T> = ClosedSet<T>,
> implements Closure<T> {
  /** The set on whose subsets the operator works. */
  readonly universe: FiniteUniverse<T>;

  readonly #kind: ClosedSetClass<C>;

  /** A closure with its own kind of closed set passes that class, whose constructor must hand on what it is given. */
  constructor(universe: Iterable<T>, kind: ClosedSetClass<C>);
  /** A closure whose closed sets are plain ones. */
  // `constructor.prototype` has the type `any`, so this refuses a known subclass for `C`, and not a type parameter.
  constructor(
    universe: Iterable<T> & {
      constructor: { prototype: ClosedSet<T> extends C ? unknown : never };
    },
  );
  constructor(universe: Iterable<T>, kind?: ClosedSetClass<C>) {
    this.#kind = kind === undefined ? (ClosedSet as unknown as ClosedSetClass<C>) : kind;
    if (typeof this.#kind !== 'function')
      throw new InputError(`The kind of closed set must be a class, not ${quote(kind)}.`);
    this.universe = universe instanceof FiniteUniverse ? universe : new FiniteUniverse(universe);
  }

  /** The operator on `universe` that the function `hull` computes. It is called with no elements too. */
  static from<T>(universe: Iterable<T>, hull: (elements: T[]) => Iterable<T>): AbstractClosure<T> {
    return new GivenClosure(universe, requireFunction(hull, 'The hull'));
  }

  /** The least closed set that includes `elements`. One call of {@link hull}. */
  close(elements: Iterable<T> = []): C {
    return this[WRAP](this[CLOSE](indicesIn(this.universe, elements)));
  }

  /** The closure of `elements`, which come in the order of the universe. */
  protected abstract hull(elements: T[]): Iterable<T>;

  /** @internal */
  [CLOSE](members: Sorted): Sorted {
    const given = new SubSet(this.universe, members);
    const closed = indicesIn(this.universe, requireIterable(this.hull([...given]), 'A hull'));
    const lost = new SubSet(this.universe, sortedDifference(members, closed));
    if (lost.size === 0) return closed;
    throw new LawError(
      `A closure must keep its elements, but that of ${quote(given)} lacks ${quote(lost)}.`,
      [...lost],
    );
  }

  /** @internal */
  [WRAP](members: Sorted | Origin): C {
    return new this.#kind(...([this, members] as never[]));
  }
}

class GivenClosure<T> extends AbstractClosure<T> {
  readonly #hull: (elements: T[]) => Iterable<T>;

  constructor(universe: Iterable<T>, hull: (elements: T[]) => Iterable<T>) {
    super(universe);
    this.#hull = hull;
  }

  protected hull(elements: T[]): Iterable<T> {
    return this.#hull(elements);
  }
}
