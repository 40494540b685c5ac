// What `order` says of a poset's ranks and dimension, as text and as fields of JSON.
import type { Dimension, PartiallyOrderedSet, Ranks } from '@hassekit/poset';
import { rankTable, scientific, writeTable } from '@hassekit/render/internal';
import { nameList } from '@hassekit/set/internal';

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

export function rankLines(poset: PartiallyOrderedSet<string>, ranks: Ranks<string>): string[] {
  const table = rankTable(poset, ranks);
  return ['', table.note, ...Array.from(writeTable(table, 'text'), (line) => line.trimEnd())];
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
