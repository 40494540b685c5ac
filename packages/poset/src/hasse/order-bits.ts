import {
  type Bits,
  bitsOf,
  type IndexLists,
  positionsIn,
  range,
  setBit,
  type Sorted,
} from '@hassekit/set/internal';
import { Hasse } from './hasse.js';

/** For each node, the bits of those strictly on one side of it. O(n × e / 32). */
export function strictBits(hasse: Hasse, direction: 'up' | 'down'): Bits[] {
  const rows = Array.from({ length: hasse.size }, () => bitsOf(hasse.size));
  for (const node of direction === 'up' ? range(hasse.size) : range(hasse.size).reverse()) {
    const row = rows[node];
    for (const next of hasse[direction].at(node)) {
      for (let w = 0; w < row.length; w++) row[w] |= rows[next][w];
      setBit(row, next);
    }
  }
  return rows;
}

/** The connected parts of the diagram. O(n + e). */
export function connectedParts({ up, down, size }: Hasse): Sorted[] {
  const isSeen = new Uint8Array(size);
  const parts: Sorted[] = [];
  for (let first = 0; first < size; first++) {
    if (isSeen[first]) continue;
    const members = [first];
    isSeen[first] = 1;
    const reach = (links: IndexLists, node: number): void => {
      for (const other of links.at(node)) {
        if (!isSeen[other]) members.push(other);
        isSeen[other] = 1;
      }
    };
    for (const node of members) for (const links of [up, down]) reach(links, node);
    parts.push(Int32Array.from(members).sort());
  }
  return parts;
}

/** The diagram of `nodes`, which must hold all that lies between any two of them. */
export function convexHasse({ down, size }: Hasse, nodes: Sorted): Hasse {
  return new Hasse(down.pick(nodes).rename(positionsIn(nodes, size)));
}
