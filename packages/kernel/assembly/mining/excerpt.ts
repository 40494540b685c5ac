import { Ints, ints } from '../memory';

/** The part of a table of lists that makes up a child's table. */
@unmanaged
export class Excerpt {
  /** The source: row r is `items` from `starts[r]` to before `starts[r + 1]`, ascending. */
  starts: Ints = ints(0);
  items: Ints = ints(0);
  weights: Ints = ints(0);
  /** The rows to take are `rows` from `from` to before `to`. */
  rows: Ints = ints(0);
  from: i32 = 0;
  to: i32 = 0;
  /** The child's number for each of the source's, or -1 to drop it. */
  renaming: Ints = ints(0);
  /** The rank of each of the child's numbers. */
  ranks: Ints = ints(0);
  liveCount: i32 = 0;
  candidateCount: i32 = 0;
}

/** The lowest `count` bits, for any count from below 0 to past 64. */
export function bitsBelow(count: i32): u64 {
  return count >= 64 ? ~u64(0) : (u64(1) << max(count, 0)) - 1;
}
