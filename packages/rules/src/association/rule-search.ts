// A cursor over all association rules with one conclusion. The kernel's rule finder gives them in batches.
import { type Incidence, ItemTable } from '@hassekit/concepts/internal';
import { type Address, UNBOUNDED } from '@hassekit/kernel/internal';
import type { Meter } from '@hassekit/set/internal';
import { RULE_MEASURES } from '../measures.js';
import type { BasisBounds } from './bounds.js';
import { RuleRows } from './rule-rows.js';

/** The numbers that come before the attributes of a rule in a batch. */
const [PREMISE_SUPPORT, SUPPORT, PREMISE_COUNT, HEAD] = [0, 1, 2, 3];
/** Stands for the search that serves all conclusions. */
const GENERAL = -1;
/** Up to this many conclusions get a search each. More share the general one. */
const MOST_SEARCHES = 12;
/** The most supports to remember, at 16 bytes each. Any other is counted afresh, so that memory stays flat. */
const MOST_KEPT = 3_000_000;

export interface RuleBounds extends BasisBounds {
  readonly minLift: number;
  readonly minPremises: number;
  readonly conclusions?: Int32Array;
  readonly nonRedundant: boolean;
  /** Tests lower these. */
  readonly tuning?: {
    readonly mostKept: number;
    readonly mostSearches: number;
    readonly wordWidth: number;
  };
}

export class RuleSearch extends RuleRows {
  readonly #table: ItemTable;
  readonly #finder: Address<'RuleFinder'>;
  /** The rank of the conclusion of each search that is still to run. */
  readonly #markers: number[];

  constructor(
    readonly incidence: Incidence,
    readonly bounds: RuleBounds,
    readonly meter: Meter,
  ) {
    super(incidence.objectCount);
    const { conclusions, tuning } = bounds;
    const table = (this.#table = new ItemTable(incidence, bounds.minSupport, tuning?.wordWidth));
    const isConclusion = new Int32Array(incidence.attributeCount).fill(conclusions ? 0 : 1);
    for (const attribute of conclusions ?? []) isConclusion[attribute] = 1;
    this.#finder = table.kernel.call.ruleFinder(
      table.tree(),
      table.kernel.put(isConclusion),
      bounds.minConfidence,
      Math.min(bounds.minPremises, UNBOUNDED),
      Math.min(bounds.maxPremises, UNBOUNDED),
      bounds.nonRedundant,
    );
    const ranks = conclusions?.map((m) => table.rankOf[m]).filter((rank) => rank >= 0);
    const areFew = ranks && ranks.length <= (tuning?.mostSearches ?? MOST_SEARCHES);
    this.#markers = areFew ? [...ranks] : [GENERAL];
  }

  next(): boolean {
    do {
      while (this.end < this.items.length) if (this.#read()) return true;
    } while (this.#nextBatch());
    this.meter.finish();
    return false;
  }

  /** Makes the next rule of the batch the current one, and tells whether it is within the bounds. */
  #read(): boolean {
    const { items, end: at, bounds } = this;
    this.a = items[at + PREMISE_SUPPORT];
    this.k = items[at + SUPPORT];
    this.start = at + HEAD;
    this.middle = this.start + items[at + PREMISE_COUNT];
    this.end = this.middle + 1;
    this.b = this.#table.frequencies[items[this.middle]];
    if (this.a < 0) {
      this.a = this.incidence.countOf(items.subarray(this.start, this.middle));
      if (this.k / this.a < bounds.minConfidence) return false;
    }
    if (bounds.minLift > 0 && RULE_MEASURES.lift(this) < bounds.minLift) return false;
    this.meter.count();
    return true;
  }

  #nextBatch(): boolean {
    const { kernel } = this.#table;
    let batch = kernel.call.nextRules(this.#finder);
    if (batch === 0) {
      const marker = this.#markers.shift();
      if (marker === undefined) return false;
      kernel.call.startRules(this.#finder, marker, this.#mostKept(marker));
      batch = kernel.call.nextRules(this.#finder);
    }
    this.meter.stride();
    this.items = kernel.list(batch);
    this.end = 0;
    return true;
  }

  #mostKept(marker: number): number {
    if (this.bounds.nonRedundant) return UNBOUNDED;
    return marker === GENERAL ? (this.bounds.tuning?.mostKept ?? MOST_KEPT) : 0;
  }
}
