import { mix } from '../equality.js';
import { IndexLists } from './index-lists.js';
import { IntList } from './int-list.js';
import { sortStretch } from './sorted.js';

/** Numbers distinct sets of indices from 0, in the order in which they are first added. A set may come in any order. */
export class SetNumbering {
  readonly #starts = new IntList();
  readonly #items = new IntList();
  readonly #hashes = new IntList();
  /** An open-addressed table of the sets' numbers, at most half full. -1 marks a gap. */
  #slots = new Int32Array(16).fill(-1);

  constructor() {
    this.#starts.push(0);
  }

  get size(): number {
    return this.#hashes.length;
  }

  /** The number of `set`, which is `size - 1` if it is new. */
  add(set: ArrayLike<number>): number {
    const hash = this.#stage(set);
    const slot = this.#slotOf(hash, set.length);
    if (this.#slots[slot] >= 0) return this.#slots[slot];
    this.#slots[slot] = this.size;
    this.#hashes.push(hash);
    this.#starts.push((this.#items.length += set.length));
    if (2 * this.size > this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** Adds `set`, and tells whether it is new. */
  addNew(set: ArrayLike<number>): boolean {
    const known = this.size;
    return this.add(set) === known;
  }

  /** The number of `set`, or -1. */
  find(set: ArrayLike<number>): number {
    return this.#slots[this.#slotOf(this.#stage(set), set.length)];
  }

  /** The sets by their numbers, each ascending. */
  toLists(): IndexLists {
    return new IndexLists(this.#starts.view(), this.#items.view());
  }

  /** Writes `set`, sorted, just past the items, and gives its hash. */
  #stage(set: ArrayLike<number>): number {
    this.#items.reserve(set.length);
    const { items, length: start } = this.#items;
    let hash = 0;
    for (let i = 0; i < set.length; i++) hash = (hash + mix((items[start + i] = set[i]) + 1)) | 0;
    sortStretch(items, start, start + set.length);
    return hash;
  }

  /** The slot of the staged set, or the gap where it belongs. */
  #slotOf(hash: number, length: number): number {
    const slots = this.#slots;
    let slot = hash & (slots.length - 1);
    while (slots[slot] >= 0 && !this.#isStaged(slots[slot], hash, length))
      slot = (slot + 1) & (slots.length - 1);
    return slot;
  }

  #isStaged(set: number, hash: number, length: number): boolean {
    const start = this.#starts.items[set];
    if (this.#hashes.items[set] !== hash || this.#starts.items[set + 1] - start !== length)
      return false;
    const { items, length: staged } = this.#items;
    for (let i = 0; i < length; i++) if (items[start + i] !== items[staged + i]) return false;
    return true;
  }

  #grow(): void {
    const slots = (this.#slots = new Int32Array(4 * this.#slots.length).fill(-1));
    for (let set = 0; set < this.size; set++) {
      let slot = this.#hashes.items[set] & (slots.length - 1);
      while (slots[slot] >= 0) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = set;
    }
  }
}
