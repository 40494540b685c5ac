// Visits every concept B of a search tree, and tells for each attribute m which concept B + m closes
// to. One pass over B's rows gives the support of every B + m and a hash of its extent; the hash
// leads to the concept, which is checked against the supports, so no result rests on it.
//
// Children are visited last to first. Then whatever B + m closes to has its hash entered by the time
// B is visited, unless it lies strictly below one of B's children in the tree.
import { IntList, mix, positionsIn, range, withRoom } from '@hassekit/set/internal';
import type { SearchTree } from './search-tree.js';

// The tally of a rank: the objects of the current concept that have it.
const SUPPORT = 0;
const HASH = 1;
const ROWS = 2;
/** While rows are delivered: where the next row for the child that this rank generates goes. */
const CURSOR = 3;
const TALLY_SHIFT = 2;

export class ExtensionSweep {
  /** The ranks that some objects of the current concept have. */
  readonly ranks = new IntList();
  /** The rank of each attribute, or -1. */
  readonly rankOf: Int32Array;
  /** Of the last {@link extension} found: whether it is a lower cover, and the highest rank that it adds. */
  isCover = false;
  highestGain = 0;
  #current = 0;
  readonly #tree: SearchTree;
  readonly #tallies: Int32Array;
  readonly #rowHashes: Int32Array;
  /** An open-addressed table of pairs: the hash of an extent, then its concept. 0 marks a gap. */
  readonly #slots: Int32Array;
  /** A stack of the rows of the concepts that wait for their visit. */
  #rows: Int32Array;

  /** `hashRow` may be any function; tests pass a poor one. */
  constructor(tree: SearchTree, attributeCount: number, hashRow: (row: number) => number = mix) {
    const { rows, attributes } = tree.table;
    this.#tree = tree;
    this.rankOf = positionsIn(attributes, attributeCount);
    this.#tallies = new Int32Array(attributes.length << TALLY_SHIFT);
    this.#rows = range(rows.count);
    this.#rowHashes = this.#rows.map((row) => hashRow(row));
    this.#slots = new Int32Array(2 ** (34 - Math.clz32(tree.generators.length)));
  }

  /** Calls `visit` for each concept in the tree. The other methods answer for that concept. */
  run(visit: (concept: number) => void): void {
    if (this.#tree.generators.length === 0) return;
    const waiting = [0, 0, this.#rows.length];
    while (waiting.length > 0) {
      const to = waiting.pop() as number;
      const from = waiting.pop() as number;
      const concept = waiting.pop() as number;
      this.#tally(from, to);
      this.#queueChildren(concept, from, to, waiting);
      visit((this.#current = concept));
    }
  }

  /** How many objects of the current concept have `rank`. */
  supportWith(rank: number): number {
    return this.#tallies[(rank << TALLY_SHIFT) + SUPPORT];
  }

  /**
   * The concept that the current one closes to with `rank`. It is -1 if that is the current one, is
   * infrequent, or has not been entered; such a concept is no cover, and gains a higher rank.
   */
  extension(rank: number): number {
    const support = this.supportWith(rank);
    if (support === this.#tree.supports[this.#current] || support < this.#tree.table.minSupport)
      return -1;
    const slots = this.#slots;
    const hash = this.#tallies[(rank << TALLY_SHIFT) + HASH];
    for (let at = this.#home(hash); slots[at + 1] !== 0; at = (at + 2) & (slots.length - 1)) {
      if (slots[at] === hash && this.#isExtension(slots[at + 1], rank, support))
        return slots[at + 1];
    }
    return -1;
  }

  /** Whether `concept` has `support` objects, and the current intent with `generator`. */
  #isExtension(concept: number, generator: number, support: number): boolean {
    const { intents, supports, table } = this.#tree;
    if (supports[concept] !== support) return false;
    const { starts, items } = intents;
    const whole = supports[this.#current];
    let inherited = table.shared.length;
    let hasGenerator = false;
    this.isCover = true;
    this.highestGain = generator;
    for (let i = starts[concept], end = starts[concept + 1]; i < end; i++) {
      const rank = this.rankOf[items[i]];
      if (rank < 0) continue;
      const left = this.supportWith(rank);
      if (left === whole) inherited++;
      else if (rank === generator) hasGenerator = true;
      else {
        this.isCover &&= left === support;
        this.highestGain = Math.max(this.highestGain, rank);
      }
    }
    return hasGenerator && inherited === intents.lengthOf(this.#current);
  }

  #home(hash: number): number {
    return (hash << 1) & (this.#slots.length - 1);
  }

  #enter(concept: number, hash: number): void {
    const slots = this.#slots;
    let at = this.#home(hash);
    while (slots[at + 1] !== 0) at = (at + 2) & (slots.length - 1);
    slots[at] = hash;
    slots[at + 1] = concept;
  }

  #tally(from: number, to: number): void {
    const { starts, items } = this.#tree.table.rows;
    const { weights } = this.#tree.table;
    const { ranks } = this;
    const tallies = this.#tallies;
    for (let i = 0; i < ranks.length; i++) {
      const at = ranks.items[i] << TALLY_SHIFT;
      tallies[at + SUPPORT] = tallies[at + HASH] = tallies[at + ROWS] = tallies[at + CURSOR] = 0;
    }
    ranks.length = 0;
    for (let k = from; k < to; k++) {
      const row = this.#rows[k];
      const weight = weights[row];
      const hash = this.#rowHashes[row];
      for (let i = starts[row], end = starts[row + 1]; i < end; i++) {
        const at = items[i] << TALLY_SHIFT;
        if (tallies[at + ROWS]++ === 0) ranks.push(items[i]);
        tallies[at + SUPPORT] += weight;
        tallies[at + HASH] += hash;
      }
    }
  }

  /** Enters the children of `concept`, and puts their rows on the stack above its own. */
  #queueChildren(concept: number, from: number, to: number, waiting: number[]): void {
    const { generators, subtreeEnds } = this.#tree;
    const tallies = this.#tallies;
    let top = to;
    let lastGenerator = -1;
    for (let child = concept + 1; child < subtreeEnds[concept]; child = subtreeEnds[child]) {
      lastGenerator = generators[child];
      const at = lastGenerator << TALLY_SHIFT;
      this.#enter(child, tallies[at + HASH]);
      tallies[at + CURSOR] = top;
      waiting.push(child, top, (top += tallies[at + ROWS]));
    }
    if (lastGenerator < 0) return;

    const rows = withRoom(this.#rows, top);
    if (rows !== this.#rows) rows.set(this.#rows);
    this.#rows = rows;
    const { starts, items } = this.#tree.table.rows;
    for (let k = from; k < to; k++) {
      const row = rows[k];
      for (let i = starts[row], end = starts[row + 1]; i < end && items[i] <= lastGenerator; i++) {
        const at = (items[i] << TALLY_SHIFT) + CURSOR;
        if (tallies[at] !== 0) rows[tallies[at]++] = row;
      }
    }
  }
}
