// All association rules with one conclusion, from the frequent sets, a batch at a time.
//
// In general each frequent set gives a rule for each of its members, and looks the premises' support up.
// For a chosen conclusion, only the sets that are frequent among its objects are met, and each is one premise.
//
//   a rule is [ objects of the premises, of both sides, number of premises, premises ascending, conclusion ]
//
// The first is -1 where the premises were forgotten: the host must count them, and test the confidence.
import { IntList, Ints, ints } from '../memory';
import { Redundancy } from './redundancy';
import { LONGEST_SET, SetTree } from './set-tree';

const HEAD = 3;
const BATCH = 1 << 13;
const SETS_PER_BATCH = 4096;
const MOST_OF_ONE_SET = LONGEST_SET * (HEAD + LONGEST_SET + 1);

@unmanaged
export class RuleFinder {
  batch: IntList = new IntList();
  /** The chosen conclusion of this search, or -1. */
  private chosen: i32 = -1;
  private isDone: bool = true;
  /** For each size on the path, the members ascending. */
  private sorted: Ints = ints(LONGEST_SET * (LONGEST_SET + 1));

  constructor(
    private tree: SetTree,
    /** By attribute: 1 if it may be concluded. */
    private isConclusion: Ints,
    private minConfidence: f64,
    private minPremises: i32,
    private maxPremises: i32,
    private redundancy: Redundancy | null,
  ) {
    this.batch.items = ints(BATCH + MOST_OF_ONE_SET);
  }

  /** Starts the search for the conclusion of rank `marker`, or with -1, the general one. */
  start(marker: i32, mostKept: i32): void {
    const isGeneral = marker < 0;
    const redundancy = this.redundancy;
    this.chosen = isGeneral ? -1 : this.tree.attributes[marker];
    this.isDone = false;
    this.tree.start(marker, this.maxPremises + i32(isGeneral), mostKept);
    if (redundancy) redundancy.start(isGeneral);
  }

  /** Fills the batch, which may stay empty. False if the search had ended before. */
  fill(): bool {
    if (this.isDone) return false;
    const redundancy = this.redundancy;
    this.batch.length = 0;
    for (let i = 0; i < SETS_PER_BATCH && this.batch.length < BATCH && !this.isDone; i++) {
      const skips = redundancy !== null && !redundancy.enter();
      if (!skips) this.offerSet();
      this.isDone = !this.tree.next(skips);
    }
    return true;
  }

  private offerSet(): void {
    const tree = this.tree;
    const size = tree.size;
    if (size > 0) this.sortMembers(size);
    if (this.chosen >= 0) {
      if (size >= this.minPremises) this.offer(0, tree.node, this.chosen);
    } else if (size > this.minPremises) {
      for (let slot = 0; slot < size; slot++)
        if (this.isConclusion[tree.members[slot]])
          this.offer(slot, tree.subset(slot), tree.members[slot]);
    }
  }

  /** Merges the newest member into the sorted members of the parent. */
  private sortMembers(size: i32): void {
    const sorted = this.sorted;
    const start = size * LONGEST_SET;
    const newest = this.tree.members[size - 1];
    let place = 0;
    for (let i = 0; i < size - 1; i++) {
      const member = sorted[start - LONGEST_SET + i];
      sorted[start + i + i32(member > newest)] = member;
      place += i32(member < newest);
    }
    sorted[start + place] = newest;
  }

  @inline
  private offer(slot: i32, premises: i32, conclusion: i32): void {
    const tree = this.tree;
    const redundancy = this.redundancy;
    if (redundancy !== null && redundancy.isRedundant[slot]) return;
    const both = tree.marked[tree.node];
    const whole = premises < 0 ? -1 : tree.supports[premises];
    if (whole >= 0 && f64(both) / whole < this.minConfidence) return;
    const out = this.batch.items;
    const sorted = this.sorted;
    const start = this.batch.length;
    let end = start + HEAD;
    for (let i = tree.size * LONGEST_SET, stop = i + tree.size; i < stop; i++) {
      out[end] = sorted[i];
      end += i32(sorted[i] !== conclusion);
    }
    out[start] = whole;
    out[start + 1] = both;
    out[start + 2] = end - start - HEAD;
    out[end] = conclusion;
    this.batch.length = end + 1;
  }
}

export function ruleFinder(
  tree: SetTree,
  isConclusion: Ints,
  minConfidence: f64,
  minPremises: i32,
  maxPremises: i32,
  nonRedundant: bool,
): RuleFinder {
  const redundancy = nonRedundant ? new Redundancy(tree) : null;
  return new RuleFinder(tree, isConclusion, minConfidence, minPremises, maxPremises, redundancy);
}

export function startRules(finder: RuleFinder, marker: i32, mostKept: i32): void {
  finder.start(marker, mostKept);
}

/** The next batch, or null after the last. */
export function nextRules(finder: RuleFinder): IntList | null {
  return finder.fill() ? finder.batch : null;
}
