import type { AbstractFiniteSet, ValueObject } from '@hassekit/set';
import {
  AbstractIndexedSet,
  FrozenSet,
  INSPECT,
  type InspectArguments,
  inspectFields,
  label,
  requireList,
  requireShare,
  sequenceHash,
} from '@hassekit/set/internal';

/** How a rule fares in some data. */
export interface RuleMeasures {
  /** The share of all objects that have the premises and the conclusions. */
  readonly support?: number;
  /** The share of the objects with the premises that have the conclusions; 1 if there are none. */
  readonly confidence?: number;
}

/**
 * A rule: whatever has all the premises has all the conclusions. It is immutable, and equal to any
 * rule with the same two sides, whatever their measures.
 *
 * @typeParam M - What the two sides hold.
 */
export class Rule<M = string> implements ValueObject, RuleMeasures {
  /** The left side. */
  readonly premises: AbstractFiniteSet<M>;
  /** The right side. */
  readonly conclusions: AbstractFiniteSet<M>;
  /** The share of all objects that have both sides; undefined for a rule with no data behind it. */
  readonly support: number | undefined;
  /** The share of the objects with the premises that have the conclusions, if it is known. */
  readonly confidence: number | undefined;

  constructor(premises: Iterable<M>, conclusions: Iterable<M>, measures: RuleMeasures = {}) {
    const { support, confidence } = measures;
    this.premises = immutable(premises, 'The premises');
    this.conclusions = immutable(conclusions, 'The conclusions');
    this.support = support === undefined ? support : requireShare(support, 'support');
    this.confidence =
      confidence === undefined ? confidence : requireShare(confidence, 'confidence');
  }

  /** Whether `other` is a rule with the same premises and conclusions. */
  equals(other: unknown): boolean {
    return (
      other instanceof Rule &&
      this.premises.equals(other.premises) &&
      this.conclusions.equals(other.conclusions)
    );
  }

  /** A hash of the two sides. */
  hashCode(): number {
    return sequenceHash([this.premises, this.conclusions]);
  }

  /** The rule as in `a, b -> c`. */
  toString(): string {
    const side = (items: Iterable<M>): string => Array.from(items, (m) => label(m)).join(', ');
    return `${side(this.premises)} -> ${side(this.conclusions)}`.trim();
  }

  /** The two sides as arrays, with the measures that are known. */
  toJSON(): { premises: M[]; conclusions: M[] } & RuleMeasures {
    const { support, confidence } = this;
    return {
      premises: [...this.premises],
      conclusions: [...this.conclusions],
      ...(support === undefined ? {} : { support }),
      ...(confidence === undefined ? {} : { confidence }),
    };
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(this, this.toJSON(), ...how);
  }
}

function immutable<M>(items: Iterable<M>, role: string): AbstractFiniteSet<M> {
  const isImmutable = items instanceof AbstractIndexedSet || items instanceof FrozenSet;
  return isImmutable ? items : new FrozenSet(requireList(items, role));
}
