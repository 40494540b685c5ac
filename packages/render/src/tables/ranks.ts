// A poset's ranks, for people.
import type { AbstractPartiallyOrderedSet, Ranks } from '@hassekit/poset';
import type { Table } from './table.js';

/** The most digits of a count that people are shown. */
const MOST_DIGITS = 24;

export function scientific(log10: number): string {
  const [mantissa, carry] = (10 ** (log10 % 1)).toExponential(1).split('e');
  return `${mantissa}e+${Math.floor(log10) + Number(carry)}`;
}

export function extensionsText({
  count,
  log10Count,
  log10CountError,
  seed,
}: Ranks<string>): string {
  if (count !== undefined)
    return log10Count < MOST_DIGITS
      ? count.toLocaleString('en-US')
      : `${scientific(log10Count)} (exact; JSON has all digits)`;
  const factor = 10 ** (2 * log10CountError);
  const error =
    factor < 1.5
      ? `± ${Math.max(1, Math.round(100 * (factor - 1)))}%`
      : `within a factor of about ${Number(factor.toPrecision(2))}`;
  return `about ${scientific(log10Count)}, ${error} (an estimate, with seed ${seed})`;
}

/** The elements from the highest average rank down. The name is the last cell. */
export function rankTable(
  poset: AbstractPartiallyOrderedSet<string>,
  ranks: Ranks<string>,
): Table & { rows: string[][]; note: string } {
  const { isExact } = ranks;
  const rows = [...poset]
    .sort((a, b) => ranks.averageOf(b) - ranks.averageOf(a))
    .map((name) => [
      ranks.averageOf(name).toFixed(2),
      ...(isExact ? [] : [(2 * ranks.errorOf(name)).toFixed(2)]),
      ranks.rangeOf(name).join(' to '),
      name,
    ]);
  const titles = isExact ? ['average rank', 'range'] : ['estimated rank', '±', 'range'];
  return {
    columns: [...titles.map((title) => ({ title, isNumeric: true })), { title: 'element' }],
    rows,
    note: `Ranks over all linear extensions, from 1 at the bottom to ${poset.size} at the top.${isExact ? '' : ' ± is two standard errors.'}`,
  };
}
