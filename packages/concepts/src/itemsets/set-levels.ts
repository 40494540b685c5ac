// The reduced tables of a search for all frequent sets, one for each set on the current path. A table has
// the set's objects, and of their attributes only those that can still extend it: frequent, and of lower rank.
//
// A weight holds two counts: of all objects, and above it, of the *marked* ones, which decide what is frequent.
import { bitsBelow, lowestBit, sortStretch, withRoom } from '@hassekit/set/internal';

/** The weight of a marked object is this and 1. Both counts stay exact up to 67 million objects. */
export const MARK = 2 ** 26;
const WORD_WIDTH = 32;
const NONE = new Int32Array(0);

const withFloats = (array: Float64Array, length: number): Float64Array =>
  length <= array.length ? array : new Float64Array(2 * length);

export interface SetLevel {
  /** The extensions of the set: their number, and the rank and the weight of each, by ascending rank. */
  readonly count: number;
  readonly ranks: Int32Array;
  readonly weights: Float64Array;
  /** The level of one extension, in one of `below`. If it `isLast`, nothing will descend from it. */
  descend(extension: number, below: SetLevels, isLast: boolean): SetLevel;
}

/** The reusable levels of one depth. */
export class SetLevels {
  readonly word: WordSets;
  readonly list: ListSets;

  constructor(
    minSupport: number,
    readonly wordWidth = WORD_WIDTH,
  ) {
    this.word = new WordSets(minSupport * MARK);
    this.list = new ListSets(minSupport * MARK);
  }
}

/** A row is one word. Its bits keep their meaning in all levels below. */
class WordSets implements SetLevel {
  count = 0;
  readonly ranks = new Int32Array(WORD_WIDTH);
  readonly weights = new Float64Array(WORD_WIDTH);
  #rankOfBit: Int32Array = NONE;
  readonly #bitOf = new Int32Array(WORD_WIDTH);
  #frequent = 0;
  #rows: Int32Array = NONE;
  #rowWeights: Float64Array = new Float64Array(0);
  #rowCount = 0;
  readonly #tallies = new Float64Array(WORD_WIDTH);

  constructor(readonly least: number) {}

  begin(rankOfBit: Int32Array, rowCount: number): void {
    this.#rankOfBit = rankOfBit;
    this.#rows = withRoom(this.#rows, rowCount);
    this.#rowWeights = withFloats(this.#rowWeights, rowCount);
    this.#rowCount = 0;
  }

  append(row: number, weight: number): void {
    const last = this.#rowCount - 1;
    if (row === 0) return;
    if (last >= 0 && this.#rows[last] === row) this.#rowWeights[last] += weight;
    else {
      this.#rows[last + 1] = row;
      this.#rowWeights[last + 1] = weight;
      this.#rowCount++;
    }
  }

  open(candidates: number): SetLevel {
    const rows = this.#rows;
    const rowWeights = this.#rowWeights;
    const tallies = this.#tallies;
    for (let i = 0, end = this.#rowCount; i < end; i++) {
      const weight = rowWeights[i];
      for (let rest = rows[i]; rest !== 0; rest &= rest - 1) tallies[lowestBit(rest)] += weight;
    }
    this.count = this.#frequent = 0;
    for (let rest = candidates; rest !== 0; rest &= rest - 1) {
      const bit = lowestBit(rest);
      if (tallies[bit] >= this.least) {
        this.#frequent |= 1 << bit;
        this.#bitOf[this.count] = bit;
        this.ranks[this.count] = this.#rankOfBit[bit];
        this.weights[this.count++] = tallies[bit];
      }
      tallies[bit] = 0;
    }
    return this;
  }

  descend(extension: number, { word }: SetLevels): SetLevel {
    const bit = this.#bitOf[extension];
    const candidates = this.#frequent & bitsBelow(bit);
    const rows = this.#rows;
    const rowWeights = this.#rowWeights;
    word.begin(this.#rankOfBit, this.#rowCount);
    for (let i = 0, end = this.#rowCount; i < end; i++)
      if (rows[i] & (1 << bit)) word.append(rows[i] & candidates, rowWeights[i]);
    return word.open(candidates);
  }
}

/** Rows of ascending numbers, with the weight of each. */
export interface WeightedRows {
  readonly starts: Int32Array;
  readonly items: Int32Array;
  readonly rowWeights: Float64Array;
  /** The rank of each number. */
  readonly ranks: Int32Array;
}

/** A row is a list of extensions. Each extension has a bucket of its rows, as in LCM. */
class ListSets implements SetLevel, WeightedRows {
  count = 0;
  ranks: Int32Array = NONE;
  weights: Float64Array = new Float64Array(0);
  starts: Int32Array = NONE;
  items: Int32Array = NONE;
  rowWeights: Float64Array = new Float64Array(0);
  #buckets: Int32Array = NONE;
  #bucketEnds: Int32Array = NONE;
  #tallies: Float64Array = new Float64Array(0);
  #frequent: Int32Array = NONE;
  #renaming: Int32Array = NONE;

  constructor(readonly least: number) {}

  descend(extension: number, below: SetLevels, isLast: boolean): SetLevel {
    const rows = this.#buckets.subarray(
      extension === 0 ? 0 : this.#bucketEnds[extension - 1],
      this.#bucketEnds[extension],
    );
    return below.list.load(this, rows, extension, below, isLast);
  }

  /** Takes the numbers below `end` in some `rows` of `source`. Where few are frequent, the word level of `own` holds the table. */
  load(
    source: WeightedRows,
    rows: Int32Array,
    end: number,
    own: SetLevels,
    isLast: boolean,
  ): SetLevel {
    this.#tallies = withFloats(this.#tallies, end).fill(0, 0, end);
    this.#frequent = withRoom(this.#frequent, end);
    const count = (this.count = tallyRows(
      source,
      rows,
      end,
      this.least,
      this.#tallies,
      this.#frequent,
    ));
    this.#list(source.ranks);
    if (isLast || count < 2) return this;
    this.#renaming = withRoom(this.#renaming, end).fill(-1, 0, end);
    for (let i = 0; i < count; i++) this.#renaming[this.#frequent[i]] = i;
    if (count <= own.wordWidth) return this.#copyWords(source, rows, end, own.word);
    this.#deliver(this.#copyLists(source, rows, end));
    return this;
  }

  #list(ranks: Int32Array): void {
    const { count } = this;
    const frequent = this.#frequent;
    sortStretch(frequent, 0, count);
    this.ranks = withRoom(this.ranks, count);
    this.weights = withFloats(this.weights, count);
    for (let i = 0; i < count; i++) {
      this.ranks[i] = ranks[frequent[i]];
      this.weights[i] = this.#tallies[frequent[i]];
    }
  }

  #copyWords(
    { starts, items, rowWeights }: WeightedRows,
    rows: Int32Array,
    end: number,
    word: WordSets,
  ): SetLevel {
    const renaming = this.#renaming;
    word.begin(this.ranks, rows.length);
    for (let k = 0; k < rows.length; k++) {
      let bits = 0;
      for (let i = starts[rows[k]], stop = starts[rows[k] + 1]; i < stop && items[i] < end; i++) {
        const bit = renaming[items[i]];
        bits |= (~bit >>> 31) << bit; // nothing for -1, and no branch to mispredict
      }
      word.append(bits, rowWeights[rows[k]]);
    }
    return word.open(this.count === WORD_WIDTH ? -1 : bitsBelow(this.count));
  }

