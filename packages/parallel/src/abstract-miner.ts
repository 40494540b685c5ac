import { type Concept, FormalContext, type MiningOptions } from '@hassekit/concepts';
import {
  hasEmptyBottom,
  INCIDENCE,
  minSupportOf,
  rootTable,
  type RootTable,
  WRAP,
} from '@hassekit/concepts/internal';
import { InputError } from '@hassekit/set';
import { Meter, quote, range } from '@hassekit/set/internal';
import type { Batch, Slice } from './slice.js';

export const SLICES: unique symbol = Symbol('slices');
export const CHUNKS: unique symbol = Symbol('chunks');

/** The options of a search that does not block. Its `signal` may be aborted at any time. */
export interface AsyncMiningOptions extends MiningOptions {
  /** Aborting it ends the search, which throws the signal's reason. */
  readonly signal?: AbortSignal;
}

/** A point between two slices of a search, from which it can go on. It is plain data. */
export interface Checkpoint {
  readonly found: number;
  readonly remaining: readonly Batch[];
}

export interface Job {
  readonly table: RootTable;
  readonly batches: readonly Batch[];
  /** Whether the concepts are wanted, and not just their number. */
  readonly isKept: boolean;
  readonly signal: AbortSignal | undefined;
}

/**
 * A search for concepts that is shared out. It gives what `context.concepts()` gives, in that order.
 * It is the common type of hassekit's own miners, and is not meant to be extended.
 */
export abstract class AbstractMiner {
  /** @internal */
  abstract [SLICES](job: Job): AsyncIterable<Omit<Slice, 'rest'> & Pick<Checkpoint, 'remaining'>>;

  /** The number of concepts of `context`. */
  async countConcepts<G, M>(
    context: FormalContext<G, M>,
    options: AsyncMiningOptions = {},
  ): Promise<number> {
    let count = 0;
    for await (const { checkpoint } of this[CHUNKS](context, options, false))
      count = checkpoint.found;
    return count;
  }

  /** The concepts of `context`. The search keeps only a little ahead of the loop that takes them. */
  async *concepts<G, M>(
    context: FormalContext<G, M>,
    options: AsyncMiningOptions = {},
  ): AsyncIterableIterator<Concept<G, M>> {
    for await (const { concepts } of this[CHUNKS](context, options, true)) {
      for (const concept of concepts) {
        options.signal?.throwIfAborted();
        yield concept;
      }
    }
  }

  /**
   * The concepts a slice at a time, each with the checkpoint after it, from the checkpoint `from` on.
   * @internal
   */
  async *[CHUNKS]<G, M>(
    context: FormalContext<G, M>,
    options: AsyncMiningOptions,
    isKept: boolean,
    from?: Checkpoint,
  ): AsyncGenerator<{ concepts: Iterable<Concept<G, M>>; checkpoint: Checkpoint; isLast?: true }> {
    const incidence = requireContext(context)[INCIDENCE];
    const minSupport = minSupportOf(options);
    const meter = new Meter(options, 'concepts');
    const table = rootTable(incidence, minSupport);
    const single = (support: number, intent: Int32Array): Iterable<Concept<G, M>> => {
      meter.add(1);
      return unpacked(context, Int32Array.from([support, intent.length, ...intent]));
    };
    const batches = from?.remaining ?? [[{ path: [], from: 0, to: table.attributes.length }]];
    meter.found = from?.found ?? 0;
    if (!from && table.objectCount >= minSupport) {
      const concepts = single(table.objectCount, table.shared);
      yield { concepts, checkpoint: { found: meter.found, remaining: batches } };
    }
    const job = { table, batches, isKept, signal: options.signal };
    for await (const { count, concepts, remaining } of this[SLICES](job)) {
      meter.add(count);
      yield {
        concepts: unpacked(context, concepts),
        checkpoint: { found: meter.found, remaining },
      };
    }
    const hasBottom = minSupport === 0 && hasEmptyBottom(incidence);
    const concepts = hasBottom ? single(0, range(incidence.attributeCount)) : [];
    meter.finish();
    yield { concepts, checkpoint: { found: meter.found, remaining: [] }, isLast: true };
  }
}

export function requireContext<G, M>(context: FormalContext<G, M>): FormalContext<G, M> {
  if (context instanceof FormalContext) return context;
  throw new InputError(`Expected a FormalContext, not ${quote(context)}.`);
}

function* unpacked<G, M>(
  context: FormalContext<G, M>,
  packed: Int32Array,
): Generator<Concept<G, M>> {
  const incidence = context[INCIDENCE];
  for (let at = 0; at < packed.length;) {
    const support = packed[at++];
    const intent = new Array<number>(packed[at++]);
    for (let i = 0; i < intent.length; i++) intent[i] = packed[at++];
    yield context.closure[WRAP]({ incidence, intent, support });
  }
}
