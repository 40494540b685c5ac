// The covers of one concept, from the table alone.
import {
  bitsOf,
  hasBit,
  isSortedWithin,
  range,
  SetNumbering,
  type Sorted,
} from '@hassekit/set/internal';
import type { Incidence } from './incidence.js';

/** The lists that no other includes, each once, longest first. */
export function maximalLists(lists: Iterable<Sorted>): Sorted[] {
  const seen = new SetNumbering();
  const distinct = [...lists].filter((list) => seen.addNew(list));
  const kept: Sorted[] = [];
  let longer: Sorted[] = [];
  for (const list of distinct.sort((a, b) => b.length - a.length)) {
    if (longer.length < kept.length && kept[kept.length - 1].length > list.length)
      longer = [...kept];
    if (!longer.some((other) => isSortedWithin(list, other))) kept.push(list);
  }
  return kept;
}

/** The intents of the upper covers: the largest parts of `intent` that an object outside has. */
export function upperIntents({ rows, attributeCount }: Incidence, intent: Sorted): Sorted[] {
  const bits = bitsOf(attributeCount, intent);
  const parts = Array.from(rows, (row) => row.filter((attribute) => hasBit(bits, attribute)));
  return maximalLists(parts.filter((part) => part.length < intent.length));
}

/** The extents of the lower covers: the largest parts of `extent` that an attribute outside has. */
export function lowerExtents(
  { rows, attributeCount }: Incidence,
  extent: Sorted,
  isLargeEnough = (count: number): boolean => count >= 0,
): Sorted[] {
  const columns = rows.pick(extent).transpose(attributeCount);
  const outside = range(attributeCount).filter(
    (attribute) =>
      columns.lengthOf(attribute) < extent.length && isLargeEnough(columns.lengthOf(attribute)),
  );
  return maximalLists(Array.from(outside, (attribute) => columns.at(attribute))).map((part) =>
    part.map((i) => extent[i]),
  );
}
