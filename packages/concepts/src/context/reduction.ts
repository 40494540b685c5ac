// Each function speaks of objects. On the transposed table it speaks of attributes.
import { IndexLists, range, type Sorted, sortedDifference } from '@hassekit/set/internal';
import type { Incidence } from './incidence.js';

/** The first object of each distinct row. */
export function distinctRows({ rows }: Incidence): Sorted {
  const seen = new Set<string>();
  return range(rows.count).filter((object) => seen.size < seen.add(rows.at(object).join()).size);
}

/** The attributes that `object` lacks, but that every object with a strictly larger row has. */
function downArrowsOf(incidence: Incidence, object: number): Sorted {
  const row = incidence.rows.at(object);
  const larger = incidence
    .extentOf(row)
    .filter((other) => incidence.rows.lengthOf(other) > row.length);
  return sortedDifference(incidence.intentOf(larger), row);
}

export function downArrows(incidence: Incidence): IndexLists {
  return IndexLists.from(
    Array.from(range(incidence.objectCount), (object) => downArrowsOf(incidence, object)),
  );
}

/** The distinct rows that are no intersection of others. Those are the ones with an arrow. */
export function irreducibleRows(incidence: Incidence): Sorted {
  return distinctRows(incidence).filter((object) => downArrowsOf(incidence, object).length > 0);
}
