// A level of at most 128 live attributes, whose rows are vectors of two words. Bit i is the attribute of rank ranks[i].
import { Cells, cells, IntList, Ints, ints, Longs, longs } from '../memory';
import { bitsBelow, Excerpt } from './excerpt';
import { WordLevel } from './word-level';

export const WIDE_WIDTH = 128;

/** The blocker of an infrequent candidate: higher than any child, so none inherits it. */
const NEVER = WIDE_WIDTH;

function wordOf(bits: v128, word: i32): u64 {
  return word === 0 ? i64x2.extract_lane(bits, 0) : i64x2.extract_lane(bits, 1);
}

function vectorOf(low: u64, high: u64): v128 {
  return i64x2.replace_lane(i64x2.splat(low), 1, high);
}

function vectorBelow(count: i32): v128 {
  return vectorOf(bitsBelow(count), bitsBelow(count - 64));
}

function vectorWith(bit: i32): v128 {
  return vectorOf(u64(bit < 64) << bit, u64(bit >= 64) << bit);
}

@unmanaged
export class WideLevel {
  private ranks: Ints = ints(0);
  /** From place 1 on. Place 0 has no bit, so the first row never merges into it. */
  private rows: Cells<v128> = cells<v128>(0);
  private weights: Ints = ints(0);
  private count: i32 = 0;
  /** By candidate: the weight of its rows, the bits that all of them have, and those that some have. */
  private supports: Ints = ints(WIDE_WIDTH);
  private common: Cells<v128> = cells<v128>(WIDE_WIDTH);
  private seen: Cells<v128> = cells<v128>(WIDE_WIDTH);
  /** By candidate: the highest bit of its closure, which is itself if it is canonical. */
  private blockers: Ints = ints(WIDE_WIDTH);
  private children: Ints = ints(WIDE_WIDTH);
  private childCount: i32 = 0;
  private next: i32 = 0;
  private child: i32 = 0;
  private candidates: v128 = i64x2.splat(0);
  /** The candidates that are blocked or infrequent. */
  private failed: v128 = i64x2.splat(0);
  /** What the current child passes on. */
  private childCandidates: v128 = i64x2.splat(0);
  private childLive: v128 = i64x2.splat(0);
  private narrowed: Longs = longs(WIDE_WIDTH);

  constructor(private minSupport: i32) {}

  get support(): i32 {
    return this.supports[this.child];
  }

  get generator(): i32 {
    return this.ranks[this.child];
  }

