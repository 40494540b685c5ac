import { INSPECT, sequenceHash } from '@hassekit/set/internal';
import { type GradedSet, type GradedSetLike, gradedSetOf } from './graded-set.js';

/** "Whatever has the premises to their degrees has the conclusions to theirs." Equal by its sides. */
export class GradedRule<M = string> {
  /** The left side. */
  readonly premises: GradedSet<M>;
  /** The right side. */
  readonly conclusions: GradedSet<M>;

  constructor(premises: GradedSetLike<M>, conclusions: GradedSetLike<M>) {
    this.premises = gradedSetOf(premises);
    this.conclusions = gradedSetOf(conclusions);
  }

  /** Whether `other` is a graded rule with the same sides. */
  equals(other: unknown): boolean {
    return (
      other instanceof GradedRule &&
      this.premises.equals(other.premises) &&
      this.conclusions.equals(other.conclusions)
    );
  }

  /** A hash that agrees with {@link equals}. */
  hashCode(): number {
    return sequenceHash([this.premises, this.conclusions]);
  }

  /** As in `{near} -> {cheap [0.5]}`. */
  toString(): string {
    return `${this.premises} -> ${this.conclusions}`;
  }

  /** @internal */
  [INSPECT](): string {
    return `GradedRule ${this.toString()}`;
  }
}
