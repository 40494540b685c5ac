// A level of any width. A row is a sorted list of local numbers, its candidates before its guards.
// One pass delivers each candidate's rows to a bucket; a child is tested only when its turn comes.
//
//   items:   [ row 0 | row 1 | … ]                    row r starts at starts[r]
//   buckets: [ rows of candidate 0 | of 1 | … ]       bucket c ends at bucketEnds[c]
import {
  type IntList,
  lowestBit,
  setBit,
  sortStretch,
  withRoom,
  wordCount,
} from '@hassekit/set/internal';
import type { Excerpt, Level, Levels, ListRows } from './level.js';

const NONE = new Int32Array(0);

export class ListLevel implements Level, ListRows {
  starts: Int32Array = NONE;
  items: Int32Array = NONE;
  weights: Int32Array = NONE;
  support = 0;
  #rowCount = 0;
  #ranks: Int32Array = NONE;
  #candidateCount = 0;
  #buckets: Int32Array = NONE;
  #bucketEnds: Int32Array = NONE;
  /** For each tested candidate, the highest number in its closure. 0 until it is tested. */
  #blocker: Int32Array = NONE;
  #child = -1;
  /** The weight of each number in the current child's rows. 0 outside `#touched`. */
  #tallies: Int32Array = NONE;
  #touched: Int32Array = NONE;
  #touchedCount = 0;
  #live: Int32Array = NONE;
  #sortBits: Int32Array = NONE;
  readonly #excerpt: Excerpt;

