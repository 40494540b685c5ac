import { AbstractClosure, type FormalContext, MooreFamily } from '@hassekit/concepts';
import { PACKED, packFamily } from '@hassekit/concepts/internal';
import { type AbstractFiniteSet, FiniteUniverse, type SearchOptions } from '@hassekit/set';
import {
  bitsOf,
  CONTENT_OF,
  FrozenSet,
  indicesIn,
  INSPECT,
  type InspectArguments,
  inspectItems,
  Meter,
  range,
  requireList,
  requireShare,
  showContent,
  type Sorted,
  SubSet,
} from '@hassekit/set/internal';
import { PremiseTable } from './direct/premise-table.js';
import { canonical, nonRedundant } from './reasoning/covers.js';
import { type Implication, Implications } from './reasoning/implications.js';
import { minimalKeys } from './reasoning/keys.js';
import { closedSets } from './reasoning/next-closure.js';
import {
  measuredRule,
  requireRule,
  requireRules,
  Rule,
  type RuleMeasures,
  speaksOf,
} from './rule.js';

export const ASSUMED: unique symbol = Symbol('assumed');
/** Such rules can be very many, so they are made only for reasoning. */
export type Assumed<M> = () => Iterable<Rule<M>>;

/** A lift may lie this share below a bound by rounding alone. */
const ROUNDING = 1e-12;

/** One step of a derivation. */
export interface DerivationStep<M> {
  /** A rule of the basis whose premises are known by now. */
  readonly rule: Rule<M>;
  /** What it adds that is needed. */
  readonly added: AbstractFiniteSet<M>;
}

/** Whether a rule follows from a basis, with the evidence. */
export type Proof<M> =
  | {
      /** It follows. */
      readonly isEntailed: true;
      /** The steps from its premises to its conclusions; none if it is trivial. */
      readonly derivation: DerivationStep<M>[];
    }
  | {
      /** It does not follow. */
      readonly isEntailed: false;
      /** A set that keeps every rule of the basis, and has its premises but not all its conclusions. */
      readonly closedSet: AbstractFiniteSet<M>;
    };

/**
 * An immutable sequence of rules, and all reasoning with them. A subclass needs only an iterator.
 * Reasoning uses the exact rules and needs no data. In the costs, L is the total length of the rules.
 *
 * @typeParam M - What the rules speak of.
 */
export abstract class Basis<M = string> implements Iterable<Rule<M>> {
  /** The data behind the rules, if there is any. Rules that are derived get their measures from it. */
  declare readonly context?: FormalContext<unknown, M>;
  #attributes: FiniteUniverse<M> | undefined;
  #exact: { rules: Rule<M>[]; implications: Implications } | undefined;

  constructor() {
    showContent(this);
  }

  /** The rules, in order. */
  abstract [Symbol.iterator](): Iterator<Rule<M>>;

  /** The number of rules. Found by iterating, unless a subclass knows it. */
  get size(): number {
    return [...this].length;
  }

  /** All that the rules speak of: whatever occurs in them, unless a subclass knows of more. */
  get attributes(): FiniteUniverse<M> {
    return (this.#attributes ??= attributesOf(this));
  }

  /**
   * The rules with at least this support, confidence and lift; other fields are ignored. One with no
   * confidence is exact; one with no support or lift passes no bound on it. O(rules).
   */
  filter(least: RuleMeasures = {}): Basis<M> {
    const { support = 0, confidence = 0, lift = 0 } = least;
    requireShare(support, 'support');
    requireShare(confidence, 'confidence');
    return this.#with(
      [...this].filter(
        (r) =>
          (r.support ?? 0) >= support &&
          (r.confidence ?? 1) >= confidence &&
          (r.lift ?? 0) >= lift * (1 - ROUNDING),
      ),
    );
  }

  /** `attributes` with all that follows from them. One that no rule speaks of just stays. O(L). */
  close(attributes: Iterable<M>): AbstractFiniteSet<M> {
    const given = new FrozenSet(requireList(attributes, 'The attributes'));
    const closed = this.#set(this.#reasoner.implications.close(this.#known(given)));
    return given.isSubsetOf(this.attributes) ? closed : closed.union(given);
  }

