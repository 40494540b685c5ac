import { FiniteUniverse } from '@hassekit/set';
import { indicesIn, type Sorted } from '@hassekit/set/internal';
import { ClosedSet, type Closure, type Origin } from './closed-set.js';

/** The key of the method that closes a set of element numbers. */
export const CLOSE: unique symbol = Symbol('close');
/** The key of the method that makes a closed set of the operator's own kind. */
export const WRAP: unique symbol = Symbol('wrap');

/** A closure operator on the subsets of a finite universe: extensive, monotone and idempotent. */
export abstract class AbstractClosure<
  T,
  C extends ClosedSet<T> = ClosedSet<T>,
> implements Closure<T> {
  /** The set on whose subsets the operator works. */
  readonly universe: FiniteUniverse<T>;

  constructor(universe: Iterable<T>) {
    this.universe = universe instanceof FiniteUniverse ? universe : new FiniteUniverse(universe);
  }

  /** The least closed set that includes `elements`. */
  close(elements: Iterable<T> = []): C {
    return this[WRAP](this[CLOSE](indicesIn(this.universe, elements)));
  }

  /** @internal */
  abstract [CLOSE](members: Sorted): Sorted;

  /** @internal */
  [WRAP](members: Sorted | Origin): C {
    return new ClosedSet(this, members) as C;
  }
}
