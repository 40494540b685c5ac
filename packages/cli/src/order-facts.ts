// What `order` says of a poset's ranks and dimension, as text and as fields of JSON.
import type { Dimension, PartiallyOrderedSet, Ranks } from '@hassekit/poset';
import { writeTable } from '@hassekit/render/internal';
import { nameList } from '@hassekit/set/internal';

/** The most digits of a count that people are shown. */
const MOST_DIGITS = 24;

function scientific(log10: number): string {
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

export function dimensionText({ value, lower, upper }: Dimension<string>): string {
  return value === undefined
    ? `from ${lower} to ${upper}; the search met its limit`
    : String(value);
}

export function realizerLines({ realizer }: Dimension<string>): string[] {
  return [
    '',
    'The order is what these lists agree on, each from the bottom up:',
    ...realizer.map((order) => `  ${nameList(order)}`),
  ];
}

/** The elements from the highest average rank down. */
export function rankLines(poset: PartiallyOrderedSet<string>, ranks: Ranks<string>): string[] {
  const { isExact } = ranks;
  const rows = [...poset]
    .sort((a, b) => ranks.averageOf(b) - ranks.averageOf(a))
    .map((name) => [
      ranks.averageOf(name).toFixed(2),
      ...(isExact ? [] : [(2 * ranks.errorOf(name)).toFixed(2)]),
      ranks.rangeOf(name).join(' to '),
      name,
    ]);
  const numbers = [
    isExact ? 'average rank' : 'estimated rank',
    ...(isExact ? [] : ['±']),
    'range',
  ].map((title) => ({ title, isNumeric: true }));
  return [
    '',
    `Ranks over all linear extensions, from 1 at the bottom to ${poset.size} at the top.${isExact ? '' : ' ± is two standard errors.'}`,
    ...Array.from(
      writeTable({ columns: [...numbers, { title: 'element' }], rows }, 'text'),
      (line) => line.trimEnd(),
    ),
  ];
}

export function rankFields(
  poset: PartiallyOrderedSet<string>,
  ranks: Ranks<string>,
): Record<string, unknown> {
  const { count, isExact, seed, log10Count, log10CountError } = ranks;
  return {
    linearExtensions: count === undefined ? scientific(log10Count) : String(count),
    averageRanks: Array.from(poset, (name) => ranks.averageOf(name)),
    rankRanges: Array.from(poset, (name) => ranks.rangeOf(name)),
    areRanksExact: isExact,
    estimate: isExact
      ? undefined
      : { seed, rankErrors: Array.from(poset, (name) => ranks.errorOf(name)), log10CountError },
  };
}

export function dimensionFields({
  value,
  lower,
  upper,
  realizer,
}: Dimension<string>): Record<string, unknown> {
  return { dimension: value ?? null, dimensionBounds: [lower, upper], realizer };
}
