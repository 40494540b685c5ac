// A worker's side of one search: its table, and the threads that mine its tasks.
import { type Keeping, type Slice, ThreadPool } from '@hassekit/parallel/internal';
import { HassekitError } from '@hassekit/set';
import type { Redis } from 'ioredis';
import { digestOf, keyOf } from './keys.js';
import { checkedBatch, packAnswer, unpackTable } from './wire.js';

const SLICE_MILLISECONDS = 400;

export class RunMiner {
  #pool: ThreadPool | undefined;
  /** Set to 1, it ends the slices that are being mined. */
  readonly #hunger = new Int32Array(new SharedArrayBuffer(4));
  readonly #failures = new Set<(error: Error) => void>();

  constructor(
    readonly redis: Redis,
    readonly run: { name: string; keeping: Keeping; digest: string },
    readonly threads: number,
    /** Hears how many tasks may now be answered at once. At first that is one. */
    readonly onGrowth: (capacity: number) => void,
  ) {}

  /** Undefined if Redis has lost the table. The submitter puts it back, and asks again. */
  async answerTo(task: unknown): Promise<Buffer | undefined> {
    const pool = (this.#pool ??= await this.#startPool());
    if (!pool) return undefined;
    let fail: (error: Error) => void;
    const slice = new Promise<Slice>((resolve, reject) => {
      this.#failures.add((fail = reject));
      pool.run<Slice>({ batch: checkedBatch(task) }).then(resolve, reject);
    });
    return packAnswer(await slice.finally(() => this.#failures.delete(fail)));
  }

  /** Makes the present answers come soon. */
  hurry(): void {
    Atomics.store(this.#hunger, 0, 1);
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }

  async #startPool(): Promise<ThreadPool | undefined> {
    const { name, keeping, digest } = this.run;
    const bytes = await this.redis.getBuffer(keyOf(name, 'table'));
    if (!bytes) return undefined;
    if (digestOf(bytes) !== digest)
      throw new HassekitError('The table in Redis does not match its hash.');
    const {
      table: { rows, ...table },
      listing,
    } = unpackTable(bytes);
    const pool: ThreadPool = new ThreadPool(
      {
        kind: 'concepts',
        table,
        rows,
        keeping,
        listing,
        milliseconds: SLICE_MILLISECONDS,
        hunger: this.#hunger,
      },
      { threads: this.threads, delay: 0 },
      {
        onGrowth: () => this.onGrowth(pool.capacity),
        onFailure: (error) => this.#failures.forEach((fail) => fail(error)),
      },
    );
    return pool;
  }
}
