// The frequent sets with what an association basis needs of them. Where they are few, that is far quicker
// than a lattice: a closure, a cover and a pseudo-intent each follow from supports alone.
import { type Incidence, ItemTable } from '@hassekit/concepts/internal';
import { type Address, UNBOUNDED } from '@hassekit/kernel/internal';
import { type Meter, type Sorted, sortStretch } from '@hassekit/set/internal';
import type { BasisBounds } from './bounds.js';

const MOST_SETS = 6_000_000;
const MOST_STEPS = 8_000_000;
/** Where the sets are this many, and this many times their generators, the lattice is the shorter way. */
const CROWDED = { sets: 100_000, ratio: 8 };
/** The same under a bound on premises, where the sets are short, and so more of them are generators. */
const CROWDED_WHEN_SHORT = { sets: 1_000_000, ratio: 3 };

/** The lists of the kernel's `SetSteps`, which says what they hold, in the order of its fields. */
const LISTS = [
  'order',
  'supports',
  'parents',
  'added',
  'sizes',
  'isGenerator',
  'isImplying',
  'lastSteps',
  'stepAttributes',
  'stepTargets',
  'stepsBefore',
] as const;

type Lists = Readonly<Record<(typeof LISTS)[number], Int32Array>>;

export class SetTable {
  /** The table, or undefined where there are too many sets. */
  static mine(incidence: Incidence, bounds: BasisBounds, meter: Meter): SetTable | undefined {
    if (incidence.objectCount < bounds.minSupport) return undefined;
    const items = new ItemTable(incidence, bounds.minSupport);
    const { kernel } = items;
    const tree = items.tree();
    const maxPremises =
      bounds.maxPremises < Infinity ? Math.min(bounds.maxPremises, UNBOUNDED) : -1;
    const steps = kernel.call.setSteps(tree, bounds.minConfidence, maxPremises);
    const lists = (): Lists =>
      Object.fromEntries(
        LISTS.map((name, place) => [name, kernel.list(kernel.field(steps, place))]),
      ) as Lists;
    while (kernel.call.recordSteps(steps)) {
      meter.stride();
      if (areTooMany(lists(), kernel.call.generatorCount(steps), maxPremises >= 0))
        return undefined;
    }
    return new SetTable(incidence, bounds, lists(), items, tree);
  }

  private constructor(
    readonly incidence: Incidence,
    readonly bounds: BasisBounds,
    readonly lists: Lists,
    private readonly items: ItemTable,
    private readonly tree: Address<'SetTree'>,
  ) {}

  /** The child of `node` that adds `attribute`, or -1. */
  child(node: number, attribute: number): number {
    return this.items.kernel.call.childSet(this.tree, node, this.items.rankOf[attribute]);
  }

  /** The node of `attributes`, or -1. */
  find(attributes: Int32Array): number {
    const { kernel, rankOf } = this.items;
    const ranks = attributes.map((attribute) => rankOf[attribute]).sort();
    return ranks.reduceRight((node, rank) => kernel.call.childSet(this.tree, node, rank), 0);
  }

  supportOf(node: number): number {
    return this.lists.supports[node];
  }

  membersOf(node: number): Sorted {
    const { sizes, parents, added } = this.lists;
    const members = new Int32Array(sizes[node]);
    for (let i = 0, at = node; at > 0; at = parents[at]) members[i++] = added[at];
    sortStretch(members, 0, members.length);
    return members;
  }

  isClosed(node: number): boolean {
    return this.lists.isImplying[node] === 0;
  }

  /** Adds the members of `node` to `attributes`. */
  withMembers(attributes: number[], node: number): number[] {
    const { parents, added } = this.lists;
    for (let at = node; at > 0; at = parents[at]) attributes.push(added[at]);
    return attributes;
  }

  /** The attributes that all objects of `node` have beside its members, in no order. */
  impliedBy(node: number): number[] {
    const { lastSteps, stepsBefore, stepTargets, stepAttributes, supports } = this.lists;
    const implied: number[] = [];
    for (let step = lastSteps[node]; step >= 0; step = stepsBefore[step])
      if (supports[stepTargets[step]] === supports[node]) implied.push(stepAttributes[step]);
    return implied;
  }
}

function areTooMany(
  { order, stepTargets }: Lists,
  generatorCount: number,
  areShort: boolean,
): boolean {
  const isCrowded = (areShort ? [CROWDED, CROWDED_WHEN_SHORT] : [CROWDED]).some(
    ({ sets, ratio }) => order.length > sets && order.length > ratio * generatorCount,
  );
  return isCrowded || order.length > MOST_SETS || stepTargets.length > MOST_STEPS;
}
