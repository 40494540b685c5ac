// A cross table made ready for a search: each row lists the *ranks* of its attributes, ascending.
import { Ints, ints, range } from '../memory';
import { Lists } from './lists';

/** The host reads the first two fields. */
@unmanaged
export class RankedTable {
  constructor(
    public rows: Lists,
    /** For each row, the number of objects that it stands for. */
    public weights: Ints,
    public objectCount: i32,
    public rankCount: i32,
  ) {}
}

/**
 * It overwrites `items`. `rankOf` is negative for an attribute to drop. If it `merges`, the rows are distinct, not empty, and
 * sorted so that those with the same lowest ranks stand together. O(crosses).
 */
export function rankedTable(
  starts: Ints,
  items: Ints,
  objectCount: i32,
  rankOf: Ints,
  rankCount: i32,
  merges: bool,
): RankedTable {
  const columns = new Lists(starts, items, objectCount).transpose(
    rankOf,
    rankCount,
    ints(starts[objectCount]),
  );
  const weights = ints(objectCount);
  const rowOf = range(objectCount);
  for (let object = 0; object < objectCount; object++) weights[object] = 1;
  const rowCount = merges ? mergeRows(columns, objectCount, rowOf, weights) : objectCount;
  return new RankedTable(
    columns.transpose(rowOf, rowCount, items),
    weights,
    objectCount,
    rankCount,
  );
}

/** Gives one object of each distinct row its place in `rowOf`, and the others -1. Returns the number of rows. */
function mergeRows(columns: Lists, objectCount: i32, rowOf: Ints, weights: Ints): i32 {
  const blocks = new Blocks(objectCount);
  for (let rank = 0; rank < columns.count; rank++)
    blocks.split(columns.items, columns.starts[rank], columns.starts[rank + 1]);
  for (let object = 0; object < objectCount; object++) rowOf[object] = -1;
  let rowCount = 0;
  for (let at = 0; at < blocks.starts[0]; at += weights[rowCount++]) {
    const object = blocks.order[at];
    rowOf[object] = rowCount;
    weights[rowCount] = blocks.sizes[blocks.blockOf[object]];
  }
  return rowCount;
}

/** Partition refinement: the objects in blocks of equal rows so far. Block 0 has those with no attribute yet. */
@unmanaged
class Blocks {
  order: Ints;
  placeOf: Ints;
  blockOf: Ints;
  starts: Ints;
  sizes: Ints;
  hits: Ints;
  splitInto: Ints;
  count: i32 = 1;

  constructor(objectCount: i32) {
    this.order = range(objectCount);
    this.placeOf = range(objectCount);
    this.blockOf = ints(objectCount);
    this.starts = ints(objectCount + 2);
    this.sizes = ints(objectCount + 2);
    this.hits = ints(objectCount + 2);
    this.splitInto = ints(objectCount + 2);
    this.sizes[0] = objectCount;
  }

  /** Moves some `objects` to the front of their blocks, as new blocks. */
  split(objects: Ints, from: i32, to: i32): void {
    const blockOf = this.blockOf;
    const hits = this.hits;
    for (let i = from; i < to; i++) hits[blockOf[objects[i]]]++;
    for (let i = from; i < to; i++) {
      const block = blockOf[objects[i]];
      if (hits[block] > 0) {
        const isWhole = block > 0 && hits[block] === this.sizes[block];
        this.splitInto[block] = isWhole ? block : this.count++;
        this.starts[this.splitInto[block]] = this.starts[block];
        hits[block] = 0;
      }
      if (this.splitInto[block] !== block) this.move(objects[i], block);
    }
  }

  @inline
  private move(object: i32, block: i32): void {
    const front = this.starts[block]++;
    const displaced = this.order[front];
    const place = this.placeOf[object];
    this.order[place] = displaced;
    this.placeOf[displaced] = place;
    this.order[front] = object;
    this.placeOf[object] = front;
    this.blockOf[object] = this.splitInto[block];
    this.sizes[block]--;
    this.sizes[this.splitInto[block]]++;
  }
}

/** A table whose `rows` are ranked already. */
export function readyTable(
  rows: Lists,
  weights: Ints,
  objectCount: i32,
  rankCount: i32,
): RankedTable {
  return new RankedTable(rows, weights, objectCount, rankCount);
}
