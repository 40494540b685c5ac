// A level of any width. A row is a sorted list of local numbers, its candidates before its guards.
// One pass delivers each candidate's rows to a bucket; a child is tested only when its turn comes.
//
//   items:   [ row 0 | row 1 | … ]                    row r starts at starts[r]
//   buckets: [ rows of candidate 0 | of 1 | … ]       bucket c starts at bucketStarts[c]
import { IntList, Ints, ints, Longs, longs } from '../memory';
import { Excerpt } from './excerpt';

@unmanaged
export class ListLevel {
  support: i32 = 0;
  /** The table of the current child, after {@link chooseLive}. */
  excerpt: Excerpt = new Excerpt();
  private starts: Ints = ints(0);
  private items: Ints = ints(0);
  private weights: Ints = ints(0);
  private rowCount: i32 = 0;
  private ranks: Ints = ints(0);
  private candidateCount: i32 = 0;
  private buckets: Ints = ints(0);
  private bucketStarts: Ints = ints(0);
  /** For each tested candidate, the highest number in its closure. 0 until it is tested. */
  private blockers: Ints = ints(0);
  private child: i32 = -1;
  /** The weight of each number in the current child's rows. 0 outside `touched`. */
  private tallies: Ints = ints(0);
  private touched: Ints = ints(0);
  private touchedCount: i32 = 0;
  /** A bit for each number that the child keeps. All 0 between two calls. */
  private liveBits: Longs = longs(0);

  constructor(private minSupport: i32) {}

  get generator(): i32 {
    return this.ranks[this.child];
  }

  load(excerpt: Excerpt): void {
    this.ranks = excerpt.ranks;
    this.candidateCount = excerpt.candidateCount;
    this.child = -1;
    this.makeRoom(excerpt);
    this.copyRows(excerpt);
    this.deliver();
  }

  nextChild(): bool {
    while (this.child + 1 < this.candidateCount) {
      const child = ++this.child;
      const lone = this.loneBlocker(child);
      this.blockers[child] = lone > 0 ? lone : this.tally(child);
      if (this.blockers[child] === child) return true;
    }
    return false;
  }

  seek(rank: i32): void {
    let next = 0;
    while (next < this.candidateCount && this.ranks[next] < rank) next++;
    this.child = next - 1;
  }

  addedRanks(out: IntList): void {
    const row = this.buckets[this.bucketStarts[this.child]];
    for (let i = this.starts[row], end = this.starts[row + 1]; i < end; i++)
      if (this.tallies[this.items[i]] === this.support) out.push(this.ranks[this.items[i]]);
  }

  /** Settles the `excerpt` of the current child. False if it has no candidates. */
  chooseLive(): bool {
    const child = this.child;
    if (this.bucketStarts[child + 1] - this.bucketStarts[child] === 1) return false;
    this.dropPrivate(child);
    const excerpt = this.excerpt;
    const liveBits = this.liveBits;
    let candidateCount = 0;
    let highest = 0;
    for (let i = 0; i < this.touchedCount; i++) {
      const item = this.touched[i];
      const weight = this.tallies[item];
      const isCandidate = i32(item < child);
      const isOpen = i32(weight >= this.minSupport) & i32(weight < this.support);
      const isLive = isOpen & ~(isCandidate & i32(this.blockers[min(item, child)] > child));
      excerpt.renaming[item] = -1;
      liveBits[item >> 6] |= u64(isLive) << item;
      candidateCount += isLive & isCandidate;
      highest = max(highest, item);
    }
    excerpt.liveCount = this.numberLive(highest);
    excerpt.candidateCount = candidateCount;
    excerpt.from = this.bucketStarts[child];
    excerpt.to = this.bucketStarts[child + 1];
    return candidateCount > 0;
  }

  /** Gives the numbers in `liveBits` new ones, in order, and returns how many there are. */
  @inline
  private numberLive(highest: i32): i32 {
    let count = 0;
    for (let word = 0; word <= highest >> 6; word++) {
      for (let rest = this.liveBits[word]; rest !== 0; rest &= rest - 1) {
        const item = (word << 6) | i32(ctz(rest));
        this.excerpt.renaming[item] = count;
        this.excerpt.ranks[count++] = this.ranks[item];
      }
      this.liveBits[word] = 0;
    }
    return count;
  }

  /** If `child` is in one row only and is not its last number, that number; else 0. */
  @inline
  private loneBlocker(child: i32): i32 {
    const from = this.bucketStarts[child];
    if (this.bucketStarts[child + 1] - from !== 1) return 0;
    const last = this.items[this.starts[this.buckets[from] + 1] - 1];
    return last === child ? 0 : last;
  }

