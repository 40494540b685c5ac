import { IntList, type Sorted, sortedDifference } from '@hassekit/set/internal';
import type { PackedLattice } from './packed-lattice.js';

/**
 * Checks a lattice that came from outside against its table, with no search. `extentAt` must give the
 * objects that have each intent. If the top is there and each concept's lower covers are exactly the
 * true ones, then so is the whole lattice. Takes time in proportion to the crosses in all extents.
 */
export function findLatticeFault(
  packed: PackedLattice,
  extentAt: (concept: number) => Sorted,
): { concept: number; fault: string } | undefined {
  const { incidence, intents, supports, down, size, minSupport } = packed;
  const { starts, items } = incidence.rows;
  const least = Math.max(1, minSupport);
  const bottom = size - 1;
  if (intents.lengthOf(bottom) !== incidence.attributeCount)
    return { concept: bottom, fault: 'is the smallest, but not the bottom' };
  if (supports[0] < incidence.objectCount && incidence.objectCount >= least)
    return { concept: 0, fault: 'is the largest, but not the top' };
  const counts = new Int32Array(incidence.attributeCount);
  /** For each attribute, the covers, of 32 at a time, that hold every object with it. */
  const within = new Int32Array(incidence.attributeCount);
  const coversOf = new Int32Array(incidence.objectCount);
  const present = new IntList();

  const faultOf = (concept: number): string | undefined => {
    if (packed.withIntent(intents.at(concept)) !== concept) return 'is there twice';
    if (concept > 0 && packed.up.lengthOf(concept) === 0) return 'is below nothing';
    if (concept === bottom)
      return down.lengthOf(concept) > 0 ? 'is the bottom, but has a cover below' : undefined;
    if (supports[concept] < least) return 'has too few objects';
    const [extent, intent, lowers] = [extentAt(concept), intents.at(concept), down.at(concept)];
    const covers = lowers.filter((lower) => supports[lower] >= least);
    if (covers.length === 0 ? lowers.length !== 1 : covers.length < lowers.length)
      return 'has a wrong cover, or lacks one';
    const covered = new Set<number>();
    for (let first = 0; first === 0 || first < covers.length; first += 32) {
      for (const attribute of present.view()) counts[attribute] = 0;
      present.length = 0;
      for (let i = 0; i < extent.length; i++) coversOf[extent[i]] = 0;
      covers.subarray(first, first + 32).forEach((lower, bit) => {
        const objects = extentAt(lower);
        for (let i = 0; i < objects.length; i++) coversOf[objects[i]] |= 1 << bit;
      });
      for (let k = 0; k < extent.length; k++) {
        const object = extent[k];
        for (let i = starts[object], end = starts[object + 1]; i < end; i++) {
          if (counts[items[i]]++ === 0) {
            present.push(items[i]);
            within[items[i]] = -1;
          }
          within[items[i]] &= coversOf[object];
        }
      }
      for (const attribute of present.view()) if (within[attribute] !== 0) covered.add(attribute);
    }
    const open = present.view().filter((attribute) => counts[attribute] < extent.length);
    if (present.length - open.length !== intent.length) return 'has an intent that is not closed';
    if (open.some((attribute) => counts[attribute] >= least && !covered.has(attribute)))
      return 'lacks a cover';
    const isCover = (lower: number): boolean =>
      lower > concept &&
      packed.isBelow(lower, concept) &&
      sortedDifference(intents.at(lower), intent).every((m) => counts[m] === supports[lower]);
    return covers.every(isCover) ? undefined : 'has a wrong cover';
  };

  for (let concept = 0; concept < size; concept++) {
    const fault = faultOf(concept);
    if (fault) return { concept, fault };
  }
  return undefined;
}
