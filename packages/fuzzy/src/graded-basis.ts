import { Rule, type SimplificationOptions, SimplifiedBasis } from '@hassekit/rules';
import { FiniteUniverse, InputError } from '@hassekit/set';
import { CONTENT_OF, FrozenSet, quote, requireIterable, showContent } from '@hassekit/set/internal';
import type { GradedContext } from './graded-context.js';
import { GradedRule } from './graded-rule.js';
import { GradedSet, type GradedSetLike, gradedSetOf } from './graded-set.js';

/** A list of graded rules, read under globalization: a rule fires when all its premises are met. */
export class GradedBasis<M = string> implements Iterable<GradedRule<M>> {
  /** The table that the rules are about, if one was given. */
  readonly context: GradedContext<unknown, M> | undefined;
  readonly #rules: readonly GradedRule<M>[];

  /** Equal rules count once. */
  constructor(rules: Iterable<GradedRule<M>>, context?: GradedContext<unknown, M>) {
    showContent(this);
    this.#rules = [...new FrozenSet(Array.from(requireIterable(rules, 'The rules'), requireRule))];
    this.context = context;
  }

  /** The number of rules. */
  get size(): number {
    return this.#rules.length;
  }

  /** The rules, in order. */
  [Symbol.iterator](): Iterator<GradedRule<M>> {
    return this.#rules.values();
  }

  /** The least graded set that includes `attributes` and keeps every rule. O(rules) for each pass.
   * It goes by the objects that have `attributes` in full, so it can be larger than `intent(extent(attributes))`. */
  close(attributes: GradedSetLike<M>): GradedSet<M> {
    return closureUnder(this.#rules, gradedSetOf(attributes));
  }

  /** Whether `rule` follows. One closure. */
  entails(rule: GradedRule<M>): boolean {
    return requireRule(rule).conclusions.isSubsetOf(this.close(rule.premises));
  }

  /** The rules rewritten by equivalence rules, as by `SimplifiedBasis`, so that the same follows. */
  simplify(options: SimplificationOptions): GradedBasis<M> {
    const steps = [...(options?.steps ?? [])];
    let rules = this.#rules;
    // A pass sees a degree as the set of grades up to it, and can leave such sets with gaps.
    for (let before = Infinity; weightOf(rules) < before;) {
      before = weightOf(rules);
      rules = throughCrisp(rules, (crisp) => new SimplifiedBasis(crisp, { ...options, steps }));
    }
    return new GradedBasis(rules, this.context);
  }

  /** The rules as an array, for `JSON.stringify`. */
  toJSON(): GradedRule<M>[] {
    return [...this];
  }

  /** One rule a line. */
  toString(): string {
    return this.#rules.join('\n');
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return this.#rules;
  }
}

function requireRule<M>(rule: GradedRule<M>): GradedRule<M> {
  if (rule instanceof GradedRule) return rule;
  throw new InputError(`Expected a GradedRule, not ${quote(rule)}.`);
}

function closureUnder<M>(rules: readonly GradedRule<M>[], given: GradedSet<M>): GradedSet<M> {
  let closure = given;
  const holds = (side: GradedSet<M>): boolean =>
    [...side].every(([attribute, degree]) => degree <= closure.degreeOf(attribute));
  for (let before; before !== closure;) {
    before = closure;
    for (const { premises, conclusions } of rules)
      if (holds(premises) && !holds(conclusions)) closure = closure.union(conclusions);
  }
  return closure;
}

function weightOf<M>(rules: readonly GradedRule<M>[]): number {
  return rules.reduce((sum, r) => sum + 1 + r.premises.cardinality + r.conclusions.cardinality, 0);
}

/** Applies `rewrite` to the rules over the crisp attributes "m to at least this degree". */
function throughCrisp<M>(
  rules: readonly GradedRule<M>[],
  rewrite: (crisp: Rule<number>[]) => Iterable<Rule<number>>,
): GradedRule<M>[] {
  const sides = rules.flatMap(({ premises, conclusions }) => [...premises, ...conclusions]);
  const atoms = [...new FiniteUniverse(sides.map((pair) => new GradedSet<M>([pair])))].map(
    (atom) => [...atom][0],
  );
  const numbers = atoms.map((_, i) => i);
  const upTo = (side: GradedSet<M>): number[] =>
    numbers.filter((i) => atoms[i][1] <= side.degreeOf(atoms[i][0]));
  const crisp = rules.map(({ premises, conclusions }) => {
    const [left, raised] = [new Set(upTo(premises)), conclusions.difference(premises)];
    // Where a conclusion raises a premise, the grades that they share are no overlap of the sides.
    const right = upTo(conclusions).filter(
      (i) => !left.has(i) || raised.degreeOf(atoms[i][0]) === 0,
    );
    return new Rule(left, right);
  });
  const graded = (side: Iterable<number>): [M, number][] => Array.from(side, (i) => atoms[i]);
  return Array.from(
    rewrite(crisp),
    (r) => new GradedRule<M>(graded(r.premises), graded(r.conclusions)),
  );
}
