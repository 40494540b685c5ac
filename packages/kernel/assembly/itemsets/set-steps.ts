// Records every frequent set with its *steps*: the ways to add one attribute within the least confidence.
// Under a bound on premises, only the steps that a rule can use are kept: all from a short generator, and
// those that lose no object from a set that such a step leads to.
import { IntList } from '../memory';
import { SetTree } from './set-tree';

const SETS_PER_BATCH = 4096;

// Which steps from a set are kept.
const NONE = 0;
const EXACT = 1;
const ALL = 2;

/** The host reads these fields by their places. */
@unmanaged
export class SetSteps {
  /** The nodes, each after all its subsets. */
  order: IntList = new IntList();
  /** By node: its objects, its parent, the attribute that it adds to that, its size, and 1 if every subset has more objects. */
  supports: IntList = new IntList();
  parents: IntList = new IntList();
  added: IntList = new IntList();
  sizes: IntList = new IntList();
  isGenerator: IntList = new IntList();
  /** By node: 1 if one of its steps loses no object. */
  isImplying: IntList = new IntList();
  /** By node: its last step, or -1. */
  lastSteps: IntList = new IntList();
  /** By step: its attribute, the node that it leads to, and the step of the same set before it. */
  stepAttributes: IntList = new IntList();
  stepTargets: IntList = new IntList();
  stepsBefore: IntList = new IntList();
  generatorCount: i32 = 0;
  private kept: IntList = new IntList();

  constructor(
    public tree: SetTree,
    private minConfidence: f64,
    /** -1 for no bound. */
    private maxPremises: i32,
  ) {}

  /** Records the current set, and the steps that lead to it. */
  record(): void {
    const tree = this.tree;
    const node = tree.node;
    const size = tree.size;
    this.makeRoom();
    const support = tree.supports[node];
    let isGenerator = 1;
    let kept = NONE;
    for (let member = 0; member < size; member++) {
      const subset = tree.subset(member);
      const isExact = tree.supports[subset] === support;
      if (isExact) isGenerator = 0;
      if (this.kept.items[subset] < (isExact ? EXACT : ALL)) continue;
      if (f64(support) / tree.supports[subset] < this.minConfidence) continue;
      if (isExact) this.isImplying.items[subset] = 1;
      else kept = EXACT;
      this.stepsBefore.push(this.lastSteps.items[subset]);
      this.lastSteps.items[subset] = this.stepTargets.length;
      this.stepTargets.push(node);
      this.stepAttributes.push(tree.members[member]);
    }
    const isPremise = this.maxPremises < 0 || (isGenerator === 1 && size <= this.maxPremises);
    this.kept.items[node] = isPremise ? ALL : kept;
    this.order.push(node);
    this.isGenerator.items[node] = isGenerator;
    this.generatorCount += isGenerator;
    if (size === 0) return;
    this.parents.items[node] = tree.subset(size - 1);
    this.added.items[node] = tree.members[size - 1];
    this.sizes.items[node] = size;
  }

  private makeRoom(): void {
    for (let node = this.supports.length; node < this.tree.nodeCount; node++) {
      this.supports.push(this.tree.supports[node]);
      this.lastSteps.push(-1);
      this.parents.push(0);
      this.added.push(0);
      this.sizes.push(0);
      this.isGenerator.push(0);
      this.isImplying.push(0);
      this.kept.push(NONE);
    }
  }
}

export function setSteps(tree: SetTree, minConfidence: f64, maxPremises: i32): SetSteps {
  // A rule adds one attribute to its premises, and one more shows what that one implies.
  tree.start(-1, maxPremises < 0 ? i32.MAX_VALUE : maxPremises + 2, i32.MAX_VALUE);
  return new SetSteps(tree, minConfidence, maxPremises);
}

/** Records a batch of sets. False if that was the last. */
export function recordSteps(steps: SetSteps): bool {
  for (let i = 0; i < SETS_PER_BATCH; i++) {
    steps.record();
    if (!steps.tree.next(false)) return false;
  }
  return true;
}

export function generatorCount(steps: SetSteps): i32 {
  return steps.generatorCount;
}
