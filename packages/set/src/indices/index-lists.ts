import { IntList } from './int-list.js';
import { range, sortDistinctStretch, sortedHas } from './sorted.js';

/**
 * Many sorted lists of indices in two arrays (compressed sparse rows). List i is the stretch of
 * `items` from `starts[i]` to before `starts[i + 1]`.
 */
export class IndexLists {
  constructor(
    readonly starts: Int32Array,
    readonly items: Int32Array,
  ) {}

  /** From lists in any order, and with repeats. */
  static from(lists: Iterable<Iterable<number>>): IndexLists {
    const builder = new IndexListsBuilder();
    for (const list of lists) builder.addList(list);
    return builder.build();
  }

  /** For each label below `count`, the places in `labels` that have it. */
  static byLabel(labels: Int32Array, count: number): IndexLists {
    return new IndexLists(range(labels.length + 1), labels).transpose(count);
  }

  /** The lists of all `parts`, one part after the other. */
  static concat(parts: readonly Pick<IndexLists, 'starts' | 'items'>[]): IndexLists {
    const starts = new Int32Array(parts.reduce((sum, part) => sum + part.starts.length - 1, 1));
    const items = new Int32Array(parts.reduce((sum, part) => sum + part.items.length, 0));
    let count = 0;
    for (const part of parts) {
      const offset = starts[count];
      items.set(part.items, offset);
      for (let list = 1; list < part.starts.length; list++)
        starts[++count] = offset + part.starts[list];
    }
    return new IndexLists(starts, items);
  }

  /** The number of lists. */
  get count(): number {
    return this.starts.length - 1;
  }

  /** One list, as a view that must not be written to. */
  at(list: number): Int32Array {
    return this.items.subarray(this.starts[list], this.starts[list + 1]);
  }

  lengthOf(list: number): number {
    return this.starts[list + 1] - this.starts[list];
  }

  has(list: number, item: number): boolean {
    return sortedHas(this.items, item, this.starts[list], this.starts[list + 1]);
  }

  *[Symbol.iterator](): IterableIterator<Int32Array> {
    for (let list = 0; list < this.count; list++) yield this.at(list);
  }

  /** For each item below `width`, the number of lists that hold it. */
  frequencies(width: number): Int32Array {
    const { items } = this;
    const counts = new Int32Array(width);
    for (let i = 0; i < items.length; i++) counts[items[i]]++;
    return counts;
  }

  /** The {@link frequencies} among some of the `lists`. */
  frequenciesIn(lists: Int32Array, width: number): Int32Array {
    const { starts, items } = this;
    const counts = new Int32Array(width);
    for (let k = 0; k < lists.length; k++)
      for (let i = starts[lists[k]], end = starts[lists[k] + 1]; i < end; i++) counts[items[i]]++;
    return counts;
  }

  /** For each item below `width`, the lists that hold it. O(width + items). */
  transpose(width: number): IndexLists {
    const { starts, items, count } = this;
    const newStarts = startsOf(this.frequencies(width));
    const next = newStarts.slice();
    const lists = new Int32Array(items.length);
    for (let list = 0; list < count; list++) {
      for (let i = starts[list], end = starts[list + 1]; i < end; i++) {
        lists[next[items[i]]++] = list;
      }
    }
    return new IndexLists(newStarts, lists);
  }

  /** The lists named by `order`, in that order. */
  pick(order: Int32Array): IndexLists {
    const { starts, items } = this;
    const newStarts = startsOf(order.map((list) => this.lengthOf(list)));
    const picked = new Int32Array(newStarts[order.length]);
    for (let k = 0, at = 0; k < order.length; k++) {
      for (let i = starts[order[k]], end = starts[order[k] + 1]; i < end; i++) {
        picked[at++] = items[i];
      }
    }
    return new IndexLists(newStarts, picked);
  }

  /** The same as `pick(positionsIn(places))` for a permutation. It reads in order, which is faster where near lists go to few regions. */
  movedTo(places: Int32Array): IndexLists {
    const { starts, items, count } = this;
    const lengths = new Int32Array(count);
    for (let list = 0; list < count; list++) lengths[places[list]] = this.lengthOf(list);
    const newStarts = startsOf(lengths);
    const moved = new Int32Array(newStarts[count]);
    for (let list = 0; list < count; list++) {
      let at = newStarts[places[list]];
      for (let i = starts[list], end = starts[list + 1]; i < end; i++) moved[at++] = items[i];
    }
    return new IndexLists(newStarts, moved);
  }

  /** The lists with each item i replaced by `renaming[i]`, or dropped where that is negative. */
  rename(renaming: Int32Array): IndexLists {
    const { starts, items, count } = this;
    const newStarts = new Int32Array(count + 1);
    const renamed = new Int32Array(items.length);
    for (let list = 0; list < count; list++) {
      const end = renameStretch(
        items,
        starts[list],
        starts[list + 1],
        renaming,
        renamed,
        newStarts[list],
      );
      newStarts[list + 1] = sortDistinctStretch(renamed, newStarts[list], end);
    }
    return new IndexLists(newStarts, renamed.subarray(0, newStarts[count]));
  }
}

function renameStretch(
  items: Int32Array,
  from: number,
  to: number,
  renaming: Int32Array,
  into: Int32Array,
  start: number,
): number {
  let end = start;
  for (let i = from; i < to; i++) {
    const item = renaming[items[i]];
    if (item >= 0) into[end++] = item;
  }
  return end;
}

/** Where each of a row of stretches with these `lengths` starts, and where the last one ends. */
export function startsOf(lengths: Int32Array): Int32Array {
  const starts = new Int32Array(lengths.length + 1);
  for (let i = 0; i < lengths.length; i++) starts[i + 1] = starts[i] + lengths[i];
  return starts;
}

/** For each index below `size`, its position in `order`, or -1 if it has none. */
export function positionsIn(order: Int32Array, size = order.length): Int32Array {
  const positions = new Int32Array(size).fill(-1);
  for (let at = 0; at < order.length; at++) positions[order[at]] = at;
  return positions;
}

/** Collects {@link IndexLists} one item at a time. */
export class IndexListsBuilder {
  readonly #starts = new IntList();
  readonly #items = new IntList();

  constructor(expectedItems = 0) {
    this.#starts.push(0);
    this.#items.reserve(expectedItems);
  }

  /** The number of finished lists. */
  get count(): number {
    return this.#starts.length - 1;
  }

  push(item: number): void {
    this.#items.push(item);
  }

  addList(items: Iterable<number>): void {
    for (const item of items) this.#items.push(item);
    this.endList();
  }

  /** Finishes the present list: sorts it and drops repeats. Returns how many were dropped. */
  endList(): number {
    const { items, length } = this.#items;
    const start = this.#starts.items[this.count];
    const end = sortDistinctStretch(items, start, length);
    this.#starts.push((this.#items.length = end));
    return length - end;
  }

  build(): IndexLists {
    return new IndexLists(this.#starts.view(), this.#items.view());
  }
}
