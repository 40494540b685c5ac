import type { ConceptLattice, FormalContext } from '@hassekit/concepts';
import {
  enterConcept,
  INCIDENCE,
  minSupportOf,
  PackedLattice,
  type SearchTree,
  searchTree,
  slotCountFor,
  wholeLatticeOf,
} from '@hassekit/concepts/internal';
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
import { coverSetup, type StretchCovers } from './covers.js';
import { Rooms } from './rooms.js';
import { Schedule } from './schedule.js';
import { type Lists, sharedInts } from './sharing.js';
import type { Batch, Slice } from './slice.js';
import { ThreadPool, withPool } from './thread-pool.js';

/** How a {@link ParallelMiner} uses the machine. */
export interface ParallelMinerOptions {
  /** The most threads, the calling one among them. Default: one for each core that a container's quota allows. */
  readonly threads?: number;
  /** The milliseconds for which a job runs on the calling thread alone. Default: 250. */
  readonly delay?: number;
}

const MOST_THREADS = 256;
const SLICE_MILLISECONDS = 100;
/** One thread finds the covers of about this many concepts in a millisecond. */
const COVERED_PER_MILLISECOND = 250;
/** Threads need a second pass and a copy of the concepts, so they pay only in a job of this many times the delay. */
const LEAST_DELAYS = 6;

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
    const hunger = sharedInts(1);
    const pool = new ThreadPool(
      { kind: 'concepts', table, rows, keeping, listing, milliseconds: SLICE_MILLISECONDS, hunger },
      { threads: this.threads, delay: this.delay, ordersPerWorker: keeping === 'count' ? 1 : 2 },
      {
        onGrowth: () => schedule.dispatch(),
        onFailure: (error) => schedule.fail(error),
      },
    );
    const rooms = new Rooms();
    const runners = {
      get capacity(): number {
        return pool.capacity;
      },
      run: (batch: Batch) =>
        keeping === 'count'
          ? pool.run<Slice>({ batch })
          : rooms.lend((room) => pool.run({ batch, room }, [room.buffer as ArrayBuffer])),
      setHungry: (isHungry: boolean) => void Atomics.store(hunger, 0, Number(isHungry)),
    };
    const schedule: Schedule = new Schedule(batches, runners, keeping !== 'count');
    try {
      for await (const slice of schedule.slices(signal)) {
        yield slice;
        rooms.release(slice);
      }
    } finally {
      await pool.close();
    }
  }

  /**
   * The same as `ConceptLattice.fromContext(context, options)`, and like that it blocks: the calling thread finds the
   * concepts, and the covers too unless they are many. So abort it from `onProgress`.
   */
  async lattice<G, M>(
    context: FormalContext<G, M>,
    options: AsyncMiningOptions = {},
  ): Promise<ConceptLattice<G, M>> {
    const incidence = requireContext(context)[INCIDENCE];
    const tree = searchTree(incidence, options);
    const isShared =
      this.threads > 1 &&
      tree.supports.length > LEAST_DELAYS * this.delay * COVERED_PER_MILLISECOND;
    const covers = isShared
      ? await this.#covers(tree, incidence.attributeCount, options.signal)
      : undefined;
    return wholeLatticeOf(context, PackedLattice.ofSearch(incidence, tree, options, covers));
  }

  async #covers(
    tree: SearchTree,
    attributeCount: number,
    signal: AbortSignal | undefined,
  ): Promise<IndexLists> {
    const setup = coverSetup(tree, attributeCount, slotCountFor(tree), this.threads);
    const stretches = await withPool(
      setup,
      { threads: this.threads, delay: 0 },
      signal,
      async (pool) => {
        await pool.onAll(() => pool.run('hashes'));
        for (let concept = 1; concept < setup.hashes.length; concept++)
          enterConcept(setup.slots, tree, concept, setup.hashes[concept]);
        return (await pool.onAll(() => pool.run<StretchCovers[]>('covers'))).flat();
      },
    );
    return IndexLists.concat(stretches.sort((a, b) => a.from - b.from));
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
    let [started, added] = [0, 0];
    await withPool(setup, this, options.signal, (pool) =>
      pool.onAll(async () => {
        while (started < attributeCount) {
          const attribute = started++;
          found.set(attribute, await pool.run<Lists>(attribute));
          for (let lists; (lists = found.get(added)); found.delete(added++))
            table.addAttribute(new IndexLists(lists.starts, lists.items));
        }
      }),
    );
    meter.finish();
    const known = { minSupport: options.minSupport, [KNOWN_RULES]: table.build() };
    return new CanonicalDirectBasis(context, known);
  }
}
