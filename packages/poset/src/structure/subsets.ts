import { range, type Sorted, sortedDifference, sortedIntersection } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

/** All chains or all antichains, the empty one first, each by descending node and so from the bottom up. O(n + e) for each. */
export function* chainsOrAntichains(
  hasse: Hasse,
  kind: 'chains' | 'antichains',
): Generator<number[]> {
  const chosen: number[] = [];
  /** For each length, the nodes that may come next. */
  const path: Sorted[] = [range(hasse.size)];
  yield [];
  while (path.length > 0) {
    const free = path.pop() as Sorted;
    if (free.length === 0) continue;
    const [node, rest] = [free[free.length - 1], free.subarray(0, -1)];
    chosen.length = path.length;
    chosen.push(node);
    path.push(
      rest,
      (kind === 'chains' ? sortedIntersection : sortedDifference)(rest, hasse.filter([node])),
    );
    yield [...chosen];
  }
}
