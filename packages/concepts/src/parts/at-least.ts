// Whether a table has a great many concepts is often plain from its longest rows, which are far quicker to search.
import type { SearchOptions } from '@hassekit/set';
import { range, unlessLimited } from '@hassekit/set/internal';
import { Incidence } from '../context/incidence.js';
import { countConcepts } from '../mining/concept-cursor.js';

/** The share of the rows that are tried first, if they are at least this many. */
const SAMPLE = { share: 1 / 12, leastRows: 5000 };

/** The number of concepts with `minSupport`, or undefined if there are more than `limit`. */
export function countUpTo(
  incidence: Incidence,
  limit: number,
  minSupport: number,
  search: Omit<SearchOptions, 'limit'>,
  leastRows = SAMPLE.leastRows,
): number | undefined {
  const countIn = (table: Incidence): number | undefined =>
    unlessLimited(() => countConcepts(table, { ...search, minSupport, limit }));
  const { rows, objectCount, attributeCount } = incidence;
  const size = Math.floor(SAMPLE.share * objectCount);
  if (size < leastRows) return countIn(incidence);
  const lengths = range(objectCount).map((row) => rows.lengthOf(row));
  const least = lengths.toSorted()[objectCount - size];
  const longest = range(objectCount)
    .filter((row) => lengths[row] >= least)
    .subarray(0, size);
  // Each intent of some rows is an intent of all, with at least as many objects.
  const isPast = countIn(new Incidence(rows.pick(longest), attributeCount)) === undefined;
  return isPast ? undefined : countIn(incidence);
}
