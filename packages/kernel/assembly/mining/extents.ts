// The extents on a miner's path, laid out as the intents are. Each is the part of its parent's that has the generator.
import { Cells, cells, Ints, ints, range } from '../memory';
import { Lists } from '../table/lists';

@unmanaged
export class PathExtents {
  items: Ints;
  /** The current extent is `items` from `start` to before `end`. */
  start: i32 = 0;
  end: i32 = 0;
  private ends: Ints = ints(16);
  /** By attribute: its objects as bits, once they are needed. Only a common attribute gets them. */
  private columnBits: Cells<usize>;

  constructor(
    /** The objects of each attribute. */
    private columns: Lists,
    private objectCount: i32,
  ) {
    this.items = range(objectCount);
    this.columnBits = cells<usize>(columns.count);
    this.ends[1] = objectCount;
  }

  /** Makes the extent of `depth` from the one before it. */
  enter(depth: i32, attribute: i32): void {
    this.ends = this.ends.grownTo(depth + 3);
    const from = this.ends[depth];
    const start = this.ends[depth + 1];
    const items = (this.items = this.items.grownTo(2 * start - from + 1));
    const column = this.columns.items;
    const first = this.columns.starts[attribute];
    const last = this.columns.starts[attribute + 1];
    if (last - first >= this.objectCount >> 6)
      this.end = keepSet(items, from, start, this.bitsOf(attribute));
    else if (last - first < start - from)
      this.end = intersect(column, first, last, items, from, start, items, start);
    else this.end = intersect(items, from, start, column, first, last, items, start);
    this.start = start;
    this.ends[depth + 2] = this.end;
  }

  private bitsOf(attribute: i32): Ints {
    if (this.columnBits[attribute] === 0) {
      const bits = ints((this.objectCount >> 5) + 1);
      for (let i = this.columns.starts[attribute]; i < this.columns.starts[attribute + 1]; i++)
        bits[this.columns.items[i] >> 5] |= 1 << this.columns.items[i];
      this.columnBits[attribute] = changetype<usize>(bits);
    }
    return changetype<Ints>(this.columnBits[attribute]);
  }
}

/** Writes, from `to` on, those of a stretch of `items` that are among `bits`. Returns their end. */
function keepSet(items: Ints, from: i32, to: i32, bits: Ints): i32 {
  let end = to;
  for (let i = from; i < to; i++) {
    const item = items[i];
    items[end] = item;
    end += (bits[item >> 5] >>> item) & 1;
  }
  return end;
}

/** Writes to `out`, from `at` on, what two ascending stretches share. It seeks each of the few among the many. Returns its end. */
function intersect(
  few: Ints,
  from: i32,
  to: i32,
  many: Ints,
  low: i32,
  end: i32,
  out: Ints,
  at: i32,
): i32 {
  for (let i = from; i < to && low < end; i++) {
    const item = few[i];
    for (let length = end - low; length > 1; length -= length >> 1)
      low += (length >> 1) & -i32(many[low + (length >> 1)] <= item);
    out[at] = item;
    at += i32(many[low] === item);
  }
  return at;
}

export function pathExtents(columns: Lists, objectCount: i32): PathExtents {
  return new PathExtents(columns, objectCount);
}
