import type { Direction, Hasse } from '../hasse/hasse.js';

/** The maximal chains, each running in `direction`. O(height) for each. */
export function* maximalChains(hasse: Hasse, direction: Direction): Generator<number[]> {
  const { starts, items } = hasse[direction];
  for (const first of hasse.withCovers(direction === 'up' ? 'down' : 'up', 0)) {
    const chain = [first];
    /** For each node of the chain, the place in `items` of its next cover to try. */
    const cursors = [starts[first]];
    while (chain.length > 0) {
      const last = chain.length - 1;
      const end = starts[chain[last] + 1];
      if (starts[chain[last]] === end) yield [...chain];
      if (cursors[last] < end) {
        const next = items[cursors[last]++];
        chain.push(next);
        cursors.push(starts[next]);
      } else {
        chain.pop();
        cursors.pop();
      }
    }
  }
}
