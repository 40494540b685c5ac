import type { FormalContext } from '@hassekit/concepts';
import { type IndexLists, range, sortedDifference, SubSet } from '@hassekit/set/internal';
import { Rule } from './rule.js';

/** Exact rules by attribute numbers. */
export interface PackedRules {
  readonly premises: IndexLists;
  /** An empty list stands for all the other attributes, which is what an impossible premise gives. */
  readonly conclusions: IndexLists;
  /** For each rule, the number of objects with its premises. */
  readonly counts: Int32Array;
}

/** The rules in the terms of `context`, made one at a time. */
export function* unpack<G, M>(
  { premises, conclusions, counts }: PackedRules,
  { objects, attributes }: FormalContext<G, M>,
): Generator<Rule<M>> {
  for (let rule = 0; rule < counts.length; rule++) {
    const left = premises.at(rule);
    const others = (): Int32Array => sortedDifference(range(attributes.size), left);
    yield new Rule(
      new SubSet(attributes, left),
      conclusions.lengthOf(rule) > 0
        ? new SubSet(attributes, conclusions.at(rule))
        : new SubSet(attributes, others, attributes.size - left.length),
      { support: counts[rule] === 0 ? 0 : counts[rule] / objects.size, confidence: 1 },
    );
  }
}
