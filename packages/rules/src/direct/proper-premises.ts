// The proper premises of an attribute m are the minimal sets that no object without m has (Ryssel,
// Distel and Borchmann, 2014). So they are the minimal hitting sets of what those objects lack.
import { type Incidence, maximalLists, minimalSetsOutside } from '@hassekit/concepts/internal';
import { IndexLists, type Meter, range, sortedHas } from '@hassekit/set/internal';
import type { PackedRules } from '../packed-rules.js';
import { PremiseTable } from './premise-table.js';

/** Which premises to look for. The search itself keeps within both bounds. */
export interface PremiseBounds {
  readonly minSupport: number;
  readonly maxPremises: number;
}

/** The proper premises of `attribute`. The members of each come in no order. */
export function properPremises(
  incidence: Incidence,
  attribute: number,
  { minSupport, maxPremises }: PremiseBounds,
  meter: Meter,
): Iterable<Int32Array> {
  const { rows, columns, attributeCount } = incidence;
  if (columns.lengthOf(attribute) < minSupport) return [];
  const others = range(attributeCount).filter(
    (m) => m !== attribute && columns.lengthOf(m) >= minSupport,
  );
  const without = maximalLists([...rows].filter((row) => !sortedHas(row, attribute)));
  const support =
    minSupport > 0 ? { lists: rows.pick(columns.at(attribute)), least: minSupport } : undefined;
  return minimalSetsOutside(others, IndexLists.from(without), meter, {
    maxSize: maxPremises,
    support,
  });
}

/** The canonical direct basis, from the proper premises of each attribute in turn. */
export function directRules(
  incidence: Incidence,
  premisesOf: (attribute: number) => Iterable<ArrayLike<number>>,
  meter: Meter,
): PackedRules {
  const table = new PremiseTable(meter);
  for (let attribute = 0; attribute < incidence.attributeCount; attribute++)
    table.addAttribute(premisesOf(attribute));
  return table.build();
}
