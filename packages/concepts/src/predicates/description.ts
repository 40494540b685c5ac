import { requireFunction } from '@hassekit/set/internal';
import { Predicate } from './predicate.js';

/**
 * Says what some individuals have in common, as the predicates that bound their hull. All of them
 * must satisfy those, and more individuals must never give a smaller hull. A subclass needs
 * {@link describe}.
 */
export abstract class Description<I = unknown> {
  /** The description that the function `describe` computes. */
  static from<I>(describe: (individuals: readonly I[]) => Iterable<Predicate<I>>): Description<I> {
    return new GivenDescription(requireFunction(describe, 'The description'));
  }

  /** The predicates that bound `individuals`, of which there is at least one. */
  abstract describe(individuals: readonly I[]): Iterable<Predicate<I>>;

  /** The predicates that bound the empty set: `Predicate.never`, unless a subclass has a tightest hull. */
  describeNone(): Iterable<Predicate<I>> {
    return [Predicate.never];
  }
}

class GivenDescription<I> extends Description<I> {
  constructor(readonly describe: (individuals: readonly I[]) => Iterable<Predicate<I>>) {
    super();
  }
}
