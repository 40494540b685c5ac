import { IntList, range } from '@hassekit/set/internal';
import { BIT_WIDTH, BitLevel } from './bit-level.js';
import type { Excerpt, Level, Levels } from './level.js';
import { ListLevel } from './list-level.js';
import type { RootTable } from './root-table.js';
import { WORD_WIDTH, WordLevel } from './word-level.js';

/**
 * An independent share of the search: the subtrees of those children of one concept whose generators
 * have ranks from `from` to before `to`. `path` holds the generators that lead from the top to that
 * concept. A task is plain data, and means the same to every miner of the same table.
 */
export interface Task {
  readonly path: readonly number[];
  readonly from: number;
  readonly to: number;
}

/** The most live attributes for rows of one word and of several. Tests lower them. */
export interface Widths {
  readonly word: number;
  readonly bits: number;
}

class LevelPool implements Levels {
  readonly word: WordLevel;
  readonly bits: BitLevel;
  readonly #list: ListLevel;

  constructor(
    minSupport: number,
    readonly widths: Widths,
  ) {
    this.word = new WordLevel(minSupport);
    this.bits = new BitLevel(minSupport, widths.word);
    this.#list = new ListLevel(minSupport);
  }

  load(excerpt: Excerpt): Level {
    if (excerpt.liveCount <= this.widths.word) return this.word.load(excerpt);
    if (excerpt.liveCount <= this.widths.bits) return this.bits.load(excerpt);
    return this.#list.load(excerpt);
  }
}

/**
 * A cursor over the concepts below the top that have at least the table's `minSupport`, depth first.
 * A concept comes after all that are above it. Memory follows the depth, not the number of concepts.
 */
export class Miner {
  readonly #pools: LevelPool[] = [];
  readonly #levels: Level[];
  /** The level whose current child is the current concept. */
  #depth = 0;
  #hasCurrent = false;
  #task: Task;
  /** The number of levels that still stand at the child whose table the next level holds. */
  #settled = 0;
  /** The intent as it was last asked for, its length before each level, and the number of levels that have not moved since. */
  readonly #intent = new IntList();
  readonly #lengths: number[];
  #unmoved = 0;

  /** Starts on the whole search. */
  constructor(
    readonly table: RootTable,
    readonly widths: Widths = { word: WORD_WIDTH, bits: BIT_WIDTH },
  ) {
    const { rows, weights, attributes } = table;
    const ranks = range(attributes.length);
    this.#levels = [
      this.#pool(0).load({
        source: { starts: rows.starts, items: rows.items, weights },
        rows: range(rows.count),
        from: 0,
        to: rows.count,
        renaming: ranks,
        ranks,
        liveCount: ranks.length,
        candidateCount: ranks.length,
      }),
    ];
    for (const attribute of table.shared) this.#intent.push(attribute);
    this.#lengths = [table.shared.length];
    this.#task = { path: [], from: 0, to: ranks.length };
  }

  /** The number of objects of the current concept. */
  get support(): number {
    return this.#levels[this.#depth].support;
  }

  /** The rank that made the current concept from its parent in the search. */
  get generator(): number {
    return this.#levels[this.#depth].generator;
  }

  /** The number of steps from the top to the current concept. */
  get depth(): number {
    return this.#depth + 1;
  }

  /** The attributes of the current concept, in no order. The next call builds on this list, so it must stay as it is. */
  intent(): IntList {
    const { attributes } = this.table;
    const intent = this.#intent;
    const start = (intent.length = this.#lengths[this.#unmoved]);
    for (; this.#unmoved <= this.#depth; this.#lengths[++this.#unmoved] = intent.length)
      this.#levels[this.#unmoved].addedRanks(intent);
    for (let i = start; i < intent.length; i++) intent.items[i] = attributes[intent.items[i]];
    return intent;
  }

  /** Moves to the next concept of the task. False when it is done. */
  next(): boolean {
    if (this.#hasCurrent) this.#descend();
    const base = this.#task.path.length;
    for (; this.#depth > base; this.#depth--) {
      if (!this.#levels[this.#depth].nextChild()) continue;
      this.#unmoved = Math.min(this.#unmoved, this.#depth);
      return true;
    }
    this.#unmoved = 0;
    const level = this.#levels[base];
    this.#hasCurrent = this.#depth === base && level.nextChild() && level.generator < this.#task.to;
    if (!this.#hasCurrent) this.#depth = -1;
    return this.#hasCurrent;
  }

  /** Drops the present task and starts on `task`. The tables on a shared start of their paths are kept. */
  start(task: Task): void {
    const { path } = task;
    let kept = 0;
    while (kept < this.#settled && this.#levels[kept].generator === path[kept]) kept++;
    this.#task = task;
    this.#depth = this.#settled = kept;
    this.#hasCurrent = false;
    for (const generator of path.slice(kept)) {
      const level = this.#levels[this.#depth];
      level.seek(generator);
      if (!level.nextChild() || level.generator !== generator || !this.#descend()) {
        this.#depth = -1;
        return;
      }
    }
    this.#settled = path.length;
    this.#levels[this.#depth].seek(task.from);
  }

  /**
   * Ends the present task, and returns what was left of it as tasks. Run in order, they give the
   * concepts that `next` would have given. A task's range may be cut further, at any rank.
   */
  split(): Task[] {
    const depth = this.#depth;
    const tasks: Task[] = [];
    if (this.#hasCurrent) {
      this.#settled = depth;
      const path = this.#levels.slice(0, depth + 1).map((level) => level.generator);
      for (let length = depth + 1; length >= this.#task.path.length; length--) {
        const from = length > depth ? 0 : path[length] + 1;
        const to = length === this.#task.path.length ? this.#task.to : path[length - 1];
        if (from < to) tasks.push({ path: path.slice(0, length), from, to });
      }
    } else if (depth >= 0) {
      tasks.push(this.#task);
    }
    this.#hasCurrent = false;
    this.#depth = -1;
    return tasks;
  }

  #descend(): boolean {
    const level = this.#levels[this.#depth].descend(this.#pool(this.#depth + 1));
    if (level === undefined) return false;
    this.#levels[++this.#depth] = level;
    return true;
  }

  #pool(depth: number): LevelPool {
    if (depth === this.#pools.length) {
      this.#pools.push(new LevelPool(this.table.minSupport, this.widths));
    }
    return this.#pools[depth];
  }
}
