import { type IndexLists, IndexListsBuilder, IntList, type Meter } from '@hassekit/set/internal';
import type { ExtensionSweep, Stretch } from './extension-sweep.js';
import type { SearchTree } from './search-tree.js';

const ALIKE_MASK = 1023;

/**
 * The lower covers of each concept of `tree`, or of one `stretch`. By Lindig (2000), C covers B from below exactly when
 * each attribute that C adds to B closes to C, which is when each leaves C's number of objects.
 */
export function lowerCovers(
  tree: SearchTree,
  sweep: ExtensionSweep,
  meter: Meter,
  stretch?: Stretch,
): IndexLists {
  const { ranks } = sweep.tally;
  // A cover adds only ranks of one hash, so their number bounds its intent, and spares most checks.
  const alike = new Int32Array(ALIKE_MASK + 1);
  const placeOf = (k: number): number => sweep.hashWith(ranks[k]) & ALIKE_MASK;
  const bottom = tree.supports.length - 1;
  const covers = new IndexListsBuilder();
  const visited = new IntList();
  const { from, to } = stretch ?? { from: 0, to: bottom + 1 };

  const visit = (upper: number): void => {
    meter.step();
    let hasCover = false;
    const { rankCount } = sweep.tally;
    const length = tree.intents.lengthOf(upper);
    for (let k = 0; k < rankCount; k++) alike[placeOf(k)]++;
    for (let k = 0; k < rankCount; k++) {
      const lower = sweep.extension(ranks[k], length + alike[placeOf(k)]);
      if (lower < 0 || !sweep.isCover) continue;
      covers.push(lower);
      hasCover = true;
    }
    for (let k = 0; k < rankCount; k++) alike[placeOf(k)] = 0;
    if (!hasCover && upper !== bottom) covers.push(bottom);
    covers.endList();
    visited.push(upper - from);
  };
  if (stretch) sweep.runOver(stretch, visit);
  else sweep.run(visit);
  if (visited.length < to - from) {
    covers.endList();
    visited.push(bottom - from);
  }
  return covers.build().movedTo(visited.view());
}
