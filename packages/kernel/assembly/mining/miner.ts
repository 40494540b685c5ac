// A cursor over the concepts below the top, depth first, within one *task*: the subtrees of some children of one concept.
// Memory follows the depth, not the number of concepts.
import { IntList, Ints, range } from '../memory';
import { RankedTable } from '../table/ranked-table';
import { Excerpt } from './excerpt';
import { Level, Settings } from './level';

@unmanaged
export class Miner {
  /** The level whose current child is the current concept, and its number of levels above; -1 when the task is done. */
  level: Level;
  depth: i32 = 0;
  root: Level;
  private hasCurrent: bool = false;
  /** The depth of the task's own level, and the rank before which its children end. */
  private base: i32 = 0;
  private end: i32;
  /** The number of levels that still stand at the child whose table the next level holds. */
  private settled: i32 = 0;

  /** Starts on the whole search. */
  constructor(table: RankedTable, settings: Settings) {
    const root = new Level(settings, null);
    this.root = root;
    this.level = root;
    this.end = table.rankCount;
    const excerpt = new Excerpt();
    excerpt.starts = table.rows.starts;
    excerpt.items = table.rows.items;
    excerpt.weights = table.weights;
    excerpt.rows = range(table.rows.count);
    excerpt.to = table.rows.count;
    excerpt.renaming = excerpt.ranks = range(table.rankCount);
    excerpt.liveCount = excerpt.candidateCount = table.rankCount;
    root.load(excerpt);
  }

  /** Moves to the next concept of the task. False when it is done. */
  @inline
  next(): bool {
    if (this.hasCurrent) this.descend();
    for (; this.depth > this.base; this.depth--) {
      if (this.level.nextChild()) return true;
      this.level = changetype<Level>(this.level.above);
    }
    this.hasCurrent =
      this.depth === this.base && this.level.nextChild() && this.level.generator < this.end;
    if (!this.hasCurrent) this.depth = -1;
    return this.hasCurrent;
  }

  @inline
  private descend(): bool {
    if (!this.level.descend()) return false;
    this.level = this.level.below;
    this.depth++;
    return true;
  }

  /** Starts on the children with ranks from `from` to before `to`, of the concept that `path` leads to. Tables on the way are kept. */
  start(path: Ints, length: i32, from: i32, to: i32): void {
    this.level = this.root;
    this.depth = 0;
    while (this.depth < min(length, this.settled) && this.level.generator === path[this.depth]) {
      this.level = this.level.below;
      this.depth++;
    }
    this.settled = this.depth;
    this.base = length;
    this.end = to;
    this.hasCurrent = false;
    while (this.depth < length) {
      const generator = path[this.depth];
      this.level.seek(generator);
      if (!this.level.nextChild() || this.level.generator !== generator || !this.descend()) {
        this.depth = -1;
        return;
      }
    }
    this.settled = length;
    this.level.seek(from);
  }

  /** Ends the task. Returns the generators that lead to the current concept, if there is one. */
  stop(path: IntList): void {
    path.length = 0;
    if (this.hasCurrent) {
      this.settled = this.depth;
      for (let level = this.root; path.length <= this.depth; level = level.below)
        path.push(level.generator);
    }
    this.hasCurrent = false;
    this.depth = -1;
  }
}

export function miner(table: RankedTable, minSupport: i32, wordWidth: i32, wideWidth: i32): Miner {
  return new Miner(table, new Settings(minSupport, wordWidth, wideWidth));
}

export function startTask(miner: Miner, path: Ints, length: i32, from: i32, to: i32): void {
  miner.start(path, length, from, to);
}

export function stopTask(miner: Miner, path: IntList): void {
  miner.stop(path);
}

/** Passes over at most `most` concepts, and returns their number. */
export function countConcepts(miner: Miner, most: i32): i32 {
  let count = 0;
  while (count < most && miner.next()) count++;
  return count;
}
