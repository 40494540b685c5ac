// The layout of a bit level's tallies, and its two loops unrolled for rows of two words.
//
// Each loop is a function with nothing after it. V8 may compile a long first call in mid-loop, and
// code that has not run by then can leave the function slow for good.
import { lowestBit } from '@hassekit/set/internal';

export const MAX_WORDS = 4;

export const SUPPORT = 0;
/** The bits that all of a candidate's rows have: its closure. */
export const COMMON = 1;
/** The bits that some of its rows have. */
export const SEEN = COMMON + MAX_WORDS;
export const TALLY = SEEN + MAX_WORDS;

/** Writes to `rows` those of `source` that have `bit`, masked and merged. Returns their end. */
export function copyTwo(
  source: Int32Array,
  sourceEnd: number,
  bit: number,
  mask: Int32Array,
  candidates: Int32Array,
  rows: Int32Array,
): number {
  const lowCandidates = candidates[0];
  const highCandidates = candidates[1];
  let end = 0;
  for (let at = 0; at < sourceEnd; at += 3) {
    if ((source[at + (bit >>> 5)] & (1 << bit)) === 0) continue;
    const low = source[at] & mask[0];
    const high = source[at + 1] & mask[1];
    if (((low & lowCandidates) | (high & highCandidates)) === 0) continue;
    if (
      end > 0 &&
      (((low ^ rows[end - 3]) & lowCandidates) | ((high ^ rows[end - 2]) & highCandidates)) === 0
    ) {
      rows[end - 3] &= low;
      rows[end - 2] &= high;
      rows[end - 1] += source[at + 2];
    } else {
      rows[end++] = low;
      rows[end++] = high;
      rows[end++] = source[at + 2];
    }
  }
  return end;
}

/** The tallies of the `candidates` in the word `c` of two. */
export function tallyTwo(
  tallies: Int32Array,
  rows: Int32Array,
  end: number,
  c: number,
  candidates: number,
): void {
  for (let rest = candidates; rest !== 0; rest &= rest - 1) {
    const bit = lowestBit(rest);
    let support = 0;
    let commonLow = -1;
    let commonHigh = -1;
    let seenLow = 0;
    let seenHigh = 0;
    for (let row = 0; row < end; row += 3) {
      const has = (rows[row + c] << (31 - bit)) >> 31; // all ones or none, and no branch to mispredict
      support = (support + (rows[row + 2] & has)) | 0;
      commonLow &= rows[row] | ~has;
      commonHigh &= rows[row + 1] | ~has;
      seenLow |= rows[row] & has;
      seenHigh |= rows[row + 1] & has;
    }
    const at = ((c << 5) | bit) * TALLY;
    tallies[at + SUPPORT] = support;
    tallies[at + COMMON] = commonLow;
    tallies[at + COMMON + 1] = commonHigh;
    tallies[at + SEEN] = seenLow;
    tallies[at + SEEN + 1] = seenHigh;
  }
}
