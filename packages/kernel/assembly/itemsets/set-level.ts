// The reduced tables of a search for frequent sets, one for each set on the current path. A table has the
// set's objects, and of their attributes only those that can still extend it: frequent, and of lower rank.
import { Ints, ints, Longs, longs } from '../memory';
import { RankedTable } from '../table/ranked-table';
import { Extensions, MARK } from './extensions';
import { ListRows } from './list-rows';
import { WordRows } from './word-rows';

/** What all levels of a search share. */
@unmanaged
class Shared {
  least: u64 = 0;
  /** By the numbers of the table above, and all 0 between two loads: weights, new numbers plus 1, and bits. */
  tallies: Longs;
  renaming: Ints;
  bits: Longs;
  /** The number above of each extension of the last load. */
  frequent: Ints;

  constructor(
    rankCount: i32,
    /** The most extensions for rows of one word. */
    public wordWidth: i32,
  ) {
    this.tallies = longs(rankCount);
    this.renaming = ints(rankCount);
    this.bits = longs(rankCount);
    this.frequent = ints(rankCount);
  }
}

@unmanaged
export class SetLevel {
  extensions: Extensions = new Extensions();
  private isWord: bool = false;
  /** The root shares the rows of the ranked table. So its numbers are ranks, and the marker is among them. */
  private marker: i32 = -1;
  private words: WordRows = new WordRows();
  private lists: ListRows = new ListRows();
  private below: SetLevel | null = null;

  constructor(
    private shared: Shared,
    private isRoot: bool,
  ) {}

  /**
   * Loads the empty set of `table`, and returns its weight. The `marker` is a rank that is in no set, and
   * whose objects alone count towards `minSupport`; or -1.
   */
  loadRoot(table: RankedTable, minSupport: i32, marker: i32): u64 {
    const rows = table.rows;
    const tallies = this.shared.tallies;
    const weights = (this.lists.weights = this.lists.weights.withRoom(rows.count));
    let marked = marker < 0 ? table.objectCount : 0;
    for (let row = 0; row < rows.count; row++) {
      const hasMarker = marker >= 0 && rows.has(row, marker);
      if (hasMarker) marked += table.weights[row];
      const weight = (marker < 0 || hasMarker ? MARK + 1 : 1) * table.weights[row];
      weights[row] = weight;
      for (let i = rows.starts[row], end = rows.starts[row + 1]; i < end; i++)
        tallies[rows.items[i]] += weight;
    }
    if (marker >= 0) tallies[marker] = 0;
    this.shared.least = MARK * minSupport;
    this.marker = marker;
    this.lists.items = rows.items;
    this.lists.starts = rows.starts;
    this.lists.deliver(rows.count, table.rankCount);
    this.findExtensions(table.rankCount, null);
    return MARK * marked + table.objectCount;
  }

  /** The level of one extension. It takes the place of the last one that descended from this. If it `isLast`, nothing will descend from it. */
  descend(extension: i32, isLast: bool): SetLevel {
    if (this.below === null) this.below = new SetLevel(this.shared, false);
    const below = changetype<SetLevel>(this.below);
    if (this.isWord) {
      below.isWord = true;
      const candidates = below.words.take(this.words, extension);
      below.words.findExtensions(candidates, this.shared.least, below.extensions);
    } else below.loadFrom(this, this.isRoot ? this.extensions.ranks[extension] : extension, isLast);
    return below;
  }

  /** Takes what comes before `number` in the lists of the level `above`. */
  private loadFrom(above: SetLevel, number: i32, isLast: bool): void {
    const shared = this.shared;
    const source = above.lists;
    const length = source.tally(number, shared.tallies);
    if (above.marker >= 0) shared.tallies[above.marker] = 0;
    const count = this.findExtensions(number, above.isRoot ? null : above.extensions.ranks);
    this.isWord = count <= shared.wordWidth;
    if (isLast || count < 2) return;
    if (this.isWord) this.copyWords(source, number);
    else this.copyLists(source, number, length);
  }

  private copyWords(source: ListRows, number: i32): void {
    const bits = this.shared.bits;
    const frequent = this.shared.frequent;
    const count = this.extensions.count;
    for (let i = 0; i < count; i++) bits[frequent[i]] = u64(1) << i;
    this.words.begin(this.extensions.ranks, source.rowsOf(number));
    source.copyWords(number, bits, this.words);
    this.words.keepAll(count);
    for (let i = 0; i < count; i++) bits[frequent[i]] = 0;
  }

  private copyLists(source: ListRows, number: i32, length: i32): void {
    const renaming = this.shared.renaming;
    const frequent = this.shared.frequent;
    const count = this.extensions.count;
    for (let i = 0; i < count; i++) renaming[frequent[i]] = i + 1;
    this.lists.deliver(source.copyLists(number, length, renaming, this.lists), count);
    for (let i = 0; i < count; i++) renaming[frequent[i]] = 0;
  }

  /** Lists the frequent numbers below `width`, by their `ranks` if they are none themselves, and counts them. */
  private findExtensions(width: i32, ranks: Ints | null): i32 {
    const tallies = this.shared.tallies;
    const frequent = this.shared.frequent;
    const least = this.shared.least;
    let count = 0;
    for (let item = 0; item < width; item++) {
      frequent[count] = item;
      count += i32(tallies[item] >= least);
    }
    this.extensions.begin(count);
    for (let i = 0; i < count; i++)
      this.extensions.add(ranks ? ranks[frequent[i]] : frequent[i], tallies[frequent[i]]);
    memory.fill(tallies.address(0), 0, usize(width) << 3);
    return count;
  }
}

export function firstLevel(rankCount: i32, wordWidth: i32): SetLevel {
  return new SetLevel(new Shared(rankCount, wordWidth), true);
}

// For a search that the host steers.

export function openSets(table: RankedTable, minSupport: i32, wordWidth: i32): SetLevel {
  const level = firstLevel(table.rankCount, wordWidth);
  level.loadRoot(table, minSupport, -1);
  return level;
}

export function descendSets(level: SetLevel, extension: i32): SetLevel {
  return level.descend(extension, false);
}

export function extensionCount(level: SetLevel): i32 {
  return level.extensions.count;
}

export function extensionRank(level: SetLevel, extension: i32): i32 {
  return level.extensions.ranks[extension];
}

export function extensionSupport(level: SetLevel, extension: i32): i32 {
  return i32(level.extensions.weights[extension]);
}
