// A level of at most 64 live attributes. Bit i of a row is the attribute of rank ranks[i].
import { IntList, Ints, ints, Longs, longs } from '../memory';
import { bitsBelow, Excerpt } from './excerpt';

export const WORD_WIDTH = 64;

/** Up to this many candidates, each makes its own pass over the rows, with no branch. More share one pass. */
const FEW_CANDIDATES = 14;

@unmanaged
export class WordLevel {
  /** Space for the ranks of a table that is numbered afresh. */
  ownRanks: Ints = ints(WORD_WIDTH);
  private ranks: Ints = ints(0);
  /** From place 1 on. Place 0 has no bit, so the first row never merges into it. */
  private rows: Longs = longs(0);
  private weights: Longs = longs(0);
  private count: i32 = 0;
  /** By candidate: the weight of its rows; and as a pair, the bits that some of them lack and that some have. */
  private supports: Ints = ints(WORD_WIDTH);
  private bitPairs: Longs = longs(2 * WORD_WIDTH);
  private candidates: u64 = 0;
  private children: u64 = 0;
  private blocked: u64 = 0;
  private pending: u64 = 0;
  private child: i32 = 0;

  constructor(private minSupport: i32) {}

  @inline
  get support(): i32 {
    return this.supports[this.child];
  }

  @inline
  get generator(): i32 {
    return this.ranks[this.child];
  }

  /** The bits that all rows of a candidate have: its closure. */
  @inline
  private commonTo(bit: i32): u64 {
    return ~this.bitPairs[2 * bit];
  }

  @inline
  private seenWith(bit: i32): u64 {
    return this.bitPairs[2 * bit + 1];
  }

