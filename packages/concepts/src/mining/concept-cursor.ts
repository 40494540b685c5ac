import { Kernel } from '@hassekit/kernel/internal';
import type { SearchOptions } from '@hassekit/set';
import { Meter, requireCount, type Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { IntentCursor } from '../parts/intent-cursor.js';
import { type Ends, endsOf, recordOf } from './ends.js';
import { type LineFormat, lineOf, listingOf } from './listing.js';
import { Miner, RECORD } from './miner.js';
import { KernelTable, type RootTable } from './root-table.js';

/** The options of a search for concepts. */
export interface MiningOptions extends SearchOptions {
  /** The least number of objects that a concept must have. Default: 0, which gives them all. */
  readonly minSupport?: number;
}

/** Returns the `minSupport` of `options`, checked. */
export function minSupportOf({ minSupport = 0 }: MiningOptions): number {
  return requireCount(minSupport, 'minSupport, a number of objects,');
}

/** The concepts of one batch: few at first, since a caller may want only the first, and then up to this many. */
const BATCH = { first: 16, most: 4096 };

/** The number of concepts that `options` ask for. */
export function countConcepts(incidence: Incidence, options: MiningOptions): number {
  const meter = new Meter(options, 'concepts');
  const minSupport = minSupportOf(options);
  const miner = new Miner(new KernelTable(incidence, minSupport));
  const { top, bottom } = endsOf(incidence, miner.table, minSupport);
  if (top) meter.count();
  for (let count; (count = miner.count(meter.batch)) > 0;) meter.countMany(count);
  if (bottom) meter.count();
  meter.finish();
  return meter.found;
}

/** Their lines. Use each piece before asking for the next: its memory is used again. */
export function* listConcepts(
  incidence: Incidence,
  format: LineFormat,
  options: MiningOptions,
): Generator<string | Uint8Array> {
  const meter = new Meter(options, 'concepts');
  const minSupport = minSupportOf(options);
  // The caller holds a view on the text, so the kernel is not shared.
  const miner = new Miner(new KernelTable(incidence, minSupport, new Kernel()), {
    listing: listingOf(incidence, format),
  });
  const { top, bottom } = endsOf(incidence, miner.table, minSupport);
  if (top) {
    meter.count();
    yield lineOf(format, top);
  }
  for (let count; (count = miner.list(meter.batch)) > 0;) {
    meter.countMany(count);
    yield miner.text;
  }
  if (bottom) {
    meter.count();
    yield lineOf(format, bottom);
  }
  meter.finish();
}

/** A cursor over all concepts that `options` ask for. */
export class ConceptCursor implements IntentCursor {
  readonly table: RootTable;
  readonly meter: Meter;
  readonly #batches: Iterator<Int32Array>;
  #records: Int32Array = new Int32Array(0);
  /** The places of the current record and of the next. */
  #at = 0;
  #next = 0;

  constructor(incidence: Incidence, options: MiningOptions) {
    this.meter = new Meter(options, 'concepts');
    const minSupport = minSupportOf(options);
    this.table = new KernelTable(incidence, minSupport);
    this.#batches = batchesOf(new Miner(this.table), endsOf(incidence, this.table, minSupport));
  }

  get support(): number {
    return this.#records[this.#at + RECORD.support];
  }

  /** The number of steps of the search from the top to the current concept, and the rank of the last; 0 and -1 at the ends. */
  get depth(): number {
    return this.#records[this.#at + RECORD.depth];
  }

  get generator(): number {
    return this.#records[this.#at + RECORD.generator];
  }

  intent(): Sorted {
    return this.#records.subarray(this.#at + RECORD.head, this.#next);
  }

  next(): boolean {
    if (this.#next === this.#records.length) {
      const { done, value } = this.#batches.next();
      if (done) {
        this.meter.finish();
        return false;
      }
      [this.#records, this.#next] = [value, 0];
    }
    this.#at = this.#next;
    this.#next += RECORD.head + this.#records[this.#at + RECORD.length];
    this.meter.count();
    return true;
  }
}

function* batchesOf(miner: Miner, { top, bottom }: Ends): Generator<Int32Array> {
  if (top) yield recordOf(top);
  for (let most = BATCH.first; miner.record(most) > 0; most = Math.min(2 * most, BATCH.most))
    yield miner.records.slice();
  if (bottom) yield recordOf(bottom);
}
