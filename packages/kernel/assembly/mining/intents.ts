// The intents on a miner's path, each ascending, one after the other:
//
//   items: [ top | its child | that one's child | … ]        the intent of depth d ends at ends[d + 1]
import { IntList, Ints, ints } from '../memory';
import { heapSort } from '../sorting';
import { Level } from './level';
import { Miner } from './miner';

/** Up to this many new attributes are inserted one by one. */
const MANY = 64;

@unmanaged
export class PathIntents {
  items: Ints;
  /** The current intent is `items` from `start` to before `end`. */
  start: i32 = 0;
  end: i32 = 0;
  private ends: Ints = ints(16);
  private added: IntList = new IntList();

  constructor(
    public miner: Miner,
    /** The attribute of each rank. */
    public attributes: Ints,
    shared: Ints,
    sharedCount: i32,
  ) {
    this.items = shared;
    this.ends[1] = sharedCount;
  }

  /** Follows the miner, which has just moved on by one concept. */
  @inline
  follow(): void {
    this.enter(this.miner.level, this.miner.depth);
  }

  /** Follows the miner to the start of a task. */
  followTask(): void {
    for (
      let depth = 0, level = this.miner.root;
      depth < this.miner.depth;
      depth++, level = level.below
    )
      this.enter(level, depth);
  }

  private enter(level: Level, depth: i32): void {
    const added = this.added;
    added.length = 0;
    level.addedRanks(added);
    this.ends = this.ends.grownTo(depth + 3);
    const from = this.ends[depth];
    const start = this.ends[depth + 1];
    const items = (this.items = this.items.grownTo(2 * start - from + added.length + 4));
    let end = start + (start - from);
    for (let i = from; i < start; i += 4)
      v128.store(items.address(i + start - from), v128.load(items.address(i)));
    if (added.length > MANY) this.mergeMany(start, end);
    else
      for (let k = 0; k < added.length; k++)
        insert(items, start, end + k, this.attributes[added.items[k]]);
    end += added.length;
    this.start = start;
    this.end = end;
    this.ends[depth + 2] = end;
  }

  /** A long intent is sorted as a heap, since inserting would take quadratic time. */
  private mergeMany(start: i32, end: i32): void {
    for (let k = 0; k < this.added.length; k++)
      this.items[end + k] = this.attributes[this.added.items[k]];
    heapSort(this.items, start, end + this.added.length);
  }
}

function insert(items: Ints, start: i32, end: i32, item: i32): void {
  let at = end;
  for (; at > start && items[at - 1] > item; at--) items[at] = items[at - 1];
  items[at] = item;
}

export function pathIntents(
  miner: Miner,
  attributes: Ints,
  shared: Ints,
  sharedCount: i32,
): PathIntents {
  return new PathIntents(miner, attributes, shared, sharedCount);
}

export function followTask(intents: PathIntents): void {
  intents.followTask();
}

/** A record is [ support, length of the intent, depth, generator, attributes… ]. */
const HEAD = 4;
const MOST_CELLS = 1 << 14;

/** Replaces `records` by those of at most `most` concepts, and returns their number. It is 0 only when the task is done. */
export function recordConcepts(intents: PathIntents, records: IntList, most: i32): i32 {
  const miner = intents.miner;
  let count = 0;
  records.length = 0;
  for (; count < most && records.length < MOST_CELLS && miner.next(); count++) {
    intents.follow();
    const length = intents.end - intents.start;
    const at = records.length;
    const out = (records.items = records.items.grownTo(at + HEAD + length + 4));
    out[at] = miner.level.support;
    out[at + 1] = length;
    out[at + 2] = miner.depth + 1;
    out[at + 3] = miner.level.generator;
    for (let i = 0; i < length; i += 4)
      v128.store(out.address(at + HEAD + i), v128.load(intents.items.address(intents.start + i)));
    records.length = at + HEAD + length;
  }
  return count;
}