  /** Whether `rule` holds wherever all these rules do. O(L). */
  entails(rule: Rule<M>): boolean {
    return this.close(requireRule(rule).premises).isSupersetOf(rule.conclusions);
  }

  /** The derivation of `rule`, or else a closed set that breaks it. O(L). */
  prove(rule: Rule<M>): Proof<M> {
    if (!this.entails(rule)) return { isEntailed: false, closedSet: this.close(rule.premises) };
    const { rules, implications } = this.#reasoner;
    const steps = implications.derive({
      premises: this.#known(rule.premises),
      conclusions: this.#known(rule.conclusions),
    });
    const derivation = steps.map(([i, added]) => ({
      rule: rules[i],
      added: this.#set(Int32Array.from(added).sort()),
    }));
    return { isEntailed: true, derivation };
  }

  /** Whether the two sets of rules entail each other. O(rules × L). */
  isEquivalentTo(other: Iterable<Rule<M>>): boolean {
    return !this.findEquivalenceViolation(other);
  }

  /** A rule of one of the two sets that the other does not entail, if there is one. {@link prove} tells why. */
  findEquivalenceViolation(other: Iterable<Rule<M>>): Rule<M> | undefined {
    const theirs: Basis<M> = other instanceof Basis ? other : new BasicBasis(requireRules(other));
    return (
      theirs.#reasoner.rules.find((rule) => !this.entails(rule)) ??
      this.#reasoner.rules.find((rule) => !theirs.entails(rule))
    );
  }

  /** The rules less each exact one that follows from the others. O(rules × L). */
  withoutRedundancy(options: SearchOptions = {}): Basis<M> {
    const isKept = metered(options, 'rules', (meter) =>
      nonRedundant(this.#reasoner.implications, meter),
    );
    let exact = 0;
    return this.#with([...this].filter((rule) => !rule.isExact || isKept[exact++]));
  }

  /** The canonical basis that is equivalent to the exact rules. O(rules × L). */
  toCanonical(options: SearchOptions = {}): Basis<M> {
    return this.#derived(
      metered(options, 'rules', (meter) => canonical(this.#reasoner.implications, meter)),
    );
  }

  /** The canonical direct basis that is equivalent to the exact rules. It can be exponentially larger. */
  toCanonicalDirect(options: SearchOptions = {}): Basis<M> {
    const { premises, conclusions } = metered(options, 'rules', (meter) => {
      const table = new PremiseTable(meter);
      const { implications } = this.#reasoner;
      function* premisesOf(m: number): Generator<Sorted> {
        for (const key of minimalKeys(implications, Int32Array.of(m), meter))
          if (key[0] !== m) yield key;
      }
      for (const m of range(this.attributes.size)) table.addAttribute(premisesOf(m));
      return table.build();
    });
    return this.#derived(
      Array.from(premises, (left, i) => ({ premises: left, conclusions: conclusions.at(i) })),
    );
  }

  /** The least sets from which all {@link attributes} follow: the candidate keys. Lazy; there can be exponentially many. */
  minimalKeys(options: SearchOptions = {}): IterableIterator<AbstractFiniteSet<M>> {
    const meter = new Meter(options, 'keys');
    return meter.over(
      minimalKeys(this.#reasoner.implications, range(this.attributes.size), meter),
      (key) => this.#set(key),
    );
  }

  /** The lattice of the sets of {@link attributes} that keep every rule. There can be exponentially many. */
  closedSets(options: SearchOptions = {}): MooreFamily<M> {
    const { size } = this.attributes;
    const all = new Meter(options, 'closed sets').over(
      closedSets(this.#reasoner.implications),
      (set) => bitsOf(size, set),
    );
    const family = new MooreFamily(
      AbstractClosure.from(this.attributes, (some) => this.close(some)),
    );
    family[PACKED] = packFamily([...all], size);
    return family;
  }

  /** The rules, one a line. */
  toString(): string {
    return [...this].join('\n');
  }

  /** The rules as an array, for `JSON.stringify`. */
  toJSON(): Rule<M>[] {
    return [...this];
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return [...this];
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectItems(this, ...how);
  }

  /** @internal The rules that reasoning uses beside its own. */
  [ASSUMED](): Assumed<M> | undefined {
    return undefined;
  }

  get #reasoner(): { rules: Rule<M>[]; implications: Implications } {
    if (this.#exact) return this.#exact;
    const rules = [...this, ...(this[ASSUMED]()?.() ?? [])].filter((rule) => rule.isExact);
    const implications = new Implications(
      rules.map((rule) => numbered(rule, this.attributes)),
      this.attributes.size,
    );
    return (this.#exact = { rules, implications });
  }

  #known(items: AbstractFiniteSet<M>): Sorted {
    return indicesIn(
      this.attributes,
      [...items].filter((item) => this.attributes.has(item)),
    );
  }

  #set(indices: Sorted): AbstractFiniteSet<M> {
    return new SubSet(this.attributes, indices);
  }

  #with(rules: Rule<M>[]): Basis<M> {
    return new BasicBasis(rules, this.attributes, this.context, this);
  }

  #derived(implications: Implication[]): Basis<M> {
    const hasLift = this.#reasoner.rules.some((rule) => rule.lift !== undefined);
    return this.#with(
      implications.map((one) =>
        remeasured(
          new Rule(this.#set(one.premises), this.#set(one.conclusions)),
          this.context,
          hasLift,
        ),
      ),
    );
  }
}

