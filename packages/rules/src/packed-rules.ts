import type { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { type IndexLists, range, sortedDifference, SubSet } from '@hassekit/set/internal';
import { countedRule, countsIn, type Rule } from './rule.js';

/** Exact rules by attribute numbers. */
export interface PackedRules {
  readonly premises: IndexLists;
  /** An empty list stands for all the other attributes, which is what an impossible premise gives. */
  readonly conclusions: IndexLists;
  /** For each rule, the number of objects with its premises, if the search found that. */
  readonly counts?: Int32Array;
}

/** The rules in the terms of `context`, made one at a time. */
export function* unpack<G, M>(
  { premises, conclusions, counts }: PackedRules,
  context: FormalContext<G, M>,
): Generator<Rule<M>> {
  const { objects, attributes } = context;
  for (let rule = 0; rule < premises.count; rule++) {
    const left = premises.at(rule);
    const others = (): Int32Array => sortedDifference(range(attributes.size), left);
    const count = counts?.[rule] ?? context[INCIDENCE].countOf(left);
    const given = new SubSet(attributes, left);
    const implied =
      conclusions.lengthOf(rule) > 0
        ? new SubSet(attributes, conclusions.at(rule))
        : new SubSet(attributes, others, attributes.size - left.length);
    const measures = { support: count === 0 ? 0 : count / objects.size, confidence: 1 };
    yield countedRule(given, implied, measures, () => countsIn(context, given, implied));
  }
}
