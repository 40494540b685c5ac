import { type IndexLists, IntList, range, type Sorted } from '@hassekit/set/internal';
import { Reachability } from './reachability.js';

export type Direction = 'up' | 'down';

/**
 * A Hasse diagram on the nodes 0 to size - 1, numbered from the top: a node's upper covers all
 * have smaller numbers. Every algorithm on posets works on one of these.
 */
export class Hasse {
  #up: IndexLists | undefined;
  #reachability: Reachability | undefined;
  readonly #byCovers: Record<Direction, Sorted[]> = { up: [], down: [] };

  /** `down` lists each node's lower covers. */
  constructor(readonly down: IndexLists) {}

  get size(): number {
    return this.down.count;
  }

  /** Each node's upper covers. */
  get up(): IndexLists {
    return (this.#up ??= this.down.transpose(this.size));
  }

  /** The nodes at or above any of `nodes`. */
  filter(nodes: Iterable<number>): Sorted {
    return reachable(this.up, nodes);
  }

  /** The nodes at or below any of `nodes`. */
  ideal(nodes: Iterable<number>): Sorted {
    return reachable(this.down, nodes);
  }

  /** The nodes with exactly `count` covers in `direction`. */
  withCovers(direction: Direction, count: number): Sorted {
    const nodes = this.#byCovers[direction];
    return (nodes[count] ??= range(this.size).filter(
      (node) => this[direction].lengthOf(node) === count,
    ));
  }

  /** Whether `lower` ≤ `upper`. */
  isBelow(lower: number, upper: number): boolean {
    if (lower <= upper) return lower === upper;
    return (this.#reachability ??= new Reachability(this.down)).isBelow(lower, upper);
  }

  /** The least upper bound of two nodes of a lattice: their common upper bound numbered last. */
  join(a: number, b: number): number {
    return firstCommon(this.up, a, b, -1);
  }

  /** The greatest lower bound of two nodes of a lattice. */
  meet(a: number, b: number): number {
    return firstCommon(this.down, a, b, 1);
  }
}

function reachable({ starts, items, count }: IndexLists, from: Iterable<number>): Sorted {
  const seen = new Uint8Array(count);
  const queue = new IntList();
  const visit = (node: number): void => {
    if (!seen[node]) queue.push(node);
    seen[node] = 1;
  };
  for (const node of from) visit(node);
  for (let at = 0; at < queue.length; at++) {
    const node = queue.items[at];
    for (let i = starts[node]; i < starts[node + 1]; i++) visit(items[i]);
  }
  return queue.view().sort();
}

const FROM_A = 1;
const FROM_B = 2;

/** Sweeps the numbering in `direction` for the first node that both `a` and `b` reach, or -1. */
function firstCommon(links: IndexLists, a: number, b: number, direction: 1 | -1): number {
  const { starts, items, count } = links;
  const reached = new Uint8Array(count);
  reached[a] |= FROM_A;
  reached[b] |= FROM_B;
  const first = direction > 0 ? Math.min(a, b) : Math.max(a, b);
  for (let node = first; node >= 0 && node < count; node += direction) {
    const marks = reached[node];
    if (marks === (FROM_A | FROM_B)) return node;
    if (marks === 0) continue;
    for (let i = starts[node]; i < starts[node + 1]; i++) reached[items[i]] |= marks;
  }
  return -1;
}
