import type { FormalContext } from '@hassekit/concepts';
import { INCIDENCE, minSupportOf } from '@hassekit/concepts/internal';
import { CanonicalDirectBasis } from '@hassekit/rules';
import { directMeter, KNOWN_RULES, PremiseTable } from '@hassekit/rules/internal';
import { InputError } from '@hassekit/set';
import { IndexLists, quote, requireCount } from '@hassekit/set/internal';
import {
  AbstractMiner,
  type AsyncMiningOptions,
  type Job,
  requireContext,
  SLICES,
} from './abstract-miner.js';
import { usableCores } from './cores.js';
import { Schedule } from './schedule.js';
import type { Batch, Slice } from './slice.js';
import { ThreadPool } from './thread-pool.js';
import type { Lists } from './work.js';

/** How a {@link ParallelMiner} uses the machine. */
export interface ParallelMinerOptions {
  /** The most threads, the calling one among them. Default: one for each core that a container's quota allows. */
  readonly threads?: number;
  /** The milliseconds for which a job runs on the calling thread alone. Default: 250. */
  readonly delay?: number;
}

const MOST_THREADS = 256;
const SLICE_MILLISECONDS = 100;

/** Mines on several threads, which share one copy of the table. A short job starts none. */
export class ParallelMiner extends AbstractMiner implements Required<ParallelMinerOptions> {
  readonly threads: number;
  readonly delay: number;

  constructor({ threads = usableCores(), delay = 250 }: ParallelMinerOptions = {}) {
    super();
    if (!Number.isInteger(threads) || threads < 1)
      throw new InputError(`threads must be a whole number from 1 up, not ${quote(threads)}.`);
    this.threads = Math.min(threads, MOST_THREADS);
    this.delay = requireCount(delay, 'delay');
  }

  /** @internal */
  async *[SLICES]({
    table: { rows, ...table },
    batches,
    keeping,
    listing,
    signal,
  }: Job): AsyncGenerator<Slice & { remaining: Batch[] }> {
    const hunger = new Int32Array(new SharedArrayBuffer(4));
    const pool = new ThreadPool(
      { kind: 'concepts', table, rows, keeping, listing, milliseconds: SLICE_MILLISECONDS, hunger },
      this,
      {
        onGrowth: () => schedule.dispatch(),
        onFailure: (error) => schedule.fail(error),
      },
    );
    const runners = {
      get capacity(): number {
        return pool.capacity;
      },
      run: (batch: Batch) => pool.run<Slice>(batch),
      setHungry: (isHungry: boolean) => void Atomics.store(hunger, 0, Number(isHungry)),
    };
    const schedule: Schedule = new Schedule(batches, runners, keeping !== 'count');
    try {
      yield* schedule.slices(signal);
    } finally {
      await pool.close();
    }
  }

  /** The same as `new CanonicalDirectBasis(context, options)`, with the attributes shared out. */
  async directBasis<G, M>(
    context: FormalContext<G, M>,
    options: AsyncMiningOptions = {},
  ): Promise<CanonicalDirectBasis<M, G>> {
    const { rows, attributeCount } = requireContext(context)[INCIDENCE];
    const meter = directMeter(options);
    const table = new PremiseTable(meter);
    const found = new Map<number, Lists>();
    const setup = {
      kind: 'premises',
      rows,
      attributeCount,
      minSupport: minSupportOf(options),
      limit: meter.limit,
    } as const;
    let pool: ThreadPool | undefined;
    let abort = (): void => undefined;
    let [started, added] = [0, 0];
    await new Promise<void>((resolve, reject) => {
      const serve = async (): Promise<void> => {
        while (pool && started < attributeCount) {
          const attribute = started++;
          found.set(attribute, await pool.run<Lists>(attribute));
          for (let lists; (lists = found.get(added)); found.delete(added++))
            table.addAttribute(new IndexLists(lists.starts, lists.items));
        }
        if (added === attributeCount) resolve();
      };
      const onGrowth = (): void => void serve().catch(reject);
      abort = (): void => reject(options.signal?.reason);
      options.signal?.addEventListener('abort', abort);
      pool = new ThreadPool(setup, this, { onGrowth, onFailure: reject });
      onGrowth();
    }).finally(() => {
      options.signal?.removeEventListener('abort', abort);
      return pool?.close();
    });
    meter.finish();
    const known = { minSupport: options.minSupport, [KNOWN_RULES]: table.build() };
    return new CanonicalDirectBasis(context, known);
  }
}
