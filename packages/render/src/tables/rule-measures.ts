// The measures of rules as people read them.
import type { Basis, RuleMeasureName } from '@hassekit/rules';
import { countsOf, isSignificant, rowsOf } from '@hassekit/rules/internal';
import { counted, grouped } from '@hassekit/set/internal';
import { percent } from '../text/phrases.js';

/** The measures that rules show unasked. */
export const PLAIN_MEASURES: readonly RuleMeasureName[] = ['support', 'confidence', 'lift'];
const SIGNIFICANCE = 0.01;

const fixed =
  (places: number) =>
  (value: number): string =>
    value === Infinity ? 'infinite' : value.toFixed(places);

export const MEASURE_TEXTS: Readonly<Record<RuleMeasureName, (value: number) => string>> = {
  support: percent,
  confidence: percent,
  lift: fixed(2),
  count: grouped,
  coverage: percent,
  leverage: fixed(5),
  conviction: fixed(2),
  chiSquared: fixed(1),
  pValue: (p) => (p >= 0.001 ? p.toFixed(3) : p === 0 ? '<1e-300' : p.toExponential(1)),
};

/** One cell of a column of text, with the gap after it. */
export function textCell(name: RuleMeasureName, text: string): string {
  return `${text.padStart(Math.max(name === 'pValue' ? 8 : name === 'count' ? 7 : 6, name.length))}  `;
}

/** How many of `rules` pass Fisher's test with Bonferroni's correction, as arules counts them; undefined for rules with no counts. */
export function significanceOf<M>(rules: Basis<M>): string | undefined {
  const { size } = rules;
  const rows = rowsOf(rules);
  let count = 0;
  while (rows?.next()) count += Number(isSignificant(rows, SIGNIFICANCE / size));
  for (const rule of rows ? [] : rules) {
    const counts = rule.lift === undefined ? undefined : countsOf(rule);
    if (!counts) return undefined;
    count += Number(isSignificant(counts, SIGNIFICANCE / size));
  }
  return size === 0
    ? undefined
    : `${grouped(count)} of ${counted(size, 'rule')} ${count === 1 ? 'stays' : 'stay'} significant at ${percent(SIGNIFICANCE)}, by Fisher's test with Bonferroni's correction.`;
}
