import type { AbstractFiniteSet } from '@hassekit/set';
import {
  INDICES,
  INSPECT,
  type InspectArguments,
  inspectFields,
  type Sorted,
  SubSet,
} from '@hassekit/set/internal';
import { ClosedSet, type Closure, type Origin } from './closure/closed-set.js';

/** The key of the method that gives the intent of a closed set. */
export const DESCRIBE: unique symbol = Symbol('describe');

/** A closure operator whose closed sets are the extents of concepts. */
export interface Describer<G, M> extends Closure<G> {
  [DESCRIBE](extent: ClosedSet<G>): AbstractFiniteSet<M>;
}

/**
 * A formal concept: some objects, and all that they share, such that no other object has all of
 * that. As a set it is its extent, so `size` is its number of objects and `support` their share.
 *
 * @typeParam G - What the extent holds.
 * @typeParam M - What the intent holds.
 */
export class Concept<G = string, M = string> extends ClosedSet<G> {
  #intent: AbstractFiniteSet<M> | undefined;

  /** @internal */
  constructor(closure: Describer<G, M>, members: Sorted | Origin) {
    super(closure, members);
  }

  /** The objects. Its size is known at once; the objects are listed on first use. */
  get extent(): AbstractFiniteSet<G> {
    return new SubSet(this.universe, () => this[INDICES](), this.size);
  }

  /** What all the objects share. */
  get intent(): AbstractFiniteSet<M> {
    return (this.#intent ??= (this.closure as Describer<G, M>)[DESCRIBE](this));
  }

  /** The extent and the intent, as in `({duck}, {flies, swims})`. */
  override toString(): string {
    return `(${this.extent}, ${this.intent})`;
  }

  /** The extent and the intent as arrays, for `JSON.stringify`. */
  override toJSON(): { extent: G[]; intent: M[] } {
    return { extent: [...this], intent: [...this.intent] };
  }

  /** @internal */
  override [INSPECT](...[depth, ...how]: InspectArguments): string {
    return inspectFields(
      this,
      this.toJSON(),
      depth === null || depth < 0 ? depth : depth + 1,
      ...how,
    );
  }
}
