// All frequent sets, in a tree that remembers their supports. A child adds a lower rank than its parent
// has, and children come by ascending rank; so the search meets every subset of a set before the set.
// Each set knows the nodes of its subsets with one member less: each is a child of such a subset of its parent.
import { Cells, cells, Ints, ints } from '../memory';
import { RankedTable } from '../table/ranked-table';
import { firstLevel, SetLevel } from './set-level';

/** A set of this size comes after 2⁶³ others. */
export const LONGEST_SET = 64;

/** A cursor. Node 0 is the empty set. */
@unmanaged
export class SetTree {
  size: i32 = 0;
  node: i32 = 0;
  nodeCount: i32 = 0;
  /** The attributes of the current set, in the order of the path. */
  members: Ints = ints(LONGEST_SET);
  /** By node: the number of objects, and of marked objects. Without a marker, they are one array. */
  supports: Ints = ints(16);
  marked: Ints = ints(0);
  /** By node: the rank that it adds, and the stretch of nodes that are its children. */
  private ranks: Ints = ints(16);
  private firsts: Ints = ints(16);
  private ends: Ints = ints(16);
  private path: Ints = ints(LONGEST_SET);
  /** For each size on the path, the node of the set without each of its members, or -1. */
  private subsets: Ints = ints(LONGEST_SET * LONGEST_SET);
  private levels: Cells<SetLevel> = cells<SetLevel>(LONGEST_SET);
  private hasMarker: bool = false;
  private maxSize: i32 = 0;
  private mostKept: i32 = 0;

  constructor(
    private table: RankedTable,
    /** The attribute of each rank. */
    public attributes: Ints,
    private minSupport: i32,
    wordWidth: i32,
  ) {
    this.levels[0] = firstLevel(table.rankCount, wordWidth);
  }

  /** Starts on the empty set. Past `mostKept` sets, further ones are forgotten when the search leaves them. */
  start(marker: i32, maxSize: i32, mostKept: i32): void {
    this.hasMarker = marker >= 0;
    this.maxSize = maxSize;
    this.mostKept = mostKept;
    this.size = this.node = this.nodeCount = 0;
    this.marked = ints(0);
    this.reserve(1);
    this.add(-1, this.levels[0].loadRoot(this.table, this.minSupport, marker));
  }

  /** The node of the current set without its `member`th, or -1 if that was forgotten or skipped. */
  @inline
  subset(member: i32): i32 {
    return this.subsets[this.size * LONGEST_SET + member];
  }

  /** The child of `node` that adds `rank`, or -1. */
  child(node: i32, rank: i32): i32 {
    return node < 0 ? -1 : this.search(this.firsts[node], this.ends[node], rank);
  }

  /** Moves to the next set. With `skips`, it leaves out the sets below the current one. False when none is left. */
  next(skips: bool): bool {
    if (!skips && this.size < this.maxSize && this.expand()) {
      this.enter(this.size + 1, this.firsts[this.node]);
      return true;
    }
    for (let size = this.size; size > 0; size--) {
      const parent = this.path[size - 1];
      if (this.path[size] + 1 < this.ends[parent]) {
        this.enter(size, this.path[size] + 1);
        return true;
      }
      if (this.firsts[parent] > this.mostKept) this.forgetChildren(parent);
    }
    return false;
  }

  /** Gives the current set its children, and tells whether it has any. */
  private expand(): bool {
    const size = this.size;
    if (size > 0) {
      const extension = this.node - this.firsts[this.path[size - 1]];
      if (extension === 0) return false;
      this.levels[size] = this.levels[size - 1].descend(extension, size + 1 >= this.maxSize);
    }
    const extensions = this.levels[size].extensions;
    this.reserve(extensions.count);
    this.firsts[this.node] = this.nodeCount;
    for (let i = 0; i < extensions.count; i++) this.add(extensions.ranks[i], extensions.weights[i]);
    this.ends[this.node] = this.nodeCount;
    return extensions.count > 0;
  }

  private reserve(count: i32): void {
    const length = this.nodeCount + count;
    this.supports = this.supports.grownTo(length);
    this.marked = this.hasMarker ? this.marked.grownTo(length) : this.supports;
    this.ranks = this.ranks.grownTo(length);
    this.firsts = this.firsts.grownTo(length);
    this.ends = this.ends.grownTo(length);
  }

  @inline
  private add(rank: i32, weight: u64): void {
    const node = this.nodeCount++;
    this.marked[node] = i32(weight >> 32);
    this.supports[node] = i32(weight);
    this.ranks[node] = rank;
    this.firsts[node] = 0;
    this.ends[node] = 0;
  }

  private forgetChildren(node: i32): void {
    this.nodeCount = this.firsts[node];
    this.firsts[node] = 0;
    this.ends[node] = 0;
  }

  private enter(size: i32, node: i32): void {
    const subsets = this.subsets;
    const rank = this.ranks[node];
    const at = size * LONGEST_SET;
    const isFirst = size > this.size;
    this.size = size;
    this.node = node;
    this.path[size] = node;
    this.members[size - 1] = this.attributes[rank];
    for (let member = 0; member < size - 1; member++) {
      const above = subsets[at - LONGEST_SET + member];
      // The subset of the sibling before is a child of the same node, and mostly the one just before.
      const before = isFirst ? -1 : subsets[at + member];
      subsets[at + member] =
        before < 0 ? this.child(above, rank) : this.search(before + 1, this.ends[above], rank);
    }
    subsets[at + size - 1] = this.path[size - 1];
  }

  /** The node with `rank` among the siblings from `low` to before `end`, or -1. */
  @inline
  private search(low: i32, end: i32, rank: i32): i32 {
    const ranks = this.ranks;
    if (low >= end) return -1;
    for (let high = min(end - 1, low + rank - ranks[low]); low < high && ranks[low] < rank;) {
      const middle = (low + high + 1) >>> 1;
      if (ranks[middle] <= rank) low = middle;
      else high = middle - 1;
    }
    return ranks[low] === rank ? low : -1;
  }
}

export function setTree(
  table: RankedTable,
  attributes: Ints,
  minSupport: i32,
  wordWidth: i32,
): SetTree {
  return new SetTree(table, attributes, minSupport, wordWidth);
}

export function childSet(tree: SetTree, node: i32, rank: i32): i32 {
  return tree.child(node, rank);
}