// It is here because it and its base class need each other.
/** Any rules, as they are given. They need no data behind them. */
export class BasicBasis<M = string> extends Basis<M> {
  override readonly context: FormalContext<unknown, M> | undefined;
  readonly #rules: readonly Rule<M>[];
  readonly #assumed: Assumed<M> | undefined;
  readonly #attributes: FiniteUniverse<M>;

  /** `attributes` fixes their order, and declares those that are in no rule. O(total length). */
  constructor(rules?: Iterable<Rule<M>>, attributes?: Iterable<M>);
  /** @internal */
  constructor(
    rules: Iterable<Rule<M>>,
    attributes: Iterable<M>,
    context: FormalContext<unknown, M> | undefined,
    origin?: Basis<M>,
  );
  constructor(
    rules: Iterable<Rule<M>> = [],
    attributes?: Iterable<M>,
    context?: FormalContext<unknown, M>,
    origin?: Basis<M>,
  ) {
    super();
    const own = rules instanceof Basis ? (rules as Basis<M>) : undefined;
    this.#rules = requireRules(rules);
    this.#attributes = attributesOf(
      this.#rules,
      requireList(attributes ?? own?.attributes ?? [], 'The attributes'),
    );
    this.context = context ?? own?.context;
    this.#assumed = (origin ?? own)?.[ASSUMED]();
  }

  /** @internal */
  override [ASSUMED](): Assumed<M> | undefined {
    return this.#assumed;
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#rules.length;
  }

  /** The attributes that were declared, and then any others that occur in the rules. */
  override get attributes(): FiniteUniverse<M> {
    return this.#attributes;
  }

  /** The rules, in order. */
  [Symbol.iterator](): Iterator<Rule<M>> {
    return this.#rules.values();
  }
}

/** `rule` by the numbers of `attributes`. */
export function numbered<M>(
  { premises, conclusions }: Rule<M>,
  attributes: FiniteUniverse<M>,
): Implication {
  return {
    premises: indicesIn(attributes, premises, 'the attributes'),
    conclusions: indicesIn(attributes, conclusions, 'the attributes'),
  };
}

/** `rule` with its measures in `context`, its lift too if that `hasLift`; with none if there is no context, or it lacks the attributes. */
export function remeasured<M>(
  rule: Rule<M>,
  context: FormalContext<unknown, M> | undefined,
  hasLift: boolean,
): Rule<M> {
  return context && speaksOf(rule, context)
    ? measuredRule(rule, context, hasLift)
    : new Rule(rule.premises, rule.conclusions);
}

function attributesOf<M>(rules: Iterable<Rule<M>>, declared: Iterable<M> = []): FiniteUniverse<M> {
  const known = declared instanceof FiniteUniverse ? declared : new FiniteUniverse(declared);
  const others = [...rules].flatMap((rule) =>
    [...rule.premises, ...rule.conclusions].filter((m) => !known.has(m)),
  );
  return others.length === 0 ? known : known.union(others);
}

function metered<R>(options: SearchOptions, results: string, work: (meter: Meter) => R): R {
  const meter = new Meter(options, results);
  const result = work(meter);
  meter.finish();
  return result;
}
