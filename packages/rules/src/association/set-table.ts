// The frequent sets with what an association basis needs of them. Where they are few, that is far quicker
// than a lattice: a closure, a cover and a pseudo-intent each follow from supports alone.
import { FrequentSets, type Incidence, setTable } from '@hassekit/concepts/internal';
import { IntList, type Meter, type Sorted, sortStretch } from '@hassekit/set/internal';

const MOST_SETS = 6_000_000;
const MOST_STEPS = 8_000_000;
/** Where the sets are this many, and this many times their generators, the lattice is the shorter way. */
const CROWDED = { sets: 100_000, ratio: 8 };

export interface BasisBounds {
  readonly minSupport: number;
  readonly minConfidence: number;
  readonly maxPremises: number;
}

export class SetTable {
  readonly sets: FrequentSets;
  /** The nodes, each after all its subsets. */
  readonly order = new IntList();
  /** By node: its parent, the attribute that it adds to that, its size, and 1 if every subset has more objects. */
  readonly parents = new IntList();
  readonly added = new IntList();
  readonly sizes = new IntList();
  readonly isGenerator = new IntList();
  /** A *step* adds one attribute to a set, within the least confidence. By node: its last step, or -1. */
  readonly lastSteps = new IntList();
  /** By step: its attribute, the node that it leads to, and the step of the same set before it. */
  readonly stepAttributes = new IntList();
  readonly stepTargets = new IntList();
  readonly stepsBefore = new IntList();

  /** The table, or undefined where there are too many sets. */
  static mine(incidence: Incidence, bounds: BasisBounds, meter: Meter): SetTable | undefined {
    const table = new SetTable(incidence, bounds);
    return incidence.objectCount >= bounds.minSupport && table.#fill(meter) ? table : undefined;
  }

  private constructor(
    readonly incidence: Incidence,
    readonly bounds: BasisBounds,
  ) {
    // A rule adds one attribute to its premises, and one more shows what that one implies.
    const maxSize = bounds.maxPremises + 2;
    this.sets = new FrequentSets(setTable(incidence, bounds.minSupport), incidence.attributeCount, {
      maxSize,
      mostKept: Infinity,
    });
  }

  supportOf(node: number): number {
    return this.sets.supports.items[node];
  }

  membersOf(node: number): Sorted {
    const members = new Int32Array(this.sizes.items[node]);
    for (let i = 0, at = node; at > 0; at = this.parents.items[at])
      members[i++] = this.added.items[at];
    sortStretch(members, 0, members.length);
    return members;
  }

  /** The attributes that all objects of `node` have beside its members, in no order. */
  impliedBy(node: number): number[] {
    const implied: number[] = [];
    for (let step = this.lastSteps.items[node]; step >= 0; step = this.stepsBefore.items[step])
      if (this.supportOf(this.stepTargets.items[step]) === this.supportOf(node))
        implied.push(this.stepAttributes.items[step]);
    return implied;
  }

  #fill(meter: Meter): boolean {
    const { sets, order } = this;
    let generatorCount = 0;
    do {
      meter.step();
      generatorCount += this.#record();
      const isCrowded =
        order.length > CROWDED.sets && order.length > CROWDED.ratio * generatorCount;
      if (isCrowded || order.length > MOST_SETS || this.stepTargets.length > MOST_STEPS)
        return false;
    } while (sets.next());
    return true;
  }

  /** Records the current set, and the steps that lead to it. Returns 1 if it is a generator. */
  #record(): number {
    const { sets, lastSteps } = this;
    const { node, size, members } = sets;
    while (lastSteps.length < sets.supports.length) {
      lastSteps.push(-1);
      this.parents.push(0);
      this.added.push(0);
      this.sizes.push(0);
      this.isGenerator.push(0);
    }
    const support = this.supportOf(node);
    let isGenerator = 1;
    for (let member = 0; member < size; member++) {
      const subset = sets.subset(member);
      if (this.supportOf(subset) === support) isGenerator = 0;
      if (support / this.supportOf(subset) < this.bounds.minConfidence) continue;
      this.stepsBefore.push(lastSteps.items[subset]);
      lastSteps.items[subset] = this.stepTargets.length;
      this.stepTargets.push(node);
      this.stepAttributes.push(members[member]);
    }
    this.order.push(node);
    if (size > 0) {
      this.parents.items[node] = sets.subset(size - 1);
      this.added.items[node] = members[size - 1];
      this.sizes.items[node] = size;
    }
    return (this.isGenerator.items[node] = isGenerator);
  }
}