  constructor(readonly minSupport: number) {
    this.#excerpt = {
      source: this,
      rows: NONE,
      from: 0,
      to: 0,
      renaming: NONE,
      ranks: NONE,
      liveCount: 0,
      candidateCount: 0,
    };
  }

  get generator(): number {
    return this.#ranks[this.#child];
  }

  load(excerpt: Excerpt): Level {
    this.#ranks = excerpt.ranks;
    this.#candidateCount = excerpt.candidateCount;
    this.#child = -1;
    this.#makeRoom(excerpt);
    this.#copyRows(excerpt);
    this.#deliver();
    return this;
  }

  nextChild(): boolean {
    while (this.#child + 1 < this.#candidateCount) {
      const child = ++this.#child;
      const blocker = this.#loneBlocker(child) || this.#tally(child);
      if ((this.#blocker[child] = blocker) === child) return true;
    }
    return false;
  }

  seek(rank: number): void {
    let next = 0;
    while (next < this.#candidateCount && this.#ranks[next] < rank) next++;
    this.#child = next - 1;
  }

  addedRanks(out: IntList): void {
    for (let i = 0; i < this.#touchedCount; i++) {
      const item = this.#touched[i];
      if (this.#tallies[item] === this.support) out.push(this.#ranks[item]);
    }
  }

  descend(below: Levels): Level | undefined {
    const child = this.#child;
    if (this.#bucketEnds[child] - this.#bucketStart(child) === 1) return undefined;
    this.#dropPrivate(child);
    const excerpt = this.#excerpt;
    const { renaming, ranks } = excerpt;
    const live = this.#live;
    let liveCount = 0;
    let candidateCount = 0;
    for (let i = 0; i < this.#touchedCount; i++) {
      const item = this.#touched[i];
      const weight = this.#tallies[item];
      renaming[item] = -1;
      if (weight < this.minSupport || weight === this.support) continue;
      if (item < child) {
        if (this.#blocker[item] > child) continue;
        candidateCount++;
      }
      live[liveCount++] = item;
    }
    if (candidateCount === 0) return undefined;

    sortDistinct(live, liveCount, this.#sortBits);
    for (let i = 0; i < liveCount; i++) {
      renaming[live[i]] = i;
      ranks[i] = this.#ranks[live[i]];
    }
    excerpt.rows = this.#buckets;
    excerpt.from = this.#bucketStart(child);
    excerpt.to = this.#bucketEnds[child];
    excerpt.liveCount = liveCount;
    excerpt.candidateCount = candidateCount;
    return below.load(excerpt);
  }

  #bucketStart(candidate: number): number {
    return candidate === 0 ? 0 : this.#bucketEnds[candidate - 1];
  }

  /** If `child` is in one row only and is not its last number, that number; else 0. */
  #loneBlocker(child: number): number {
    const from = this.#bucketStart(child);
    if (this.#bucketEnds[child] - from !== 1) return 0;
    const last = this.items[this.starts[this.#buckets[from] + 1] - 1];
    return last === child ? 0 : last;
  }

  /**
   * A number that only one of the child's rows has closes to that whole row. So one such guard blocks
   * the row as well as several do, and blocks every such candidate: all but one get the weight 0.
   */
  #dropPrivate(child: number): void {
    const { starts, items, weights } = this;
    const buckets = this.#buckets;
    const tallies = this.#tallies;
    for (let k = this.#bucketStart(child), to = this.#bucketEnds[child]; k < to; k++) {
      const start = starts[buckets[k]];
      const weight = weights[buckets[k]];
      let i = starts[buckets[k] + 1] - 1;
      while (items[i] > child && tallies[items[i]] !== weight) i--;
      if (items[i] === child) continue;
      while (--i >= start) if (tallies[items[i]] === weight) tallies[items[i]] = 0;
    }
  }

  /** Weighs each number in the rows of `child`. Returns the highest one that all of them have. */
  #tally(child: number): number {
    const { starts, items, weights } = this;
    const buckets = this.#buckets;
    const tallies = this.#tallies;
    const touched = this.#touched;
    for (let i = 0; i < this.#touchedCount; i++) tallies[touched[i]] = 0;
    let touchedCount = 0;
    const from = this.#bucketStart(child);
    for (let k = from, to = this.#bucketEnds[child]; k < to; k++) {
      const weight = weights[buckets[k]];
      for (let i = starts[buckets[k]], end = starts[buckets[k] + 1]; i < end; i++) {
        const item = items[i];
        if (tallies[item] === 0) touched[touchedCount++] = item;
        tallies[item] += weight;
      }
    }
    this.#touchedCount = touchedCount;
    this.support = tallies[child];
    let last = starts[buckets[from] + 1] - 1;
    while (tallies[items[last]] !== this.support) last--;
    return items[last];
  }

  #makeRoom({ source, rows, from, to, liveCount, candidateCount }: Excerpt): void {
    let itemCount = 0;
    for (let k = from; k < to; k++)
      itemCount += source.starts[rows[k] + 1] - source.starts[rows[k]];
    this.items = withRoom(this.items, itemCount);
    this.starts = withRoom(this.starts, to - from + 1);
    this.weights = withRoom(this.weights, to - from);
    this.#buckets = withRoom(this.#buckets, itemCount);
    this.#bucketEnds = withRoom(this.#bucketEnds, candidateCount).fill(0, 0, candidateCount);
    this.#blocker = withRoom(this.#blocker, candidateCount).fill(0, 0, candidateCount);
    this.#tallies = withRoom(this.#tallies, liveCount).fill(0, 0, liveCount);
    this.#touched = withRoom(this.#touched, liveCount);
    this.#touchedCount = 0;
    this.#live = withRoom(this.#live, liveCount);
    this.#sortBits = withRoom(this.#sortBits, wordCount(liveCount));
    this.#excerpt.renaming = withRoom(this.#excerpt.renaming, liveCount);
    this.#excerpt.ranks = withRoom(this.#excerpt.ranks, liveCount);
  }

  #copyRows({ source, rows, from, to, renaming, candidateCount }: Excerpt): void {
    const { starts, items, weights } = this;
    let rowCount = 0;
    for (let k = from; k < to; k++) {
      const start = starts[rowCount];
      let end = start;
      for (let i = source.starts[rows[k]], stop = source.starts[rows[k] + 1]; i < stop; i++) {
        const item = renaming[source.items[i]];
        if (item >= 0) items[end++] = item;
      }
      if (end === start || items[start] >= candidateCount) continue;
      if (rowCount > 0 && this.#merge(rowCount, end)) {
        weights[rowCount - 1] += source.weights[rows[k]];
      } else {
        weights[rowCount] = source.weights[rows[k]];
        starts[++rowCount] = end;
      }
    }
    this.#rowCount = rowCount;
  }

  /** Merges the unfinished `row`, which stops at `end`, into the one before if their candidates agree. */
  #merge(row: number, end: number): boolean {
    const { starts, items } = this;
    const guard = this.#candidateCount;
    const stop = starts[row];
    let old = starts[row - 1];
    let fresh = stop;
    for (; old < stop && items[old] < guard; old++, fresh++) {
      if (fresh === end || items[fresh] !== items[old]) return false;
    }
    if (fresh < end && items[fresh] < guard) return false;
    let kept = old;
    for (; old < stop; old++) {
      while (fresh < end && items[fresh] < items[old]) fresh++;
      if (fresh < end && items[fresh] === items[old]) items[kept++] = items[old];
    }
    starts[row] = kept;
    return true;
  }

  #deliver(): void {
    const { starts, items } = this;
    const guard = this.#candidateCount;
    const ends = this.#bucketEnds;
    for (let i = 0, end = starts[this.#rowCount]; i < end; i++) {
      if (items[i] < guard) ends[items[i]]++;
    }
    for (let candidate = 0, start = 0; candidate < guard; candidate++) {
      const length = ends[candidate];
      ends[candidate] = start;
      start += length;
    }
    for (let row = 0; row < this.#rowCount; row++) {
      for (let i = starts[row], end = starts[row + 1]; i < end && items[i] < guard; i++) {
        this.#buckets[ends[items[i]]++] = row;
      }
    }
  }
}

/** Sorts the first `count` of `numbers`, which differ. `bits` has room for each, and is all 0 before and after. */
function sortDistinct(numbers: Int32Array, count: number, bits: Int32Array): void {
  if (count * count < bits.length) return sortStretch(numbers, 0, count);
  for (let i = 0; i < count; i++) setBit(bits, numbers[i]);
  for (let w = 0, at = 0; at < count; w++) {
    for (let rest = bits[w]; rest !== 0; rest &= rest - 1)
      numbers[at++] = (w << 5) | lowestBit(rest);
    bits[w] = 0;
  }
}
