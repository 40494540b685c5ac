// The sets of conditions that a diagram of an explanation shows, with what the target is in each.
import type { Sorted } from '@hassekit/set/internal';
import { type Condition, SELECT } from './condition.js';
import type { ExplanationRule } from './explanation.js';
import type { Target } from './target.js';

/** Up to this many conditions, each gets a step of its own. */
const MOST_STEPS = 9;

export interface Region {
  readonly conditions: readonly string[];
  /** The rows that meet them all, and how many of those have each value of the target. */
  readonly rows: Sorted;
  readonly counts: readonly number[];
}

export function matching(conditions: readonly Condition[], rows: Sorted): Sorted {
  return conditions.reduce((kept, condition) => condition[SELECT](kept), rows);
}

/** The whole table, the `rules`, and the steps towards them: all if they are few, or else those that rules share. */
export function regionsOf(
  rules: readonly ExplanationRule<unknown>[],
  { values, labels }: Target,
  all: Sorted,
): Region[] {
  const uses = new Map<string, number>();
  for (const { conditions } of rules)
    for (const name of conditions.map(String)) uses.set(name, (uses.get(name) ?? 0) + 1);
  const usesOf = (condition: Condition): number => uses.get(String(condition)) as number;
  const paths = rules.map(({ conditions }) => conditions.toSorted((a, b) => usesOf(b) - usesOf(a)));
  const isShared = (step: readonly Condition[]): boolean =>
    paths.filter((path) => step.every((condition, i) => String(path[i]) === String(condition)))
      .length > 1;
  const steps = paths.flatMap((path) =>
    path
      .map((_, i) => path.slice(0, i + 1))
      .filter((step) => uses.size <= MOST_STEPS || step.length === path.length || isShared(step)),
  );
  const distinct = new Map(
    [[], ...steps].map((step) => [JSON.stringify(step.map(String).sort()), step]),
  );
  return Array.from(distinct.values(), (step) => {
    const rows = matching(step, all);
    const counts = values.map(() => 0);
    for (const row of rows) counts[labels[row]]++;
    return { conditions: step.map(String), rows, counts };
  });
}
