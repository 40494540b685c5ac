// A level of 33 to 128 live attributes. With w words to a row:
//
//   rows:    [ word 0 … word w-1, weight, … ]        bit i of a row is the attribute of rank ranks[i]
//   tallies: [ support, w common words, w seen words, … ]                 one record for each bit
import {
  bitsBelow,
  hasBit,
  highestBit,
  type IntList,
  lowestBit,
  popCount,
  setBit,
  withRoom,
  wordCount,
} from '@hassekit/set/internal';
import type { BitLoader, Excerpt, Level, Levels } from './level.js';
import { COMMON, copyTwo, MAX_WORDS, SEEN, SUPPORT, TALLY, tallyTwo } from './bit-rows.js';
import { WORD_WIDTH } from './word-level.js';

export const BIT_WIDTH = 32 * MAX_WORDS;

const FEW_CANDIDATES = 6;

const EVERY_BIT = new Int32Array(MAX_WORDS).fill(-1);
/** The `blocker` of an infrequent candidate: higher than any child, so none inherits it. */
const NEVER = BIT_WIDTH;

export class BitLevel implements Level, BitLoader {
  #ranks: Int32Array = new Int32Array(0);
  #rows: Int32Array = new Int32Array(0);
  #end = 0;
  #words = 0;
  readonly #tallies = new Int32Array(BIT_WIDTH * TALLY);
  /** For each candidate, the highest bit of its closure: itself if it is canonical. */
  readonly #blocker = new Int32Array(BIT_WIDTH);
  readonly #candidates = new Int32Array(MAX_WORDS);
  /** The candidates that are blocked or infrequent. */
  readonly #failed = new Int32Array(MAX_WORDS);
  readonly #children = new Int32Array(BIT_WIDTH);
  #childCount = 0;
  #next = 0;
  #child = 0;
  // Scratch space for loading and descending.
  readonly #childCandidates = new Int32Array(MAX_WORDS);
  readonly #live = new Int32Array(MAX_WORDS);
  readonly #narrowed = new Int32Array(BIT_WIDTH);

  constructor(
    readonly minSupport: number,
    /** The most live attributes with which a child moves to one-word rows. */
    readonly wordWidth = WORD_WIDTH,
  ) {}

  get support(): number {
    return this.#tallies[this.#child * TALLY + SUPPORT];
  }

  get generator(): number {
    return this.#ranks[this.#child];
  }

  load({ source, rows, from, to, renaming, ranks, liveCount, candidateCount }: Excerpt): Level {
    const { starts, items, weights } = source;
    const bits = this.#live.fill(0);
    for (let bit = 0; bit < candidateCount; bit++) setBit(bits, bit);
    this.begin(ranks, bits, wordCount(liveCount), to - from);
    for (let k = from; k < to; k++) {
      for (let w = 0; w < MAX_WORDS; w++) bits[w] = 0;
      for (let i = starts[rows[k]], end = starts[rows[k] + 1]; i < end; i++) {
        if (renaming[items[i]] >= 0) setBit(bits, renaming[items[i]]);
      }
      this.append(bits, 0, EVERY_BIT, weights[rows[k]]);
    }
    return this.open();
  }

  begin(ranks: Int32Array, candidates: Int32Array, words: number, rowCount: number): void {
    this.#ranks = ranks;
    this.#words = words;
    for (let w = 0; w < words; w++) this.#candidates[w] = candidates[w];
    this.#rows = withRoom(this.#rows, (words + 1) * rowCount);
    this.#end = 0;
  }

  append(source: Int32Array, at: number, mask: Int32Array, weight: number): void {
    const rows = this.#rows;
    const words = this.#words;
    const end = this.#end;
    const last = end - words - 1;
    let present = 0;
    let differing = last < 0 ? 1 : 0;
    for (let w = 0; w < words; w++) {
      present |= source[at + w] & this.#candidates[w];
      if (last >= 0) differing |= (source[at + w] ^ rows[last + w]) & this.#candidates[w];
    }
    if (present === 0) return;
    if (differing === 0) {
      for (let w = 0; w < words; w++) rows[last + w] &= source[at + w];
      rows[last + words] += weight;
    } else {
      for (let w = 0; w < words; w++) rows[end + w] = source[at + w] & mask[w];
      rows[end + words] = weight;
      this.#end = end + words + 1;
    }
  }

  takeTwo(source: Int32Array, sourceEnd: number, bit: number, mask: Int32Array): Level {
    this.#end = copyTwo(source, sourceEnd, bit, mask, this.#candidates, this.#rows);
    return this.open();
  }

