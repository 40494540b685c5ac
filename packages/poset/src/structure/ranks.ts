import type { Hasse } from '../hasse/hasse.js';

/** For each node, the number of steps in the longest chain below it. O(n + e). */
export function heights({ down, size }: Hasse): Int32Array {
  const result = new Int32Array(size);
  for (let node = size - 1; node >= 0; node--) {
    for (let i = down.starts[node]; i < down.starts[node + 1]; i++) {
      result[node] = Math.max(result[node], result[down.items[i]] + 1);
    }
  }
  return result;
}

/** A rank for each node, or else a round walk along edges that goes up more often than down. */
export type Ranking = { ranks: Int32Array; loop?: undefined } | { loop: number[] };

/** Ranks that grow by one along each edge, and start at 0 in each connected part. O(n + e). */
export function ranking(hasse: Hasse): Ranking {
  const ranks = new Int32Array(hasse.size);
  /** The node from which each was first reached; itself for the first of its part. */
  const parents = new Int32Array(hasse.size).fill(-1);
  for (let start = 0; start < hasse.size; start++) {
    if (parents[start] >= 0) continue;
    const part = [(parents[start] = start)];
    for (const node of part) {
      for (const [links, step] of [
        [hasse.up, 1],
        [hasse.down, -1],
      ] as const) {
        for (const next of links.at(node)) {
          if (parents[next] < 0) {
            parents[next] = node;
            ranks[next] = ranks[node] + step;
            part.push(next);
          } else if (ranks[next] !== ranks[node] + step) {
            const loop = loopThrough(parents, node, next);
            return { loop: ranks[node] + step > ranks[next] ? loop : loop.reverse() };
          }
        }
      }
    }
    const least = part.reduce((rank, node) => Math.min(rank, ranks[node]), 0);
    for (const node of part) ranks[node] -= least;
  }
  return { ranks };
}

/** The walk down the search tree to `a`, across to `b`, and back up to where it began. */
function loopThrough(parents: Int32Array, a: number, b: number): number[] {
  const [first, second] = [a, b].map((end) => {
    const path = [end];
    for (let node = end; parents[node] !== node; node = parents[node]) path.push(parents[node]);
    return path;
  });
  while (first.length > 1 && first.at(-2) === second.at(-2)) {
    first.pop();
    second.pop();
  }
  return [...first.reverse(), ...second.slice(0, -1)];
}
