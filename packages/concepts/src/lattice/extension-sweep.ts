// Visits every concept B of a search tree, and tells for each attribute m which concept B + m closes
// to. One pass over B's rows gives the support of every B + m and a hash of its extent; the hash
// leads to the concept, which is checked against the supports, so no result rests on it.
//
// Children are visited last to first. Then whatever B + m closes to has its hash entered by the time
// B is visited, unless it lies strictly below one of B's children in the tree.
// Threads share the work by stretches of the tree, in two passes: first for all hashes, then for the visits.
import { mix, positionsIn, withRoom } from '@hassekit/set/internal';
import { GROUPS, HASH, RowGroups, SUPPORT, Tally, TALLY_SHIFT } from './row-groups.js';
import type { SearchTree } from './search-tree.js';

/** The spare field of a tally: where the next group for the child that this rank generates goes. */
const CURSOR = 3;

// A slot is a pair: the hash of an extent, with its intent's length in the low bits; then its concept.
const LENGTH_MASK = 63;

/** The concepts from `from` to before `to`, in the order of the search. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** The length of a sweep's table of concepts. */
export const slotCountFor = ({ generators }: SearchTree): number =>
  2 ** (34 - Math.clz32(generators.length));

/** Enters `concept` of `tree` into `slots`. */
export function enterConcept(
  slots: Int32Array,
  { intents }: SearchTree,
  concept: number,
  hash: number,
): void {
  let at = homeOf(slots, hash);
  while (slots[at + 1] !== 0) at = (at + 2) & (slots.length - 1);
  slots[at] = (hash & ~LENGTH_MASK) | Math.min(intents.lengthOf(concept), LENGTH_MASK);
  slots[at + 1] = concept;
}

const homeOf = (slots: Int32Array, hash: number): number => (hash << 1) & (slots.length - 1);

/** What one pass does with the hash of each child, and with each concept of its stretch. */
interface Pass extends Stretch {
  readonly onHash?: (concept: number, hash: number) => void;
  readonly visit?: (concept: number) => void;
}

export class ExtensionSweep {
  /** The ranks that some objects of the current concept have. */
  readonly tally: Tally;
  /** The rank of each attribute, or -1. */
  readonly rankOf: Int32Array;
  /** Of the last {@link extension} found: whether it is a lower cover, and the highest rank that it adds. */
  isCover = false;
  highestGain = 0;
  #current = 0;
  readonly #tree: SearchTree;
  readonly #tallies: Int32Array;
  readonly #groups: RowGroups;
  /** An open-addressed table of concepts. The concept 0 marks a gap. */
  readonly #slots: Int32Array;
  /** A stack of the groups of the concepts that wait for their visit. */
  #stack: Int32Array = new Int32Array(0);

  /** `hashRow` may be any function; tests pass a poor one. `slots` may be shared by threads. */
  constructor(
    tree: SearchTree,
    attributeCount: number,
    hashRow: (row: number) => number = mix,
    slots: Int32Array = new Int32Array(slotCountFor(tree)),
  ) {
    const { attributes } = tree.table;
    this.#tree = tree;
    this.rankOf = positionsIn(attributes, attributeCount);
    this.tally = new Tally(attributes.length);
    this.#tallies = this.tally.sums;
    this.#groups = new RowGroups(tree.table, hashRow);
    this.#slots = slots;
  }

