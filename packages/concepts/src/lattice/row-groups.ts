// The objects of the concepts on one path of a search tree, in groups. Rows that agree on every rank
// that is still to be added stay together in all concepts below, so their tallies are summed once.
//
//   arena: [ one of its rows, end, rank, support, hash, rank, support, hash, … ]    one for each group
//
// A group is known by its place in the arena, which is used as a stack.
import { IntList } from '@hassekit/set/internal';
import type { RootTable } from '../mining/root-table.js';

const ROW = 0;
const END = 1;
const HEADER = 2;
const ENTRY = 3;

// The tally of a rank over some groups.
export const SUPPORT = 0;
/** The sum of the hashes of the rows that have it. */
export const HASH = 1;
export const GROUPS = 2;
export const TALLY_SHIFT = 2;

/** For each rank, what some groups hold of it. */
export class Tally {
  /** The ranks that they hold at all. */
  readonly ranks: Int32Array;
  rankCount = 0;
  readonly sums: Int32Array;

  constructor(width: number) {
    this.ranks = new Int32Array(width);
    this.sums = new Int32Array(width << TALLY_SHIFT);
  }

  /** Forgets all else, and adds up `groups` from `from` to before `to`. */
  take(arena: Int32Array, groups: Int32Array, from: number, to: number): void {
    const { ranks, sums } = this;
    for (let i = 0; i < this.rankCount; i++) {
      const at = ranks[i] << TALLY_SHIFT;
      sums[at] = sums[at + 1] = sums[at + 2] = sums[at + 3] = 0;
    }
    let rankCount = 0;
    for (let k = from; k < to; k++) {
      for (let i = groups[k] + HEADER, end = arena[groups[k] + END]; i < end; i += ENTRY) {
        const at = arena[i] << TALLY_SHIFT;
        if (sums[at + GROUPS]++ === 0) ranks[rankCount++] = arena[i];
        sums[at + SUPPORT] += arena[i + 1];
        sums[at + HASH] += arena[i + 2];
      }
    }
    this.rankCount = rankCount;
  }
}

export class RowGroups {
  readonly arena = new IntList();
  /** At first, a group for each row; and their end in the arena. */
  readonly singles: Int32Array;
  readonly singlesEnd: number;
  readonly #rows: RootTable['rows'];
  readonly #tally: Tally;

  constructor({ rows, weights, attributes }: RootTable, hashRow: (row: number) => number) {
    const { arena } = this;
    this.#rows = rows;
    this.#tally = new Tally(attributes.length);
    arena.reserve(HEADER * rows.count + ENTRY * rows.items.length);
    this.singles = weights.map((weight, row) => {
      const group = this.#open(row, rows.lengthOf(row));
      const hash = hashRow(row);
      for (let i = rows.starts[row], at = group + HEADER; i < rows.starts[row + 1]; i++) {
        arena.items[at++] = rows.items[i];
        arena.items[at++] = weight;
        arena.items[at++] = hash;
      }
      return group;
    });
    this.singlesEnd = arena.length;
  }

  rowOf(group: number): number {
    return this.arena.items[group + ROW];
  }

  /** Merges, in place, the neighbours among `groups` that agree up to `lastRank`. Returns their new end. */
  merge(groups: Int32Array, from: number, to: number, lastRank: number): number {
    let end = from;
    for (let first = from, next; first < to; first = next) {
      const row = this.rowOf(groups[first]);
      for (next = first + 1; next < to && this.#agree(row, this.rowOf(groups[next]), lastRank);)
        next++;
      groups[end++] = next - first === 1 ? groups[first] : this.#sum(row, groups, first, next);
    }
    return end;
  }

  #agree(a: number, b: number, lastRank: number): boolean {
    const { starts, items } = this.#rows;
    const endOfA = starts[a + 1];
    const endOfB = starts[b + 1];
    let j = starts[b];
    for (let i = starts[a]; i < endOfA && items[i] <= lastRank; i++, j++) {
      if (j === endOfB || items[j] !== items[i]) return false;
    }
    return j === endOfB || items[j] > lastRank;
  }

  #sum(row: number, groups: Int32Array, from: number, to: number): number {
    this.#tally.take(this.arena.items, groups, from, to);
    const { ranks, rankCount, sums } = this.#tally;
    const group = this.#open(row, rankCount);
    const arena = this.arena.items;
    for (let i = 0, at = group + HEADER; i < rankCount; i++) {
      arena[at++] = ranks[i];
      arena[at++] = sums[(ranks[i] << TALLY_SHIFT) + SUPPORT];
      arena[at++] = sums[(ranks[i] << TALLY_SHIFT) + HASH];
    }
    return group;
  }

  #open(row: number, entries: number): number {
    const { arena } = this;
    const group = arena.length;
    arena.reserve(HEADER + ENTRY * entries);
    arena.items[group + ROW] = row;
    arena.items[group + END] = arena.length += HEADER + ENTRY * entries;
    return group;
  }
}
