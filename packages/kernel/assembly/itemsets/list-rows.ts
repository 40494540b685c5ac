// A reduced table of any width. A row lists extensions by their numbers, ascending, and each extension has a
// bucket of its rows, as in LCM. What a row has *before* an extension is its part in the table below.
//
//   items:   [ row 0 | row 1 | … ]                        row r starts at starts[r]
//   buckets: [ rows of extension 0 | of 1 | … ]           bucket e starts at bucketStarts[e]
import { Ints, ints, Longs, longs } from '../memory';
import { WordRows } from './word-rows';

@unmanaged
export class ListRows {
  items: Ints = ints(0);
  starts: Ints = ints(0);
  weights: Longs = longs(0);
  private buckets: Ints = ints(0);
  private bucketStarts: Ints = ints(0);

  @inline
  rowsOf(extension: i32): i32 {
    return this.bucketStarts[extension + 1] - this.bucketStarts[extension];
  }

  /** Adds the weight of each row of `extension` to the `tallies` of the items before it. Returns their number. */
  tally(extension: i32, tallies: Longs): i32 {
    const items = this.items;
    let length = 0;
    for (let k = this.bucketStarts[extension], to = this.bucketStarts[extension + 1]; k < to; k++) {
      const row = this.buckets[k];
      const weight = this.weights[row];
      const start = this.starts[row];
      let i = start;
      for (let item = items[i]; item < extension; item = items[++i]) tallies[item] += weight;
      length += i - start;
    }
    return length;
  }

  /** Appends each row of `extension` to `table`, as the union of the `bits` of the items before it. */
  copyWords(extension: i32, bits: Longs, table: WordRows): void {
    const items = this.items;
    for (let k = this.bucketStarts[extension], to = this.bucketStarts[extension + 1]; k < to; k++) {
      const row = this.buckets[k];
      let word: u64 = 0;
      for (let i = this.starts[row], item = items[i]; item < extension; item = items[++i])
        word |= bits[item];
      // One extension alone gives no pair.
      if (word & (word - 1)) table.append(word, this.weights[row]);
    }
  }

  /** The same for a `table` of lists, under a `renaming` to new numbers plus 1, or 0 to drop an item. Returns the number of rows. */
  copyLists(extension: i32, length: i32, renaming: Ints, table: ListRows): i32 {
    const given = this.items;
    const items = (table.items = table.items.withRoom(length + 1));
    const starts = (table.starts = table.starts.withRoom(this.rowsOf(extension) + 1));
    const weights = (table.weights = table.weights.withRoom(this.rowsOf(extension)));
    let rowCount = 0;
    for (let k = this.bucketStarts[extension], to = this.bucketStarts[extension + 1]; k < to; k++) {
      const row = this.buckets[k];
      let end = starts[rowCount];
      for (let i = this.starts[row], item = given[i]; item < extension; item = given[++i]) {
        const renamed = renaming[item];
        items[end] = renamed - 1;
        end += i32(renamed > 0); // no branch to mispredict
      }
      if (end - starts[rowCount] < 2) continue;
      weights[rowCount] = this.weights[row];
      starts[++rowCount] = end;
    }
    return rowCount;
  }

  /** Fills the buckets of `width` extensions. Nothing comes before the first of a row, so that does without the row. */
  deliver(rowCount: i32, width: i32): void {
    const items = this.items;
    const starts = this.starts;
    const buckets = (this.buckets = this.buckets.withRoom(starts[rowCount]));
    // While it is filled, bucket e has reached `next[e + 1]`, which ends as the start of bucket e + 1.
    const next = (this.bucketStarts = this.bucketStarts.zeroed(width + 2));
    for (let i = 0, end = starts[rowCount]; i < end; i++) next[items[i] + 2]++;
    for (let row = 0; row < rowCount; row++)
      if (starts[row] < starts[row + 1]) next[items[starts[row]] + 2]--;
    for (let extension = 0; extension < width; extension++)
      next[extension + 2] += next[extension + 1];
    for (let row = 0; row < rowCount; row++)
      for (let i = starts[row] + 1, end = starts[row + 1]; i < end; i++)
        buckets[next[items[i] + 1]++] = row;
  }
}
