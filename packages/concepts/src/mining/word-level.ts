// A level of at most 32 live attributes. Its table is pairs of integers:
//
//   rows: [ bits, weight, bits, weight, … ]      bit i of a row is the attribute of rank ranks[i]
import { bitsBelow, type IntList, lowestBit, withRoom } from '@hassekit/set/internal';
import type { Excerpt, Level, Levels, WordLoader } from './level.js';

export const WORD_WIDTH = 32;

// What the pass over the rows tallies for each candidate.
const SUPPORT = 0;
/** The bits that all of its rows have: its closure. */
const COMMON = 1;
/** The bits that some of its rows have. */
const SEEN = 2;
const TALLY_SHIFT = 2;

export class WordLevel implements Level, WordLoader {
  readonly ownRanks = new Int32Array(WORD_WIDTH);
  #ranks: Int32Array = this.ownRanks;
  #rows: Int32Array = new Int32Array(0);
  #end = 0;
  readonly #tallies = new Int32Array(WORD_WIDTH << TALLY_SHIFT);
  #candidates = 0;
  #children = 0;
  #blocked = 0;
  #pending = 0;
  #child = 0;

  constructor(readonly minSupport: number) {}

  get support(): number {
    return this.#tallies[(this.#child << TALLY_SHIFT) + SUPPORT];
  }

  get generator(): number {
    return this.#ranks[this.#child];
  }

  load({ source, rows, from, to, renaming, ranks, candidateCount }: Excerpt): Level {
    const { starts, items, weights } = source;
    this.begin(ranks, candidateCount === WORD_WIDTH ? -1 : bitsBelow(candidateCount), to - from);
    for (let k = from; k < to; k++) {
      let bits = 0;
      for (let i = starts[rows[k]], end = starts[rows[k] + 1]; i < end; i++) {
        const bit = renaming[items[i]];
        bits |= (~bit >>> 31) << bit; // nothing for -1, and no branch to mispredict
      }
      this.append(bits, weights[rows[k]]);
    }
    return this.open();
  }

  begin(ranks: Int32Array, candidates: number, rowCount: number): void {
    this.#ranks = ranks;
    this.#candidates = candidates;
    if (this.#rows.length < 2 * rowCount) this.#rows = withRoom(this.#rows, 2 * rowCount);
    this.#end = 0;
  }

  append(row: number, weight: number): void {
    if ((row & this.#candidates) === 0) return;
    const rows = this.#rows;
    const end = this.#end;
    if (end > 0 && ((rows[end - 2] ^ row) & this.#candidates) === 0) {
      rows[end - 2] &= row;
      rows[end - 1] += weight;
    } else {
      rows[end] = row;
      rows[end + 1] = weight;
      this.#end = end + 2;
    }
  }

  open(): Level {
    this.#tally();
    const tallies = this.#tallies;
    let children = 0;
    let blocked = 0;
    for (let rest = this.#candidates; rest !== 0; rest &= rest - 1) {
      const bit = lowestBit(rest);
      const at = bit << TALLY_SHIFT;
      if (tallies[at + SUPPORT] < this.minSupport) continue;
      if (tallies[at + COMMON] >>> bit === 1) children |= 1 << bit;
      else blocked |= 1 << bit;
    }
    this.#pending = this.#children = children;
    this.#blocked = blocked;
    return this;
  }

  nextChild(): boolean {
    const pending = this.#pending;
    if (pending === 0) return false;
    this.#child = lowestBit(pending);
    this.#pending = pending & (pending - 1);
    return true;
  }

  seek(rank: number): void {
    let pending = this.#children;
    while (pending !== 0 && this.#ranks[lowestBit(pending)] < rank) pending &= pending - 1;
    this.#pending = pending;
  }

  addedRanks(out: IntList): void {
    const added = this.#tallies[(this.#child << TALLY_SHIFT) + COMMON];
    for (let rest = added; rest !== 0; rest &= rest - 1) out.push(this.#ranks[lowestBit(rest)]);
  }

  descend(below: Levels): Level | undefined {
    const tallies = this.#tallies;
    const child = this.#child;
    const open = tallies[(child << TALLY_SHIFT) + SEEN] & ~tallies[(child << TALLY_SHIFT) + COMMON];
    const lower = open & bitsBelow(child);
    let candidates = lower & this.#children;
    for (let rest = lower & this.#blocked; rest !== 0; rest &= rest - 1) {
      const bit = lowestBit(rest);
      if (tallies[(bit << TALLY_SHIFT) + COMMON] >>> child <= 1) candidates |= 1 << bit;
    }
    if (candidates === 0) return undefined;

    const guards = open & ~lower & (this.#children | ~this.#candidates);
    const live = candidates | guards;
    const rows = this.#rows;
    const table = below.word;
    table.begin(this.#ranks, candidates, this.#end >> 1);
    for (let at = 0, end = this.#end; at < end; at += 2) {
      if (rows[at] & (1 << child)) table.append(rows[at] & live, rows[at + 1]);
    }
    return table.open();
  }

  #tally(): void {
    const tallies = this.#tallies;
    const rows = this.#rows;
    const candidates = this.#candidates;
    for (let rest = candidates; rest !== 0; rest &= rest - 1) {
      const at = lowestBit(rest) << TALLY_SHIFT;
      tallies[at + SUPPORT] = 0;
      tallies[at + COMMON] = -1;
      tallies[at + SEEN] = 0;
    }
    for (let i = 0, end = this.#end; i < end; i += 2) {
      const row = rows[i];
      const weight = rows[i + 1];
      for (let rest = row & candidates; rest !== 0; rest &= rest - 1) {
        const at = lowestBit(rest) << TALLY_SHIFT;
        tallies[at + SUPPORT] += weight;
        tallies[at + COMMON] &= row;
        tallies[at + SEEN] |= row;
      }
    }
  }
}
