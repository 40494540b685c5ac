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
 */
export function lowerCovers(tree: SearchTree, sweep: ExtensionSweep, meter: Meter): IndexLists {
  const { ranks } = sweep;
  const bottom = tree.supports.length - 1;
  const covers = new IndexListsBuilder();
  const visited = new IntList();

  sweep.run((upper) => {
    meter.step();
    let hasCover = false;
    for (let k = 0; k < ranks.length; k++) {
      const lower = sweep.extension(ranks.items[k]);
      if (lower < 0 || !sweep.isCover) continue;
      covers.push(lower);
      hasCover = true;
    }
    if (!hasCover && upper !== bottom) covers.push(bottom);
    covers.endList();
    visited.push(upper);
  });
  if (visited.length <= bottom) {
    covers.endList();
    visited.push(bottom);
  }
  return covers.build().pick(positionsIn(visited.view()));
}