  load(excerpt: Excerpt): void {
    const starts = excerpt.starts;
    this.begin(excerpt.ranks, vectorBelow(excerpt.candidateCount), excerpt.to - excerpt.from);
    for (let k = excerpt.from; k < excerpt.to; k++) {
      const row = excerpt.rows[k];
      let low: u64 = 0;
      let high: u64 = 0;
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        const bit = excerpt.renaming[excerpt.items[i]];
        low |= u64(u32(bit) < 64) << bit;
        high |= u64(bit >= 64) << bit;
      }
      this.append(vectorOf(low, high), excerpt.weights[row]);
    }
    this.open();
  }

  /** Loads the table of the current child of `source`, after {@link chooseLive}. */
  take(source: WideLevel): void {
    const own = vectorWith(source.child);
    this.begin(source.ranks, source.childCandidates, source.count);
    for (let i = 1; i <= source.count; i++)
      if (v128.any_true(v128.and(source.rows[i], own)))
        this.append(v128.and(source.rows[i], source.childLive), source.weights[i]);
    this.open();
  }

  private begin(ranks: Ints, candidates: v128, mostRows: i32): void {
    this.ranks = ranks;
    this.candidates = candidates;
    this.rows = this.rows.withRoom(mostRows + 1);
    this.weights = this.weights.withRoom(mostRows + 1);
    this.count = 0;
  }

  @inline
  private append(row: v128, weight: i32): void {
    if (!v128.any_true(v128.and(row, this.candidates))) return;
    const last = this.rows[this.count];
    if (v128.any_true(v128.and(v128.xor(last, row), this.candidates))) {
      this.rows[++this.count] = row;
      this.weights[this.count] = weight;
    } else {
      this.rows[this.count] = v128.and(last, row);
      this.weights[this.count] += weight;
    }
  }

  private open(): void {
    this.tally();
    this.childCount = this.next = 0;
    this.failed = i64x2.splat(0);
    for (let word = 0; word < 2; word++) {
      for (let rest = wordOf(this.candidates, word); rest !== 0; rest &= rest - 1) {
        const bit = 64 * word + i32(ctz(rest));
        this.blockers[bit] = this.blockerOf(bit);
        if (this.blockers[bit] === bit) this.children[this.childCount++] = bit;
        else this.failed = v128.or(this.failed, vectorWith(bit));
      }
    }
  }

  private tally(): void {
    const supports = this.supports;
    const common = this.common;
    const seen = this.seen;
    for (let word = 0; word < 2; word++) {
      const candidates = wordOf(this.candidates, word);
      for (let rest = candidates; rest !== 0; rest &= rest - 1) {
        const bit = 64 * word + i32(ctz(rest));
        supports[bit] = 0;
        common[bit] = i64x2.splat(-1);
        seen[bit] = i64x2.splat(0);
      }
      for (let i = 1; i <= this.count && candidates !== 0; i++) {
        const row = this.rows[i];
        const weight = this.weights[i];
        for (
          let rest = load<u64>(this.rows.address(i) + 8 * word) & candidates;
          rest !== 0;
          rest &= rest - 1
        ) {
          const bit = 64 * word + i32(ctz(rest));
          supports[bit] += weight;
          common[bit] = v128.and(common[bit], row);
          seen[bit] = v128.or(seen[bit], row);
        }
      }
    }
  }

  @inline
  private blockerOf(bit: i32): i32 {
    if (this.supports[bit] < this.minSupport) return NEVER;
    const high = wordOf(this.common[bit], 1);
    return high !== 0 ? 127 - i32(clz(high)) : 63 - i32(clz(wordOf(this.common[bit], 0)));
  }

  nextChild(): bool {
    if (this.next === this.childCount) return false;
    this.child = this.children[this.next++];
    return true;
  }

  seek(rank: i32): void {
    this.next = 0;
    while (this.next < this.childCount && this.ranks[this.children[this.next]] < rank) this.next++;
  }

  addedRanks(out: IntList): void {
    for (let word = 0; word < 2; word++)
      for (let rest = wordOf(this.common[this.child], word); rest !== 0; rest &= rest - 1)
        out.push(this.ranks[64 * word + i32(ctz(rest))]);
  }

  /** Settles what the current child passes on. Returns the number of its live bits, or 0 if none is a candidate. */
  chooseLive(): i32 {
    const child = this.child;
    const open = v128.andnot(this.seen[child], this.common[child]);
    const lower = v128.and(open, vectorBelow(child));
    let live = v128.andnot(open, this.failed);
    for (let word = 0; word < 2; word++) {
      for (let rest = wordOf(v128.and(lower, this.failed), word); rest !== 0; rest &= rest - 1) {
        const bit = 64 * word + i32(ctz(rest));
        if (this.blockers[bit] <= child) live = v128.or(live, vectorWith(bit));
      }
    }
    this.childLive = live;
    this.childCandidates = v128.and(live, lower);
    return v128.any_true(this.childCandidates)
      ? i32(popcnt(wordOf(live, 0)) + popcnt(wordOf(live, 1)))
      : 0;
  }

  /** Loads the table of the current child into one of single words, after {@link chooseLive}. */
  narrowInto(table: WordLevel): void {
    const narrowed = this.narrowed;
    let count = 0;
    for (let word = 0; word < 2; word++) {
      for (let rest = wordOf(this.childLive, word); rest !== 0; rest &= rest - 1, count++) {
        const bit = 64 * word + i32(ctz(rest));
        narrowed[bit] = u64(1) << count;
        table.ownRanks[count] = this.ranks[bit];
      }
    }
    const candidateCount =
      popcnt(wordOf(this.childCandidates, 0)) + popcnt(wordOf(this.childCandidates, 1));
    const own = vectorWith(this.child);
    table.begin(table.ownRanks, bitsBelow(i32(candidateCount)), this.count);
    for (let i = 1; i <= this.count; i++) {
      if (!v128.any_true(v128.and(this.rows[i], own))) continue;
      const live = v128.and(this.rows[i], this.childLive);
      let row: u64 = 0;
      for (let rest = wordOf(live, 0); rest !== 0; rest &= rest - 1)
        row |= narrowed[i32(ctz(rest))];
      for (let rest = wordOf(live, 1); rest !== 0; rest &= rest - 1)
        row |= narrowed[64 + i32(ctz(rest))];
      table.append(row, this.weights[i]);
    }
    table.open();
  }
}