  load(excerpt: Excerpt): void {
    const starts = excerpt.starts;
    const items = excerpt.items;
    const renaming = excerpt.renaming;
    this.begin(excerpt.ranks, bitsBelow(excerpt.candidateCount), excerpt.to - excerpt.from);
    for (let k = excerpt.from; k < excerpt.to; k++) {
      const row = excerpt.rows[k];
      let bits: u64 = 0;
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        const bit = renaming[items[i]];
        bits |= u64(bit >= 0) << bit;
      }
      this.append(bits, excerpt.weights[row]);
    }
    this.open();
  }

  /** A table is filled by `begin`, `append` for each row, and `open`. */
  @inline
  begin(ranks: Ints, candidates: u64, mostRows: i32): void {
    this.ranks = ranks;
    this.candidates = candidates;
    this.count = 0;
    if (this.rows.capacity >= mostRows + 3) return;
    this.rows = this.rows.withRoom(mostRows + 3);
    this.weights = this.weights.withRoom(mostRows + 3);
  }

  @inline
  append(row: u64, weight: u64): void {
    if ((row & this.candidates) === 0) return;
    if (((this.rows[this.count] ^ row) & this.candidates) === 0) {
      this.rows[this.count] &= row;
      this.weights[this.count] += weight;
    } else {
      this.rows[++this.count] = row;
      this.weights[this.count] = weight;
    }
  }

  /** Loads the table of the current child of `source`. It does what `append` does, with no branch to mispredict. */
  take(source: WordLevel, candidates: u64): void {
    const child = source.child;
    const open = source.seenWith(child) & ~source.commonTo(child);
    const guards = open & ~bitsBelow(child) & (source.children | ~source.candidates);
    const live = candidates | guards;
    this.begin(source.ranks, candidates, source.count);
    const rows = this.rows;
    const weights = this.weights;
    let kept = 0;
    for (let i = 1, end = source.count; i <= end; i++) {
      const row = source.rows[i];
      rows[kept + 1] = row & live;
      weights[kept + 1] = source.weights[i];
      kept += i32(row >> child) & i32((row & candidates) !== 0);
    }
    let count = 0;
    let last: u64 = 0;
    let weight: u64 = 0;
    for (let i = 1; i <= kept; i++) {
      const row = rows[i];
      const isNew = u64(((row ^ last) & candidates) !== 0);
      last = row & (last | -isNew);
      weight = weights[i] + (weight & (isNew - 1));
      count += i32(isNew);
      rows[count] = last;
      weights[count] = weight;
    }
    this.count = count;
    this.open();
  }

  open(): void {
    if (i32(popcnt(this.candidates)) <= FEW_CANDIDATES) this.tallyByCandidates();
    else this.tallyByRows();
    let children: u64 = 0;
    let frequent: u64 = 0;
    for (let rest = this.candidates; rest !== 0; rest &= rest - 1) {
      const bit = i32(ctz(rest));
      frequent |= u64(this.supports[bit] >= this.minSupport) << bit;
      children |= u64(this.commonTo(bit) >> bit === 1) << bit;
    }
    this.children = children & frequent;
    this.pending = children & frequent;
    this.blocked = frequent & ~children;
  }

  /** Two rows at a time. */
  @inline
  private tallyByCandidates(): void {
    const rows = this.rows;
    const weights = this.weights;
    rows[this.count + 1] = 0;
    for (let rest = this.candidates; rest !== 0; rest &= rest - 1) {
      const own = i64x2.splat(rest & -rest);
      let support = i64x2.splat(0);
      let lacked = support;
      let seen = support;
      for (let i = 1; i <= this.count; i += 2) {
        const pair = v128.load(rows.address(i));
        const has = i64x2.eq(v128.and(pair, own), own);
        support = i64x2.add(support, v128.and(has, v128.load(weights.address(i))));
        lacked = v128.or(lacked, v128.andnot(has, pair));
        seen = v128.or(seen, v128.and(has, pair));
      }
      const bit = i32(ctz(rest));
      this.supports[bit] = i32(i64x2.extract_lane(support, 0) + i64x2.extract_lane(support, 1));
      v128.store(
        this.bitPairs.address(2 * bit),
        v128.or(i64x2.shuffle(lacked, seen, 0, 2), i64x2.shuffle(lacked, seen, 1, 3)),
      );
    }
  }

  private tallyByRows(): void {
    const supports = this.supports;
    const bitPairs = this.bitPairs;
    for (let rest = this.candidates; rest !== 0; rest &= rest - 1) {
      supports[i32(ctz(rest))] = 0;
      v128.store(bitPairs.address(2 * i32(ctz(rest))), i64x2.splat(0));
    }
    for (let i = 1; i <= this.count; i++) {
      const row = this.rows[i];
      const weight = i32(this.weights[i]);
      const pair = i64x2.replace_lane(i64x2.splat(row), 0, ~row);
      for (let rest = row & this.candidates; rest !== 0; rest &= rest - 1) {
        const bit = i32(ctz(rest));
        supports[bit] += weight;
        v128.store(bitPairs.address(2 * bit), v128.or(pair, v128.load(bitPairs.address(2 * bit))));
      }
    }
  }

  @inline
  nextChild(): bool {
    const pending = this.pending;
    if (pending === 0) return false;
    this.child = i32(ctz(pending));
    this.pending = pending & (pending - 1);
    return true;
  }

  seek(rank: i32): void {
    let pending = this.children;
    while (pending !== 0 && this.ranks[i32(ctz(pending))] < rank) pending &= pending - 1;
    this.pending = pending;
  }

  @inline
  addedRanks(out: IntList): void {
    for (let rest = this.commonTo(this.child); rest !== 0; rest &= rest - 1)
      out.push(this.ranks[i32(ctz(rest))]);
  }

  /** The candidates that the current child passes on. */
  @inline
  childCandidates(): u64 {
    const child = this.child;
    const lower = this.seenWith(child) & ~this.commonTo(child) & ((u64(1) << child) - 1);
    let candidates = lower & this.children;
    for (let rest = lower & this.blocked; rest !== 0; rest &= rest - 1) {
      const bit = i32(ctz(rest));
      candidates |= u64(this.commonTo(bit) >> child <= 1) << bit;
    }
    return candidates;
  }
}
