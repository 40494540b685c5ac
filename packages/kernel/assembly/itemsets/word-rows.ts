// A reduced table whose rows are one word each. Their bits keep their meaning in all tables below.
import { Ints, ints, Longs, longs } from '../memory';
import { Extensions, WORD_WIDTH } from './extensions';

@unmanaged
export class WordRows {
  rankOfBit: Ints = ints(0);
  rows: Longs = longs(0);
  weights: Longs = longs(0);
  count: i32 = 0;
  /** The bits of the extensions: all of them, and each by its number. */
  frequent: u64 = 0;
  bitOf: Ints = ints(WORD_WIDTH);
  /** All 0 between two calls. */
  tallies: Longs = longs(WORD_WIDTH);

  begin(rankOfBit: Ints, mostRows: i32): void {
    this.rankOfBit = rankOfBit;
    this.rows = this.rows.withRoom(mostRows + 1);
    this.weights = this.weights.withRoom(mostRows + 1);
    this.count = 0;
  }

  /** Adds a row, or merges it into the last one if they are equal. */
  @inline
  append(row: u64, weight: u64): void {
    if (row === 0) return;
    const last = this.count - 1;
    if (last >= 0 && this.rows[last] === row) this.weights[last] += weight;
    else {
      this.rows[last + 1] = row;
      this.weights[last + 1] = weight;
      this.count++;
    }
  }

  /** Takes the rows that `source` has for one of its extensions. Returns the bits that they may have. */
  take(source: WordRows, extension: i32): u64 {
    const bit = u64(1) << source.bitOf[extension];
    const candidates = source.frequent & (bit - 1);
    const rows = source.rows;
    const weights = source.weights;
    this.begin(source.rankOfBit, source.count);
    for (let i = 0, end = source.count; i < end; i++)
      if (rows[i] & bit) this.append(rows[i] & candidates, weights[i]);
    return candidates;
  }

  /** Lists those of the `candidates` whose rows weigh `least` or more. */
  findExtensions(candidates: u64, least: u64, extensions: Extensions): void {
    const rows = this.rows;
    const tallies = this.tallies;
    for (let i = 0, end = this.count; i < end; i++) {
      const weight = this.weights[i];
      for (let rest = rows[i]; rest !== 0; rest &= rest - 1) tallies[i32(ctz(rest))] += weight;
    }
    extensions.count = 0;
    this.frequent = 0;
    for (let rest = candidates; rest !== 0; rest &= rest - 1) {
      const bit = i32(ctz(rest));
      if (tallies[bit] >= least) {
        this.frequent |= u64(1) << bit;
        this.bitOf[extensions.count] = bit;
        extensions.add(this.rankOfBit[bit], tallies[bit]);
      }
      tallies[bit] = 0;
    }
  }

  /** Notes that the bits below `count` are the extensions, in order. */
  keepAll(count: i32): void {
    this.frequent = count === WORD_WIDTH ? ~u64(0) : (u64(1) << count) - 1;
    for (let bit = 0; bit < count; bit++) this.bitOf[bit] = bit;
  }
}