  /** Returns the number of rows kept. One with a single extension can give no pair, so it goes. */
  #copyLists(source: WeightedRows, rows: Int32Array, end: number): number {
    const renaming = this.#renaming;
    let itemCount = 0;
    for (let k = 0; k < rows.length; k++)
      itemCount += source.starts[rows[k] + 1] - source.starts[rows[k]];
    const items = (this.items = withRoom(this.items, itemCount + 1));
    const starts = (this.starts = withRoom(this.starts, rows.length + 1));
    const rowWeights = (this.rowWeights = withFloats(this.rowWeights, rows.length));
    let rowCount = 0;
    for (let k = 0; k < rows.length; k++) {
      let at = starts[rowCount];
      for (
        let i = source.starts[rows[k]], stop = source.starts[rows[k] + 1];
        i < stop && source.items[i] < end;
        i++
      ) {
        items[at] = renaming[source.items[i]];
        at += ~items[at] >>> 31;
      }
      if (at - starts[rowCount] < 2) continue;
      rowWeights[rowCount] = source.rowWeights[rows[k]];
      starts[++rowCount] = at;
    }
    return rowCount;
  }

  /** A row's first extension has no lower one there, so its bucket does without that row. */
  #deliver(rowCount: number): void {
    const { starts, items, count } = this;
    const buckets = (this.#buckets = withRoom(this.#buckets, starts[rowCount]));
    const ends = (this.#bucketEnds = withRoom(this.#bucketEnds, count).fill(0, 0, count));
    countBuckets(starts, items, rowCount, ends);
    for (let extension = 0, start = 0; extension < count; extension++) {
      const length = ends[extension];
      ends[extension] = start;
      start += length;
    }
    fillBuckets(starts, items, rowCount, ends, buckets);
  }
}

/** Weighs the numbers below `end` in `rows`, and lists those that reach `least`. Returns how many do. */
function tallyRows(
  { starts, items, rowWeights }: WeightedRows,
  rows: Int32Array,
  end: number,
  least: number,
  tallies: Float64Array,
  frequent: Int32Array,
): number {
  let count = 0;
  for (let k = 0; k < rows.length; k++) {
    const weight = rowWeights[rows[k]];
    for (let i = starts[rows[k]], stop = starts[rows[k] + 1]; i < stop; i++) {
      const item = items[i];
      if (item >= end) break;
      const before = tallies[item];
      tallies[item] = before + weight;
      if (before + weight >= least && before < least) frequent[count++] = item;
    }
  }
  return count;
}

function countBuckets(
  starts: Int32Array,
  items: Int32Array,
  rowCount: number,
  sizes: Int32Array,
): void {
  for (let row = 0; row < rowCount; row++)
    for (let i = starts[row] + 1, end = starts[row + 1]; i < end; i++) sizes[items[i]]++;
}

function fillBuckets(
  starts: Int32Array,
  items: Int32Array,
  rowCount: number,
  next: Int32Array,
  buckets: Int32Array,
): void {
  for (let row = 0; row < rowCount; row++)
    for (let i = starts[row] + 1, end = starts[row + 1]; i < end; i++)
      buckets[next[items[i]]++] = row;
}
