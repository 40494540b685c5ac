// The crisp canonical basis of the one-sided scaled table is the graded one, but for the few premises
// that hold a grade without those below it. Each of those is completed and closed under the other
// rules: it then is a graded pseudo-intent, or its rule is redundant (Day's minimisation).
import type { MiningOptions } from '@hassekit/concepts';
import { contextOf } from '@hassekit/concepts/internal';
import { CanonicalBasis } from '@hassekit/rules';
import { FiniteUniverse } from '@hassekit/set';
import { range } from '@hassekit/set/internal';
import { GradedBasis } from './graded-basis.js';
import { type GradedContext, requireGraded } from './graded-context.js';
import { advising } from './graded-lattice.js';
import { GradedRule } from './graded-rule.js';
import { type DegreeTable, TABLE, type Vector } from './degree-table.js';

interface Implication {
  readonly premises: Vector;
  readonly closure: Vector;
  readonly hasGap: boolean;
}

/**
 * The basis under globalization: one rule for each graded pseudo-intent. Every rule of validity 1
 * follows from it, and no such set of rules is smaller. It is the same in every logic with these grades.
 */
export class GradedCanonicalBasis<M = string> extends GradedBasis<M> {
  /** Visits every one-sided concept once. With `minSupport`, it keeps to the rules of that many objects. */
  constructor(context: GradedContext<unknown, M>, options: MiningOptions = {}) {
    const table = requireGraded(context)[TABLE];
    const rules = pseudoIntents(table, options).map(({ premises, closure }) => {
      const left = table.setOf(premises, table.attributes);
      return new GradedRule<M>(left, table.setOf(closure, table.attributes).difference(left));
    });
    super(rules, context);
  }
}

const isWithin = (a: Vector, b: Vector): boolean => a.every((position, m) => position <= b[m]);

function pseudoIntents<M>(table: DegreeTable<unknown, M>, options: MiningOptions): Implication[] {
  const { rows, attributeCount } = table.scaled(true);
  const [domain, coDomain] = [rows.count, attributeCount].map((n) => new FiniteUniverse(range(n)));
  const crisp = advising(() => new CanonicalBasis(contextOf({ domain, coDomain, rows }), options));
  const all = Array.from(crisp, (rule): Implication => {
    const premises = table.unspelt(rule.premises);
    const closure = table.unspelt([...rule.premises, ...rule.conclusions]);
    return { premises, closure, hasGap: table.spelt(premises).length > rule.premises.size };
  });
  const kept = new Set(all);
  for (const rule of all.filter(({ hasGap }) => hasGap)) {
    kept.delete(rule);
    saturate(rule.premises, kept);
    if (!isWithin(rule.closure, rule.premises)) kept.add(rule);
  }
  return all.filter((rule) => kept.has(rule));
}

function saturate(set: Vector, rules: Iterable<Implication>): void {
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false;
    for (const { premises, closure } of rules) {
      if (!isWithin(premises, set) || isWithin(closure, set)) continue;
      closure.forEach((position, m) => (set[m] = Math.max(set[m], position)));
      hasGrown = true;
    }
  }
}
