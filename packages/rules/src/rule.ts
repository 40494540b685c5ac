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
  requireAmount,
  requireList,
  requireShare,
  sequenceHash,
} from '@hassekit/set/internal';
import { RULE_MEASURES, type RuleCounts, type RuleMeasureName } from './measures.js';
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

const COUNTS: unique symbol = Symbol('counts');
type Counted = RuleMeasures & { readonly [COUNTS]?: RuleCounts | (() => RuleCounts | undefined) };

/**
 * A rule: whatever has all the premises has all the conclusions. It is immutable, and equal to any
 * rule with the same two sides, whatever their measures. Those from {@link count} on are known for a
 * rule that was found or measured in a table.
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
  #counts: Counted[typeof COUNTS];

  /** If `measures` is a rule with other sides, only its support, confidence and lift carry over. */
  constructor(premises: Iterable<M>, conclusions: Iterable<M>, measures: RuleMeasures = {}) {
    const { support, confidence, lift } = measures;
    this.lift = lift === undefined ? lift : requireAmount(lift, 'lift');
    this.premises = immutable(premises, 'The premises');
    this.conclusions = immutable(conclusions, 'The conclusions');
    if (!(measures instanceof Rule)) this.#counts = (measures as Counted)[COUNTS];
    else if (hasSameSides(this, measures)) this.#counts = measures.#counts;
    this.support = support === undefined ? support : requireShare(support, 'support');
    this.confidence =
      confidence === undefined ? confidence : requireShare(confidence, 'confidence');
  }

  // Programs for the first release may put measures of their own on a rule, under the names that are getters here.
  static {
    for (const name of ['count', 'coverage', 'leverage', 'conviction', 'chiSquared', 'pValue'])
      Object.defineProperty(this.prototype, name, {
        set(value: unknown) {
          Object.defineProperty(this, name, {
            value,
            writable: true,
            enumerable: true,
            configurable: true,
          });
        },
      });
  }

  /** The rule that `text` spells, as in `a, b -> c`. A name with a comma or an arrow goes in double quotes. */
  static parse(text: string): Rule {
    return new Rule(...parseSides(text));
  }

  /** Whether the rule claims to have no exception: its confidence is 1, or not known. */
  get isExact(): boolean {
    return (this.confidence ?? 1) === 1;
  }

  /** The number of objects that have both sides. */
  get count(): number | undefined {
    return measureOf(this, 'count');
  }

  /** The share of all objects that have the premises. */
  get coverage(): number | undefined {
    return measureOf(this, 'coverage');
  }

  /** The support, less what independent sides would give. */
  get leverage(): number | undefined {
    return measureOf(this, 'leverage');
  }

  /** How many times more often the rule would fail if its sides were independent. Infinite for an exact rule. */
  get conviction(): number | undefined {
    return measureOf(this, 'conviction');
  }

  /** Pearson's χ² for the independence of the two sides, uncorrected. */
  get chiSquared(): number | undefined {
    return measureOf(this, 'chiSquared');
  }

  /** The chance of at least this count if the sides were independent: Fisher's exact test, one-sided. */
  get pValue(): number | undefined {
    return measureOf(this, 'pValue');
  }

  /** @internal */
  get [COUNTS](): RuleCounts | undefined {
    return typeof this.#counts === 'function' ? (this.#counts = this.#counts()) : this.#counts;
  }

  /** The objects of `context` that have the premises but not all the conclusions. None if the rule holds. */
  counterexamplesIn<G>(context: FormalContext<G, M>): AbstractFiniteSet<G> {
    return context.extent(this.premises).difference(context.extent(this.conclusions));
  }

  /** This rule with the support and the confidence that it has in `context`, and its lift if it had one. */
  measuredIn<G>(context: FormalContext<G, M>): Rule<M> {
    return measuredRule(this, context, this.lift !== undefined);
  }

  /** Whether `other` is a rule with the same premises and conclusions. */
  equals(other: unknown): boolean {
    return other instanceof Rule && hasSameSides(this, other);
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

function hasSameSides<M>(a: Rule<M>, b: Rule<M>): boolean {
  return a.premises.equals(b.premises) && a.conclusions.equals(b.conclusions);
}

/** Whether `rule` has only attributes of `context`, and no symbols of its own. */
export function speaksOf<M>(
  { premises, conclusions }: Rule<M>,
  { attributes }: FormalContext<unknown, M>,
): boolean {
  return attributes.isSupersetOf(premises) && attributes.isSupersetOf(conclusions);
}

export function countsIn<G, M>(
  context: FormalContext<G, M>,
  premises: AbstractFiniteSet<M>,
  conclusions: AbstractFiniteSet<M>,
): RuleCounts {
  const [a, b, k] = [premises, conclusions, premises.union(conclusions)].map(
    (side) => context.extent(side).size,
  );
  return { n: context.objects.size, a, b, k };
}

/** The sides of `rule` with their support and confidence in `context`, and if asked their lift. */
export function measuredRule<G, M>(
  { premises, conclusions }: Rule<M>,
  context: FormalContext<G, M>,
  hasLift: boolean,
): Rule<M> {
  const counts = countsIn(context, premises, conclusions);
  const { n, b, k } = counts;
  const confidence = RULE_MEASURES.confidence(counts);
  const lift = hasLift && k > 0 ? (confidence * n) / b : undefined;
  return countedRule(
    premises,
    conclusions,
    { support: RULE_MEASURES.support(counts), confidence, lift },
    counts,
  );
}

/** A rule that knows its `counts`, or how to find them when they are first needed. */
export function countedRule<M>(
  premises: Iterable<M>,
  conclusions: Iterable<M>,
  { support, confidence, lift }: RuleMeasures,
  counts: Counted[typeof COUNTS],
): Rule<M> {
  return new Rule(premises, conclusions, {
    support,
    confidence,
    lift,
    [COUNTS]: counts,
  } as Counted);
}

/** `rule` in other words, with all its measures. Each new side must have the same objects as the old one. */
export function reworded<M, N>(
  rule: Rule<M>,
  premises: Iterable<N>,
  conclusions: Iterable<N>,
): Rule<N> {
  return countedRule(premises, conclusions, rule, () => countsOf(rule));
}

/** A rule from a file. If its count was stored with its lift, all its other measures follow. */
export function storedRule<M>(
  premises: Iterable<M>,
  conclusions: Iterable<M>,
  measures: RuleMeasures & { readonly count?: number },
): Rule<M> {
  const { count: k = 0, support = 0, confidence = 0, lift = 0 } = measures;
  const [n, a, b] = [k / support, k / confidence, (confidence * k) / support / lift].map(
    Math.round,
  );
  const isCounted =
    Number.isInteger(k) &&
    k > 0 &&
    k <= Math.min(a, b) &&
    a + b - k <= n &&
    Number.isSafeInteger(n);
  return countedRule(premises, conclusions, measures, isCounted ? { n, a, b, k } : undefined);
}

export const countsOf = <M>(rule: Rule<M>): RuleCounts | undefined => rule[COUNTS];

/** Any measure of `rule`. An exact basis gives its rules no lift, but their counts do. */
export function measureOf<M>(rule: Rule<M>, name: RuleMeasureName): number | undefined {
  const own =
    name === 'support' || name === 'confidence' || name === 'lift' ? rule[name] : undefined;
  const counts = own === undefined ? rule[COUNTS] : undefined;
  return counts ? RULE_MEASURES[name](counts) : own;
}

/** `rule` for JSON, with further measures. An infinite one becomes null. */
export function ruleFields<M>(rule: Rule<M>, names: readonly RuleMeasureName[]): object {
  return {
    ...rule.toJSON(),
    ...Object.fromEntries(names.map((name) => [name, measureOf(rule, name)])),
  };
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
