import {
  type IndexLists,
  IndexListsBuilder,
  IntList,
  type Meter,
  positionsIn,
} from '@hassekit/set/internal';
import type { ExtensionSweep } from './extension-sweep.js';
import type { SearchTree } from './search-tree.js';

/**
 * The lower covers of each concept of `tree`. By Lindig (2000), C covers B from below exactly when
 * each attribute that C adds to B closes to C, which is when each leaves C's number of objects.
 * Takes time in proportion to the crosses in the rows of all extents.
 */
export function lowerCovers(tree: SearchTree, sweep: ExtensionSweep, meter: Meter): IndexLists {
  const { intents, supports, table } = tree;
  const { starts, items } = intents;
  const { ranks, rankOf } = sweep;
  const bottom = supports.length - 1;
  const covers = new IndexListsBuilder();
  const visited = new IntList();
  /** For each rank, the last concept for which a cover with that rank was found. */
  const usedBy = new Int32Array(table.attributes.length).fill(-1);
  let upper = 0;

  const isCover = (lower: number, generator: number): boolean => {
    const support = supports[lower];
    if (support !== sweep.supportWith(generator)) return false;
    let inherited = table.shared.length;
    let hasGenerator = false;
    for (let i = starts[lower], end = starts[lower + 1]; i < end; i++) {
      const rank = rankOf[items[i]];
      if (rank < 0) continue;
      const left = sweep.supportWith(rank);
      if (left === supports[upper]) inherited++;
      else if (left !== support) return false;
      hasGenerator ||= rank === generator;
    }
    return hasGenerator && inherited === intents.lengthOf(upper);
  };

  sweep.run((concept) => {
    meter.step();
    upper = concept;
    let hasCover = false;
    for (let k = 0; k < ranks.length; k++) {
      const rank = ranks.items[k];
      const left = sweep.supportWith(rank);
      if (left === supports[upper] || left < table.minSupport || usedBy[rank] === upper) continue;
      const lower = sweep.find(rank, isCover);
      if (lower < 0) continue;
      covers.push(lower);
      hasCover = true;
      for (let i = starts[lower], end = starts[lower + 1]; i < end; i++) {
        if (rankOf[items[i]] >= 0) usedBy[rankOf[items[i]]] = upper;
      }
    }
    if (!hasCover && upper !== bottom) covers.push(bottom);
    covers.endList();
    visited.push(upper);
  });
  if (visited.length < supports.length) {
    covers.endList();
    visited.push(bottom);
  }
  return covers.build().pick(positionsIn(visited.view()));
}
