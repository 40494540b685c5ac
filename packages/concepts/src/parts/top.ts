// The least support that leaves a wanted number of concepts. Each try is a search that stops soon after that number.
import { unlessLimited } from '@hassekit/set/internal';
import type { SearchOptions } from '@hassekit/set';
import type { Incidence } from '../context/incidence.js';
import { ConceptCursor } from '../mining/concept-cursor.js';

/** The support of the `wanted`th best concept, or `least` if fewer than that reach it. */
export function topSupport(
  incidence: Incidence,
  wanted: number,
  least: number,
  { signal }: SearchOptions,
): number {
  const limit = 4 * wanted + 10_000;
  // The attributes alone give about as many concepts as are wanted here, so in a wide table one try is enough.
  const guess = incidence.rows.frequencies(incidence.attributeCount).toSorted().at(-wanted) ?? 0;
  // There are too few concepts at `high`, and enough at `low` unless that is `least`.
  for (let [low, high] = [least, incidence.objectCount + 1]; ;) {
    if (high - low <= 1) return low;
    const halving = low === least ? Math.max(least + 1, high >> 2) : (low + high) >> 1;
    const minSupport = low < guess && guess < high ? guess : halving;
    const supports = unlessLimited(() =>
      supportsOf(new ConceptCursor(incidence, { minSupport, limit, signal })),
    );
    if (!supports) low = minSupport;
    else if (supports.length < wanted) high = minSupport;
    else return supports.sort((a, b) => b - a)[wanted - 1];
  }
}

function supportsOf(cursor: ConceptCursor): number[] {
  const supports: number[] = [];
  while (cursor.next()) supports.push(cursor.support);
  return supports;
}
