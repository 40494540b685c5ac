import type { Meter } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

/** Nodes that lack a join or a meet: two of them, or none if there is no node at all. */
export interface MissingBound {
  readonly missing: 'join' | 'meet';
  readonly nodes: number[];
}

/**
 * What keeps `hasse` from being a lattice, if anything. A bounded poset is one as soon as each node
 * has a join with each node that has one lower cover, since any other node is the join of two of its
 * lower covers. One pass finds all joins with a node, so this takes O(irreducibles × e).
 */
export function missingBound(hasse: Hasse, meter?: Meter): MissingBound | undefined {
  if (hasse.size === 0) return { missing: 'join', nodes: [] };
  for (const [direction, missing] of [
    ['up', 'join'],
    ['down', 'meet'],
  ] as const) {
    const ends = hasse.withCovers(direction, 0);
    if (ends.length > 1) return { missing, nodes: [ends[0], ends[1]] };
  }
  const isPassed = passedByEdges(hasse);
  for (const node of hasse.withCovers('down', 1)) {
    meter?.stride();
    const other = isPassed[node] ? withoutJoin(hasse, node) : -1;
    if (other >= 0) return { missing: 'join', nodes: [other, node] };
  }
  return undefined;
}

/** Marks the nodes that some edge jumps over in the numbering. Any other is comparable with all. */
function passedByEdges({ down, size }: Hasse): Uint8Array {
  const isPassed = new Uint8Array(size);
  for (let node = 0, reach = 0; node < size; node++) {
    if (reach > node) isPassed[node] = 1;
    reach = Math.max(reach, down.at(node).at(-1) ?? 0);
  }
  return isPassed;
}

/** A node that has no join with `fixed`, or -1. Its join would be the least of its upper covers' joins. */
function withoutJoin(hasse: Hasse, fixed: number): number {
  const { starts, items } = hasse.up;
  const joins = new Int32Array(hasse.size).fill(-1);
  for (const node of hasse.filter([fixed])) joins[node] = node;
  for (let node = 0; node < hasse.size; node++) {
    if (joins[node] >= 0) continue;
    let least = 0;
    for (let i = starts[node]; i < starts[node + 1]; i++) least = Math.max(least, joins[items[i]]);
    for (let i = starts[node]; i < starts[node + 1]; i++) {
      if (!hasse.isBelow(least, joins[items[i]])) return node;
    }
    joins[node] = least;
  }
  return -1;
}
