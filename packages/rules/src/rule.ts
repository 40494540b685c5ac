import type { FormalContext } from '@hassekit/concepts';
import { type AbstractFiniteSet, InputError, type ValueObject } from '@hassekit/set';
import {
  AbstractIndexedSet,
  FrozenSet,
  INSPECT,
  type InspectArguments,
  inspectFields,
  nameList,
  quote,
  requireList,
  requireShare,
  sequenceHash,
} from '@hassekit/set/internal';
import { parseSides } from './syntax.js';

/** How a rule fares in some data. */
export interface RuleMeasures {
  /** The share of all objects that have the premises and the conclusions. */
  readonly support?: number;
  /** The share of the objects with the premises that have the conclusions; 1 if there are none. */
  readonly confidence?: number;
  /** The confidence over the share of all objects with the conclusions. */
  readonly lift?: number;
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
  /** For an association rule, how many times more often the conclusions hold given the premises. */
  readonly lift: number | undefined;

  constructor(premises: Iterable<M>, conclusions: Iterable<M>, measures: RuleMeasures = {}) {
    const { support, confidence, lift } = measures;
    if (lift !== undefined && !(Number.isFinite(lift) && lift >= 0))
      throw new InputError(`lift must be a number from 0 up, not ${quote(lift)}.`);
    this.lift = lift;
    this.premises = immutable(premises, 'The premises');
    this.conclusions = immutable(conclusions, 'The conclusions');
    this.support = support === undefined ? support : requireShare(support, 'support');
    this.confidence =
      confidence === undefined ? confidence : requireShare(confidence, 'confidence');
  }

  /** The rule that `text` spells, as in `a, b -> c`. A name with a comma or an arrow goes in double quotes. */
  static parse(text: string): Rule {
    return new Rule(...parseSides(text));
  }

  /** Whether the rule claims to have no exception: its confidence is 1, or not known. */
  get isExact(): boolean {
    return (this.confidence ?? 1) === 1;
  }

  /** The objects of `context` that have the premises but not all the conclusions. None if the rule holds. */
  counterexamplesIn<G>(context: FormalContext<G, M>): AbstractFiniteSet<G> {
    return context.extent(this.premises).difference(context.extent(this.conclusions));
  }

  /** This rule with the support and the confidence that it has in `context`, and its lift if it had one. */
  measuredIn<G>(context: FormalContext<G, M>): Rule<M> {
    const [left, both] = [this.premises, this.premises.union(this.conclusions)].map(
      (side) => context.extent(side).size,
    );
    const total = context.objects.size;
    const confidence = left === 0 ? 1 : both / left;
    const lift =
      this.lift !== undefined && both > 0
        ? (confidence * total) / context.extent(this.conclusions).size
        : undefined;
    return new Rule(this.premises, this.conclusions, {
      support: both === 0 ? 0 : both / total,
      confidence,
      lift,
    });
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
    return `${nameList(this.premises)} -> ${nameList(this.conclusions)}`.trim();
  }

  /** The two sides as arrays, with the measures that are known. */
  toJSON(): { premises: M[]; conclusions: M[] } & RuleMeasures {
    const { support, confidence, lift } = this;
    return {
      premises: [...this.premises],
      conclusions: [...this.conclusions],
      ...(support === undefined ? {} : { support }),
      ...(confidence === undefined ? {} : { confidence }),
      ...(lift === undefined ? {} : { lift }),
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

/** Returns `rule`, or throws unless it is one. */
export function requireRule<M>(rule: Rule<M>): Rule<M> {
  if (rule instanceof Rule) return rule;
  throw new InputError(`Expected a rule, as from new Rule or Rule.parse, not ${quote(rule)}.`);
}

/** The rules as an array, each checked. */
export function requireRules<M>(rules: Iterable<Rule<M>>): Rule<M>[] {
  return Array.from(requireList(rules, 'The rules'), requireRule);
}
