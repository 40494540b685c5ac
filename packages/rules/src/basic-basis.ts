import { requireList } from '@hassekit/set/internal';
import { Basis, RuleList } from './basis.js';
import { requireRules, type Rule } from './rule.js';

/** Any rules, as they are given. They need no data behind them. */
export class BasicBasis<M = string> extends RuleList<M> {
  /** `attributes` fixes their order, and declares those that are in no rule. O(total length). */
  constructor(rules: Iterable<Rule<M>> = [], attributes?: Iterable<M>) {
    const own = rules instanceof Basis ? (rules as Basis<M>) : undefined;
    super(
      requireRules(rules),
      requireList(attributes ?? own?.attributes ?? [], 'The attributes'),
      own?.context,
    );
  }
}
