// Dilworth's theorem by Fulkerson's reduction (1956): match each node to one strictly above it, as
// many as possible. The matches string the nodes into the fewest chains, and König's theorem gives an
// antichain of as many nodes. The order is never listed: searches pass through the diagram's edges.
import { type Meter, range } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

const NONE = -1;

export interface Dilworth {
  /** The fewest chains that cover all nodes, each ascending. */
  readonly chains: number[][];
  /** An antichain with one node from each. */
  readonly antichain: number[];
}

/** O(n + e) for each phase; most posets need few phases, and none more than n. */
export function dilworth(hasse: Hasse, meter?: Meter): Dilworth {
  const { starts, items } = hasse.up;
  const nodes = range(hasse.size);
  const above = new Int32Array(hasse.size).fill(NONE);
  const below = new Int32Array(hasse.size).fill(NONE);
  for (const node of nodes) {
    const free = hasse.up.at(node).findLast((upper) => below[upper] === NONE);
    if (free !== undefined) below[(above[node] = free)] = node;
  }

  for (;;) {
    meter?.stride();
    /** For each node reached as an upper end, the lower end that reached it. */
    const reachedBy = new Int32Array(hasse.size).fill(NONE);
    /** For each node reached as a lower end, the unmatched one that its search began at. */
    const rootOf = nodes.map((node) => (above[node] === NONE ? node : NONE));
    /** Pairs of a lower end and a node whose upper covers it may be matched with. */
    const queue = [...nodes].flatMap((node) => (above[node] === NONE ? [node, node] : []));
    const freeEnds = new Map<number, number>();
    for (let at = 0; at < queue.length; at += 2) {
      const lower = queue[at];
      if (freeEnds.has(rootOf[lower])) continue;
      for (let i = starts[queue[at + 1]]; i < starts[queue[at + 1] + 1]; i++) {
        const upper = items[i];
        if (reachedBy[upper] !== NONE) continue;
        reachedBy[upper] = lower;
        if (below[upper] === NONE) {
          freeEnds.set(rootOf[lower], upper);
          break;
        }
        rootOf[below[upper]] = rootOf[lower];
        queue.push(lower, upper, below[upper], below[upper]);
      }
    }

    if (freeEnds.size === 0) {
      return {
        chains: [...nodes]
          .filter((node) => below[node] === NONE)
          .map((node) => chainFrom(above, node)),
        antichain: [...nodes].filter((node) => rootOf[node] !== NONE && reachedBy[node] === NONE),
      };
    }
    for (let upper of freeEnds.values()) {
      while (upper !== NONE) {
        const lower = (below[upper] = reachedBy[upper]);
        [above[lower], upper] = [upper, above[lower]];
      }
    }
  }
}

function chainFrom(above: Int32Array, first: number): number[] {
  const chain = [];
  for (let node = first; node !== NONE; node = above[node]) chain.push(node);
  return chain;
}
