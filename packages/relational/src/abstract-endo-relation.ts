import type { AbstractFiniteSet } from '@hassekit/set';
import { AbstractBinaryRelation } from './abstract-binary-relation.js';

/** A binary relation from a set to itself. A subclass needs {@link domain} and `successors`. */
export abstract class AbstractEndoRelation<T> extends AbstractBinaryRelation<T> {
  /** The one set that both sources and destinations come from. */
  abstract override get domain(): AbstractFiniteSet<T>;

  /** The domain, twice. */
  get universes(): readonly [AbstractFiniteSet<T>, AbstractFiniteSet<T>] {
    return [this.domain, this.domain];
  }
}