  /** Calls `visit` for each concept in the tree. The other methods answer for that concept. */
  run(visit: (concept: number) => void): void {
    const onHash = (concept: number, hash: number): void =>
      enterConcept(this.#slots, this.#tree, concept, hash);
    this.#pass({ from: 0, to: Infinity, onHash, visit });
  }

  /** Writes into `hashes` at least those of the concepts of `stretch`. */
  findHashes(hashes: Int32Array, { from, to }: Stretch): void {
    this.#pass({ from, to, onHash: (concept, hash) => (hashes[concept] = hash) });
  }

  /** As {@link run} for one `stretch`, once all concepts but the top have been entered into the slots. */
  runOver({ from, to }: Stretch, visit: (concept: number) => void): void {
    this.#pass({ from, to, visit });
  }

  #pass(pass: Pass): void {
    if (this.#tree.generators.length === 0) return;
    const { arena, singles, singlesEnd } = this.#groups;
    (this.#stack = withRoom(this.#stack, singles.length)).set(singles);
    const waiting = [0, 0, singles.length, singlesEnd];
    while (waiting.length > 0) {
      arena.length = waiting.pop() as number;
      let to = waiting.pop() as number;
      const from = waiting.pop() as number;
      const concept = waiting.pop() as number;
      const lastGenerator = this.#lastGenerator(concept);
      if (lastGenerator >= 0) to = this.#groups.merge(this.#stack, from, to, lastGenerator);
      this.tally.take(arena.items, this.#stack, from, to);
      if (lastGenerator >= 0)
        this.#deliver(from, to, this.#queueChildren(concept, to, waiting, pass), lastGenerator);
      if (concept >= pass.from) pass.visit?.((this.#current = concept));
    }
  }

  /** A hash of the objects of the current concept that have `rank`. */
  hashWith(rank: number): number {
    return this.#tallies[(rank << TALLY_SHIFT) + HASH];
  }

  /** How many objects of the current concept have `rank`. */
  supportWith(rank: number): number {
    return this.#tallies[(rank << TALLY_SHIFT) + SUPPORT];
  }

  /**
   * The concept that the current one closes to with `rank`. It is -1 if that is the current one, is
   * infrequent, or has not been entered; such a concept is no cover, and gains a higher rank. It
   * may also be -1 if its intent is longer than `mostAttributes`.
   */
  extension(rank: number, mostAttributes = LENGTH_MASK): number {
    const support = this.supportWith(rank);
    if (support === this.#tree.supports[this.#current] || support < this.#tree.table.minSupport)
      return -1;
    const slots = this.#slots;
    const hash = this.hashWith(rank);
    for (let at = homeOf(slots, hash); slots[at + 1] !== 0; at = (at + 2) & (slots.length - 1)) {
      const length = slots[at] ^ (hash & ~LENGTH_MASK);
      if (
        length >= 0 &&
        length <= Math.min(mostAttributes, LENGTH_MASK) &&
        this.#isExtension(slots[at + 1], rank, support)
      )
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

  #lastGenerator(concept: number): number {
    const { generators, subtreeEnds } = this.#tree;
    let last = -1;
    for (let child = concept + 1; child < subtreeEnds[concept]; child = subtreeEnds[child])
      last = generators[child];
    return last;
  }

  /** Gives each child of `concept` that the `pass` needs some of the stack, from `top` on. Returns its end. */
  #queueChildren(concept: number, top: number, waiting: number[], pass: Pass): number {
    const { generators, subtreeEnds } = this.#tree;
    const tallies = this.#tallies;
    for (let child = concept + 1; child < subtreeEnds[concept]; child = subtreeEnds[child]) {
      const at = generators[child] << TALLY_SHIFT;
      pass.onHash?.(child, tallies[at + HASH]);
      if (
        child >= pass.to ||
        subtreeEnds[child] <= (pass.visit ? pass.from : Math.max(pass.from, child + 1))
      )
        continue;
      tallies[at + CURSOR] = top;
      waiting.push(child, top, (top += tallies[at + GROUPS]), this.#groups.arena.length);
    }
    return top;
  }

  #deliver(from: number, to: number, top: number, lastGenerator: number): void {
    const stack = withRoom(this.#stack, top);
    if (stack !== this.#stack) stack.set(this.#stack);
    this.#stack = stack;
    const tallies = this.#tallies;
    const { starts, items } = this.#tree.table.rows;
    for (let k = from; k < to; k++) {
      const row = this.#groups.rowOf(stack[k]);
      for (let i = starts[row], end = starts[row + 1]; i < end && items[i] <= lastGenerator; i++) {
        const at = (items[i] << TALLY_SHIFT) + CURSOR;
        if (tallies[at] !== 0) stack[tallies[at]++] = stack[k];
      }
    }
  }
}
