// All association rules with one conclusion, from the frequent sets.
//
// In general each frequent set gives a rule for each of its members, and looks the premises' support up.
// For a chosen conclusion, only the sets that are frequent among its objects are met, and each is one premise.
import {
  FrequentSets,
  type Incidence,
  LONGEST_SET,
  setTable,
  type RootTable,
} from '@hassekit/concepts/internal';
import { type Meter, positionsIn } from '@hassekit/set/internal';
import { RULE_MEASURES } from '../measures.js';
import { Redundancy } from './redundancy.js';
import { RuleRows } from './rule-rows.js';

/** Up to this many conclusions get a search each. More share the general one. */
const MOST_SEARCHES = 12;
/** The most supports to remember, at 16 bytes each. Any other is counted afresh, so that memory stays flat. */
const MOST_KEPT = 3_000_000;

export interface RuleBounds {
  readonly minSupport: number;
  readonly minConfidence: number;
  readonly minLift: number;
  readonly minPremises: number;
  readonly maxPremises: number;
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
  readonly #table: RootTable;
  readonly #frequencies: Int32Array;
  readonly #isConclusion: Uint8Array;
  /** The rank of the conclusion of each search that is still to run; undefined stands for the general one. */
  readonly #markers: (number | undefined)[];
  #sets: FrequentSets | undefined;
  #redundancy: Redundancy | undefined;
  /** The chosen conclusion of this search, or -1. */
  #chosen = -1;
  /** The members of the current set, ascending; the rules that it gives; and how many of those are done. */
  readonly #sorted = new Int32Array(LONGEST_SET);
  #sortedNode = -1;
  #slots = 0;
  #done = 0;
  #skips = false;

  constructor(
    readonly incidence: Incidence,
    readonly bounds: RuleBounds,
    readonly meter: Meter,
  ) {
    super(incidence.objectCount);
    const { conclusions, minSupport, tuning } = bounds;
    this.items = new Int32Array(LONGEST_SET + 1);
    this.#table = setTable(incidence, minSupport);
    this.#frequencies = incidence.rows.frequencies(incidence.attributeCount);
    this.#isConclusion = new Uint8Array(incidence.attributeCount).fill(conclusions ? 0 : 1);
    for (const attribute of conclusions ?? []) this.#isConclusion[attribute] = 1;
    const rankOf = positionsIn(this.#table.attributes, incidence.attributeCount);
    const ranks = conclusions?.map((attribute) => rankOf[attribute]).filter((rank) => rank >= 0);
    this.#markers =
      ranks && ranks.length <= (tuning?.mostSearches ?? MOST_SEARCHES) ? [...ranks] : [undefined];
  }

  next(): boolean {
    do {
      while (this.#done < this.#slots)
        if (this.#offer(this.#sets as FrequentSets, this.#done++)) return true;
    } while (this.#nextSet());
    this.meter.finish();
    return false;
  }

  #nextSet(): boolean {
    if (!this.#sets?.next(this.#skips) && !this.#nextSearch()) return false;
    const sets = this.#sets as FrequentSets;
    const premiseCount = this.#chosen < 0 ? sets.size - 1 : sets.size;
    this.meter.step();
    this.#skips = this.#redundancy !== undefined && !this.#redundancy.enter();
    this.#slots =
      this.#skips || premiseCount < this.bounds.minPremises ? 0 : this.#chosen < 0 ? sets.size : 1;
    this.#done = 0;
    this.#sortedNode = -1;
    return true;
  }

  #nextSearch(): boolean {
    this.#sets = undefined;
    if (this.#markers.length === 0) return false;
    const marker = this.#markers.shift();
    const { maxPremises, nonRedundant, tuning } = this.bounds;
    const isGeneral = marker === undefined;
    this.#chosen = isGeneral ? -1 : this.#table.attributes[marker];
    this.#sets = new FrequentSets(this.#table, this.incidence.attributeCount, {
      maxSize: isGeneral ? maxPremises + 1 : maxPremises,
      mostKept: nonRedundant ? Infinity : isGeneral ? (tuning?.mostKept ?? MOST_KEPT) : 0,
      marker,
      wordWidth: tuning?.wordWidth,
    });
    this.#redundancy = nonRedundant ? new Redundancy(this.#sets, isGeneral) : undefined;
    return true;
  }

  /** Makes one rule of the current set the current rule, if it is within the bounds. */
  #offer(sets: FrequentSets, slot: number): boolean {
    const { minConfidence, minLift } = this.bounds;
    const isGeneral = this.#chosen < 0;
    const conclusion = isGeneral ? sets.members[slot] : this.#chosen;
    if (!this.#isConclusion[conclusion] || this.#redundancy?.isRedundant(slot)) return false;
    const premises = isGeneral ? sets.subset(slot) : sets.node;
    this.k = sets.marked.items[sets.node];
    this.b = this.#frequencies[conclusion];
    this.a = premises >= 0 ? sets.supports.items[premises] : this.#countWithout(sets, slot);
    if (this.k / this.a < minConfidence || (minLift > 0 && RULE_MEASURES.lift(this) < minLift))
      return false;
    this.meter.count();
    this.#setSides(sets, conclusion);
    return true;
  }

  #countWithout({ members, size }: FrequentSets, slot: number): number {
    return this.incidence.countOf(members.subarray(0, size).filter((_, member) => member !== slot));
  }

  #setSides({ members, size, node }: FrequentSets, conclusion: number): void {
    const { items } = this;
    const sorted = this.#sorted;
    for (let i = this.#sortedNode === node ? size : 0; i < size; i++) {
      let at = i;
      for (; at > 0 && sorted[at - 1] > members[i]; at--) sorted[at] = sorted[at - 1];
      sorted[at] = members[i];
    }
    this.#sortedNode = node;
    let length = 0;
    for (let i = 0; i < size; i++) if (sorted[i] !== conclusion) items[length++] = sorted[i];
    items[length] = conclusion;
    this.middle = length;
    this.end = length + 1;
  }
}
