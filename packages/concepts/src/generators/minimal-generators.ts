import {
  IndexLists,
  type Meter,
  type Sorted,
  sortedDifference,
  sortedOf,
} from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import { upperIntents } from '../context/neighbours.js';
import { minimalHittingSets } from './hitting-sets.js';

/** The least subsets of `intent` with its extent: those that meet its difference from each upper cover's. */
export function minimalGenerators(
  incidence: Incidence,
  intent: Sorted,
  meter: Meter,
): Iterable<Sorted> {
  return generatorsUnder(intent, upperIntents(incidence, intent), incidence.attributeCount, meter);
}

/** The same where the intents of the upper covers are known. */
export function* generatorsUnder(
  intent: Sorted,
  uppers: Sorted[],
  attributeCount: number,
  meter: Meter,
): Generator<Sorted> {
  const faces = IndexLists.from(uppers.map((upper) => sortedDifference(intent, upper)));
  for (const set of minimalHittingSets(faces, attributeCount, () => meter.step()))
    yield sortedOf(set);
}