  open(): Level {
    if (this.#words === 2)
      for (let c = 0; c < 2; c++)
        tallyTwo(this.#tallies, this.#rows, this.#end, c, this.#candidates[c]);
    else this.#tally();
    this.#childCount = this.#next = 0;
    for (let w = 0; w < this.#words; w++) {
      this.#failed[w] = 0;
      for (let rest = this.#candidates[w]; rest !== 0; rest &= rest - 1) {
        const bit = (w << 5) | lowestBit(rest);
        this.#blocker[bit] = this.#findBlocker(bit);
        if (this.#blocker[bit] === bit) this.#children[this.#childCount++] = bit;
        else this.#failed[w] |= 1 << bit;
      }
    }
    return this;
  }

  nextChild(): boolean {
    if (this.#next === this.#childCount) return false;
    this.#child = this.#children[this.#next++];
    return true;
  }

  seek(rank: number): void {
    let next = 0;
    while (next < this.#childCount && this.#ranks[this.#children[next]] < rank) next++;
    this.#next = next;
  }

  addedRanks(out: IntList): void {
    for (let w = 0; w < this.#words; w++) {
      const added = this.#tallies[this.#child * TALLY + COMMON + w];
      for (let rest = added; rest !== 0; rest &= rest - 1) {
        out.push(this.#ranks[(w << 5) | lowestBit(rest)]);
      }
    }
  }

  descend(below: Levels): Level | undefined {
    const liveCount = this.#chooseLive();
    if (liveCount === 0) return undefined;
    // A small table of two words is done sooner than it is numbered afresh.
    const staysTwo =
      this.#words === 2 &&
      popCount(this.#childCandidates[0]) + popCount(this.#childCandidates[1]) < FEW_CANDIDATES;
    if (liveCount <= this.wordWidth && !staysTwo) return this.#descendToWord(below);
    const rows = this.#rows;
    const words = this.#words;
    const childWord = this.#child >>> 5;
    const childBit = 1 << this.#child;
    const table = below.bits;
    table.begin(this.#ranks, this.#childCandidates, words, this.#end / (words + 1));
    if (words === 2) return table.takeTwo(rows, this.#end, this.#child, this.#live);
    for (let at = 0, end = this.#end; at < end; at += words + 1) {
      if (rows[at + childWord] & childBit) table.append(rows, at, this.#live, rows[at + words]);
    }
    return table.open();
  }

  /** Sets the current child's candidates and live bits. Counts the latter; 0 for no candidates. */
  #chooseLive(): number {
    const child = this.#child;
    const at = child * TALLY;
    let anyCandidate = 0;
    let liveCount = 0;
    for (let w = 0; w < this.#words; w++) {
      const open = this.#tallies[at + SEEN + w] & ~this.#tallies[at + COMMON + w];
      const lower = w < child >>> 5 ? open : w === child >>> 5 ? open & bitsBelow(child & 31) : 0;
      let live = open & ~this.#failed[w];
      for (let rest = lower & this.#failed[w]; rest !== 0; rest &= rest - 1) {
        if (this.#blocker[(w << 5) | lowestBit(rest)] <= child) live |= rest & -rest;
      }
      anyCandidate |= this.#childCandidates[w] = live & lower;
      liveCount += popCount((this.#live[w] = live));
    }
    return anyCandidate === 0 ? 0 : liveCount;
  }

  #descendToWord(below: Levels): Level {
    const rows = this.#rows;
    const words = this.#words;
    const live = this.#live;
    const narrowed = this.#narrowed;
    const table = below.word;
    let candidates = 0;
    for (let w = 0, count = 0; w < words; w++) {
      for (let rest = live[w]; rest !== 0; rest &= rest - 1, count++) {
        const bit = (w << 5) | lowestBit(rest);
        narrowed[bit] = 1 << count;
        table.ownRanks[count] = this.#ranks[bit];
        if (hasBit(this.#childCandidates, bit)) candidates |= 1 << count;
      }
    }
    table.begin(table.ownRanks, candidates, this.#end / (words + 1));
    const childWord = this.#child >>> 5;
    const childBit = 1 << this.#child;
    for (let at = 0, end = this.#end; at < end; at += words + 1) {
      if ((rows[at + childWord] & childBit) === 0) continue;
      let row = 0;
      for (let w = 0; w < words; w++) {
        for (let rest = rows[at + w] & live[w]; rest !== 0; rest &= rest - 1) {
          row |= narrowed[(w << 5) | lowestBit(rest)];
        }
      }
      table.append(row, rows[at + words]);
    }
    return table.open();
  }

  #findBlocker(bit: number): number {
    const at = bit * TALLY;
    if (this.#tallies[at + SUPPORT] < this.minSupport) return NEVER;
    let w = this.#words - 1;
    while (this.#tallies[at + COMMON + w] === 0) w--;
    return (w << 5) | highestBit(this.#tallies[at + COMMON + w]);
  }

  #tally(): void {
    const tallies = this.#tallies;
    const rows = this.#rows;
    const words = this.#words;
    for (let c = 0; c < words; c++) {
      for (let rest = this.#candidates[c]; rest !== 0; rest &= rest - 1) {
        const at = ((c << 5) | lowestBit(rest)) * TALLY;
        tallies[at + SUPPORT] = 0;
        for (let w = 0; w < words; w++) {
          tallies[at + COMMON + w] = -1;
          tallies[at + SEEN + w] = 0;
        }
      }
    }
    for (let row = 0, end = this.#end; row < end; row += words + 1) {
      for (let c = 0; c < words; c++) {
        for (let rest = rows[row + c] & this.#candidates[c]; rest !== 0; rest &= rest - 1) {
          const at = ((c << 5) | lowestBit(rest)) * TALLY;
          tallies[at + SUPPORT] += rows[row + words];
          for (let w = 0; w < words; w++) {
            tallies[at + COMMON + w] &= rows[row + w];
            tallies[at + SEEN + w] |= rows[row + w];
          }
        }
      }
    }
  }
}
