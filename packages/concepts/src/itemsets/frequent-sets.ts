// All frequent sets, in a tree that remembers their supports. A child adds a lower rank than its parent
// has, and children come by ascending rank; so the search meets every subset of a set before the set.
// Each set knows the nodes of its subsets with one member less: each is a child of such a subset of its parent.
import { IntList, positionsIn, range } from '@hassekit/set/internal';
import type { RootTable } from '../mining/root-table.js';
import { MARK, type SetLevel, SetLevels } from './set-levels.js';

/** A set of this size comes after 2⁶³ others. */
export const LONGEST_SET = 64;

export interface SetBounds {
  readonly maxSize: number;
  /** Past this many sets, further ones are forgotten when the search leaves them. */
  readonly mostKept: number;
  /** A rank that is in no set. Only the objects that have it count towards the least support. */
  readonly marker?: number;
  /** Tests lower it. */
  readonly wordWidth?: number;
}

/** A cursor, which starts on the empty set, node 0. */
export class FrequentSets {
  size = 0;
  node = 0;
  /** The attributes of the current set, in the order of the path. */
  readonly members = new Int32Array(LONGEST_SET);
  /** By node: the number of objects, and of marked objects. Without a marker, they are one list. */
  readonly supports = new IntList();
  readonly marked: IntList;
  /** By node: the rank that it adds, and the stretch of nodes that are its children. */
  readonly #ranks = new IntList();
  readonly #firsts = new IntList();
  readonly #ends = new IntList();
  readonly #path = new Int32Array(LONGEST_SET);
  /** For each size on the path, the node of the set without each of its members, or -1. */
  readonly #subsets = new Int32Array(LONGEST_SET * LONGEST_SET);
  readonly #pools: SetLevels[] = [];
  readonly #levels: SetLevel[] = [];
  readonly #rankOf: Int32Array;

  /** `table` must be a `setTable`. */
  constructor(
    readonly table: RootTable,
    attributeCount: number,
    readonly bounds: SetBounds,
  ) {
    const { marker } = bounds;
    this.#rankOf = positionsIn(table.attributes, attributeCount);
    this.marked = marker === undefined ? this.supports : new IntList();
    const isMarked = (row: number): boolean => marker === undefined || table.rows.has(row, marker);
    const rowWeights = new Float64Array(table.weights.length);
    let marked = 0;
    for (let row = 0; row < rowWeights.length; row++) {
      rowWeights[row] = table.weights[row] * (isMarked(row) ? MARK + 1 : 1);
      marked += Math.floor(rowWeights[row] / MARK);
    }
    this.#add(-1, table.objectCount + MARK * marked);
    const ranks = range(table.attributes.length).filter((rank) => rank !== marker);
    const { starts, items } =
      marker === undefined
        ? table.rows
        : table.rows.rename(positionsIn(ranks, table.attributes.length));
    const pool = this.#pool(0);
    this.#levels[0] = pool.list.load(
      { starts, items, rowWeights, ranks },
      range(rowWeights.length),
      ranks.length,
      pool,
      bounds.maxSize <= 1,
    );
  }

  /** The node of the current set without its `member`th, or -1 if that was forgotten or skipped. */
  subset(member: number): number {
    return this.#subsets[this.size * LONGEST_SET + member];
  }

  /** The child of `node` that adds `attribute`, or -1. */
  child(node: number, attribute: number): number {
    return this.#child(node, this.#rankOf[attribute]);
  }

  /** The node of `attributes`, or -1. */
  find(attributes: Int32Array): number {
    const ranks = attributes.map((attribute) => this.#rankOf[attribute]).sort();
    return ranks.reduceRight((node, rank) => this.#child(node, rank), 0);
  }

  /** Moves to the next set. With `skips`, it leaves out the sets below the current one. False when none is left. */
  next(skips = false): boolean {
    const path = this.#path;
    if (!skips && this.size < this.bounds.maxSize && this.#expand())
      return this.#enter(this.size + 1, this.#firsts.items[this.node]);
    for (let size = this.size; size > 0; size--) {
      const parent = path[size - 1];
      if (path[size] + 1 < this.#ends.items[parent]) return this.#enter(size, path[size] + 1);
      if (this.#firsts.items[parent] > this.bounds.mostKept) this.#forgetChildren(parent);
    }
    return false;
  }

  /** Gives the current set its children, and tells whether it has any. */
  #expand(): boolean {
    const { size, node } = this;
    if (size > 0) {
      const extension = node - this.#firsts.items[this.#path[size - 1]];
      if (extension === 0) return false;
      this.#levels[size] = this.#levels[size - 1].descend(
        extension,
        this.#pool(size),
        size + 1 >= this.bounds.maxSize,
      );
    }
    const { count, ranks, weights } = this.#levels[size];
    const first = this.supports.length;
    for (let i = 0; i < count; i++) this.#add(ranks[i], weights[i]);
    this.#firsts.items[node] = first;
    this.#ends.items[node] = first + count;
    return count > 0;
  }

  #add(rank: number, weight: number): void {
    const marked = Math.floor(weight / MARK);
    this.supports.push(weight - marked * MARK);
    if (this.marked !== this.supports) this.marked.push(marked);
    this.#ranks.push(rank);
    this.#firsts.push(0);
    this.#ends.push(0);
  }

  #forgetChildren(node: number): void {
    const first = this.#firsts.items[node];
    this.supports.length =
      this.marked.length =
      this.#ranks.length =
      this.#firsts.length =
      this.#ends.length =
        first;
    this.#firsts.items[node] = this.#ends.items[node] = 0;
  }

  #enter(size: number, node: number): true {
    const subsets = this.#subsets;
    const rank = this.#ranks.items[node];
    const at = size * LONGEST_SET;
    this.size = size;
    this.node = this.#path[size] = node;
    this.members[size - 1] = this.table.attributes[rank];
    for (let member = 0; member < size - 1; member++)
      subsets[at + member] = this.#child(subsets[at - LONGEST_SET + member], rank);
    subsets[at + size - 1] = this.#path[size - 1];
    return true;
  }

  #child(node: number, rank: number): number {
    if (node < 0) return -1;
    const ranks = this.#ranks.items;
    const end = this.#ends.items[node];
    let low = this.#firsts.items[node];
    for (let high = Math.min(end, low + rank); low < high;) {
      const middle = (low + high) >>> 1;
      if (ranks[middle] < rank) low = middle + 1;
      else high = middle;
    }
    return low < end && ranks[low] === rank ? low : -1;
  }

  #pool(depth: number): SetLevels {
    return (this.#pools[depth] ??= new SetLevels(this.table.minSupport, this.bounds.wordWidth));
  }
}