  /**
   * A number that only one of the child's rows has closes to that whole row. So one such guard blocks
   * the row as well as several do, and blocks every such candidate: all but one get the weight 0.
   */
  private dropPrivate(child: i32): void {
    const items = this.items;
    const tallies = this.tallies;
    for (let k = this.bucketStarts[child], to = this.bucketStarts[child + 1]; k < to; k++) {
      const row = this.buckets[k];
      const start = this.starts[row];
      const weight = this.weights[row];
      let i = this.starts[row + 1] - 1;
      while (items[i] > child && tallies[items[i]] !== weight) i--;
      if (items[i] === child) continue;
      while (--i >= start) tallies[items[i]] &= -i32(tallies[items[i]] !== weight);
    }
  }

  /** Weighs each number in the rows of `child`. Returns the highest one that all of them have. */
  private tally(child: i32): i32 {
    const starts = this.starts;
    const items = this.items;
    const tallies = this.tallies;
    const touched = this.touched;
    for (let i = 0; i < this.touchedCount; i++) tallies[touched[i]] = 0;
    let touchedCount = 0;
    const from = this.bucketStarts[child];
    for (let k = from, to = this.bucketStarts[child + 1]; k < to; k++) {
      const row = this.buckets[k];
      const weight = this.weights[row];
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        const item = items[i];
        const before = tallies[item];
        touched[touchedCount] = item;
        touchedCount += i32(before === 0);
        tallies[item] = before + weight;
      }
    }
    this.touchedCount = touchedCount;
    this.support = tallies[child];
    let last = starts[this.buckets[from] + 1] - 1;
    while (tallies[items[last]] !== this.support) last--;
    return items[last];
  }

  private makeRoom(given: Excerpt): void {
    const rowCount = given.to - given.from;
    const liveCount = given.liveCount;
    let itemCount = 0;
    for (let k = given.from; k < given.to; k++)
      itemCount += given.starts[given.rows[k] + 1] - given.starts[given.rows[k]];
    for (let i = 0; i < this.touchedCount; i++) this.tallies[this.touched[i]] = 0;
    this.touchedCount = 0;
    const excerpt = this.excerpt;
    excerpt.items = this.items = this.items.withRoom(itemCount + 1);
    excerpt.starts = this.starts = this.starts.withRoom(rowCount + 1);
    excerpt.weights = this.weights = this.weights.withRoom(rowCount);
    excerpt.rows = this.buckets = this.buckets.withRoom(itemCount);
    excerpt.renaming = excerpt.renaming.withRoom(liveCount);
    excerpt.ranks = excerpt.ranks.withRoom(liveCount);
    this.bucketStarts = this.bucketStarts.zeroed(given.candidateCount + 2);
    this.blockers = this.blockers.zeroed(given.candidateCount);
    this.tallies = this.tallies.withRoom(liveCount);
    this.touched = this.touched.withRoom(liveCount + 1);
    this.liveBits = this.liveBits.withRoom((liveCount >> 6) + 1);
  }

  private copyRows(given: Excerpt): void {
    const starts = this.starts;
    const items = this.items;
    const source = given.items;
    const renaming = given.renaming;
    let rowCount = 0;
    for (let k = given.from; k < given.to; k++) {
      const row = given.rows[k];
      const start = starts[rowCount];
      let end = start;
      for (let i = given.starts[row], stop = given.starts[row + 1]; i < stop; i++) {
        const item = renaming[source[i]];
        items[end] = item;
        end += i32(item >= 0);
      }
      if (end === start || items[start] >= this.candidateCount) continue;
      if (rowCount > 0 && this.merge(rowCount, end))
        this.weights[rowCount - 1] += given.weights[row];
      else {
        this.weights[rowCount] = given.weights[row];
        starts[++rowCount] = end;
      }
    }
    this.rowCount = rowCount;
  }

  /** Merges the unfinished `row`, which stops at `end`, into the one before if their candidates agree. */
  private merge(row: i32, end: i32): bool {
    const items = this.items;
    const guard = this.candidateCount;
    const stop = this.starts[row];
    let old = this.starts[row - 1];
    let fresh = stop;
    for (; old < stop && items[old] < guard; old++, fresh++)
      if (fresh === end || items[fresh] !== items[old]) return false;
    if (fresh < end && items[fresh] < guard) return false;
    let kept = old;
    for (; old < stop; old++) {
      while (fresh < end && items[fresh] < items[old]) fresh++;
      if (fresh < end && items[fresh] === items[old]) items[kept++] = items[old];
    }
    this.starts[row] = kept;
    return true;
  }

  private deliver(): void {
    const starts = this.starts;
    const items = this.items;
    const guard = this.candidateCount;
    // While it is filled, bucket c has reached `next[c + 1]`, which ends as the start of bucket c + 1.
    const next = this.bucketStarts;
    for (let i = 0, end = starts[this.rowCount]; i < end; i++)
      next[min(items[i], guard - 1) + 2] += i32(items[i] < guard);
    for (let candidate = 0; candidate < guard; candidate++)
      next[candidate + 2] += next[candidate + 1];
    for (let row = 0; row < this.rowCount; row++)
      for (let i = starts[row], end = starts[row + 1]; i < end && items[i] < guard; i++)
        this.buckets[next[items[i] + 1]++] = row;
  }
}
