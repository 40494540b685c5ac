import { IndexLists, type Meter, type Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import { upperIntents } from '../context/neighbours.js';
import { minimalSetsOutside } from './hitting-sets.js';

/** The least subsets of `intent` with its extent: those that meet its difference from each upper cover's. */
export function minimalGenerators(
  incidence: Incidence,
  intent: Sorted,
  meter: Meter,
): Iterable<Sorted> {
  return generatorsUnder(intent, upperIntents(incidence, intent), meter);
}

/** The same where the intents of the upper covers are known. */
export function* generatorsUnder(
  intent: Sorted,
  uppers: Sorted[],
  meter: Meter,
): Generator<Sorted> {
  for (const set of minimalSetsOutside(intent, IndexLists.from(uppers), meter)) yield set.sort();
}
