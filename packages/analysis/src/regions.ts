// The conditions of an explanation as an order, for a diagram.
import { PartiallyOrderedSet } from '@hassekit/poset';
import type { Explanation } from '@hassekit/rules';
import { regionsOf, TARGET } from '@hassekit/rules/internal';
import type { ConceptData } from './overview.js';

const MOST_NAMED = 300;

/** The rows that meet some conditions. It is no concept of the study, so it brings the names of its first rows. */
export interface RegionData extends ConceptData {
  readonly objects: readonly string[];
  /** The share of each of the {@link valuesOfTarget}. */
  readonly shares: readonly number[];
}

/** The values of the target in a word or two each, the commonest first. */
export function valuesOfTarget(explanation: Explanation): string[] {
  return explanation[TARGET].phrases.map((phrase) =>
    phrase.replace(`${explanation.target} = `, ''),
  );
}

/** The steps towards the `most` rules that are right for most rows. Fewer conditions stand higher. */
export function regionPoset(
  explanation: Explanation,
  most: number,
): PartiallyOrderedSet<RegionData> {
  const target = explanation[TARGET];
  const rules = explanation.rules.toSorted((a, b) => b.right - a.right).slice(0, most);
  const regions = regionsOf(rules, target, target.rows).map(({ conditions, rows, counts }) => ({
    intent: conditions,
    tight: conditions,
    count: rows.length,
    objects: Array.from(rows.subarray(0, MOST_NAMED), (row) => String(target.objects.at(row))),
    shares: counts.map((count) => count / rows.length),
  }));
  return new PartiallyOrderedSet<RegionData>(regions, (lower, upper) =>
    upper.intent.every((condition) => lower.intent.includes(condition)),
  );
}
