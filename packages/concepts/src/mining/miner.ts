// The host's side of the kernel's search for concepts, which `assembly/mining/level.ts` explains.
import { type Address, FIELDS, Kernel, UNBOUNDED } from '@hassekit/kernel/internal';
import { type Listing, listerIn } from './listing.js';
import { KernelTable, type RootTable } from './root-table.js';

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

export interface MinerOptions {
  /** What {@link Miner.list} writes. */
  readonly listing?: Listing;
  /** The most live attributes for rows of one word and of two. Tests lower them. */
  readonly word?: number;
  readonly bits?: number;
}

/** The places in the record of a concept. Its attributes follow the head, ascending. */
export const RECORD = { support: 0, length: 1, depth: 2, generator: 3, head: 4 } as const;

/**
 * Gives the concepts below the top that have at least the table's `minSupport`, depth first and some at a time.
 * A concept comes after all that are above it. Each method that takes `most` returns how many it has passed, which
 * is 0 only when the task is done. Within a task, keep to one of them.
 */
export class Miner {
  readonly #kernel: Kernel;
  readonly #miner: Address<'Miner'>;
  readonly #intents: Address<'PathIntents'>;
  readonly #lister: Address<'Lister'> | undefined;
  /** Holds records, or a path. */
  readonly #list: Address<'IntList'>;
  readonly #path: Address<'Ints'>;
  /** Whether no concept of the task has been asked for. */
  #isFresh = true;
  #task: Task;

  /** Starts on the whole search. */
  constructor(
    readonly table: RootTable,
    { listing, word = 64, bits = 128 }: MinerOptions = {},
  ) {
    const { attributes, shared, objectCount } = table;
    const isInKernel = table instanceof KernelTable;
    const kernel = (this.#kernel = isInKernel ? table.kernel : new Kernel());
    const { call } = kernel;
    const address = isInKernel
      ? table.address
      : call.readyTable(
          kernel.putLists(table.rows),
          kernel.put(table.weights),
          objectCount,
          attributes.length,
        );
    this.#miner = call.miner(address, Math.min(table.minSupport, UNBOUNDED), word, bits);
    this.#intents = call.pathIntents(
      this.#miner,
      kernel.put(attributes),
      kernel.put(shared),
      shared.length,
    );
    this.#lister = listing && listerIn(kernel, this.#intents, listing, objectCount);
    this.#list = call.intList();
    this.#path = call.ints(attributes.length);
    this.#task = { path: [], from: 0, to: attributes.length };
  }

  count(most: number): number {
    this.#isFresh = false;
    return this.#kernel.call.countConcepts(this.#miner, most);
  }

  /** Leaves the concepts in {@link records}. */
  record(most: number): number {
    if (this.#isFresh) this.#kernel.call.followTask(this.#intents);
    this.#isFresh = false;
    return this.#kernel.call.recordConcepts(this.#intents, this.#list, most);
  }

  /** Leaves their lines in {@link text}. */
  list(most: number): number {
    const lister = this.#lister as Address<'Lister'>;
    if (this.#isFresh) this.#kernel.call.listFromTask(lister);
    this.#isFresh = false;
    return this.#kernel.call.listConcepts(lister, most);
  }

  /** Valid until the miner is next called. */
  get records(): Int32Array {
    return this.#kernel.list(this.#list);
  }

  /** Valid until the miner is next called. */
  get text(): Uint8Array {
    const [kernel, lister] = [this.#kernel, this.#lister as number];
    return kernel.bytes(
      kernel.field(lister, FIELDS.Lister.text),
      kernel.field(lister, FIELDS.Lister.length),
    );
  }

  /** Drops the present task and starts on `task`. The tables on a shared start of their paths are kept. */
  start(task: Task): void {
    const { path, from, to } = task;
    const { length } = this.table.attributes;
    // A task may come from another machine. One that is longer than any path has no concepts.
    const own = path.length <= length ? path : [];
    this.#kernel.view(this.#path, length).set(own.map((rank) => Math.min(rank, length)));
    this.#kernel.call.startTask(
      this.#miner,
      this.#path,
      own.length,
      Math.min(from, length),
      own === path ? Math.min(to, length) : 0,
    );
    this.#task = task;
    this.#isFresh = true;
  }

  /**
   * Ends the present task, and returns what was left of it as tasks. Run in order, they give the
   * concepts that it would have given. A task's range may be cut further, at any rank.
   */
  split(): Task[] {
    const task = this.#task;
    this.#kernel.call.stopTask(this.#miner, this.#list);
    const path = [...this.#kernel.list(this.#list)];
    const tasks = this.#isFresh ? [task] : [];
    this.#isFresh = false;
    for (let length = path.length; length >= task.path.length && path.length > 0; length--) {
      const from = length === path.length ? 0 : path[length] + 1;
      const to = length === task.path.length ? task.to : path[length - 1];
      if (from < to) tasks.push({ path: path.slice(0, length), from, to });
    }
    return tasks;
  }
}
