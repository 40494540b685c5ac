import { Ints, Longs, longs } from '../memory';
import { Lists } from '../table/lists';

/** Rows of bits, each padded to a multiple of 128. */
@unmanaged
export class BitMatrix {
  /** The words of 64 bits in a row. */
  words: i32;
  private cells: Longs;

  constructor(rowCount: i32, width: i32) {
    const words = ((width + 127) >> 7) << 1;
    this.words = words;
    this.cells = longs(i32(min(i64(rowCount) * words, i64(i32.MAX_VALUE))));
  }

  @inline
  row(row: i32): Longs {
    return changetype<Longs>(this.cells.address(row * this.words));
  }

  @inline
  set(row: i32, column: i32): void {
    this.row(row)[column >> 6] |= u64(1) << u64(column);
  }

  /** Sets the first `count` bits of a row. */
  fill(row: i32, count: i32): void {
    for (let word = 0; word < count >> 6; word++) this.row(row)[word] = u64.MAX_VALUE;
    if ((count & 63) !== 0) this.row(row)[count >> 6] = (u64(1) << u64(count)) - 1;
  }
}

/** For each of `members`, which ascend, the bits of the `lists` that have it; or with `lacks`, of those that do not. */
export function holdersOf(members: Ints, lists: Lists, lacks: bool): BitMatrix {
  const holders = new BitMatrix(members.capacity, lists.count);
  for (let list = 0; list < lists.count; list++) {
    let at = lists.starts[list];
    const end = lists.starts[list + 1];
    for (let member = 0; member < members.capacity; member++) {
      while (at < end && lists.items[at] < members[member]) at++;
      if ((at < end && lists.items[at] === members[member]) !== lacks) holders.set(member, list);
    }
  }
  return holders;
}

/** `matrix` has `rowCount` rows of `width` bits. */
export function transposed(matrix: BitMatrix, rowCount: i32, width: i32): BitMatrix {
  const result = new BitMatrix(width, rowCount);
  for (let row = 0; row < rowCount; row++)
    for (let word = 0; word < matrix.words; word++)
      for (let rest = matrix.row(row)[word]; rest !== 0; rest &= rest - 1)
        result.set((word << 6) + i32(ctz(rest)), row);
  return result;
}
