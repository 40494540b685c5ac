import { Ints, ints } from '../memory';

/** Many lists of indices: list i is `items` from `starts[i]` to before `starts[i + 1]`. */
@unmanaged
export class Lists {
  constructor(
    public starts: Ints,
    public items: Ints,
    public count: i32,
  ) {}

  @inline
  lengthOf(list: i32): i32 {
    return this.starts[list + 1] - this.starts[list];
  }

  /** O(length of the list). */
  has(list: i32, item: i32): bool {
    for (let i = this.starts[list], end = this.starts[list + 1]; i < end; i++)
      if (this.items[i] === item) return true;
    return false;
  }

  /**
   * For each new name below `width`, the lists that hold an item of that name, ascending. `renaming` is
   * negative for an item to drop. It writes to `holders`, which has room for all items. O(width + items).
   */
  transpose(renaming: Ints, width: i32, holders: Ints): Lists {
    const starts = this.starts;
    const items = this.items;
    // While it is filled, list i has reached `next[i + 1]`, which ends as the start of list i + 1.
    const next = ints(width + 2);
    for (let i = 0, end = starts[this.count]; i < end; i++) {
      const name = renaming[items[i]];
      if (name >= 0) next[name + 2]++;
    }
    for (let name = 0; name < width; name++) next[name + 2] += next[name + 1];
    for (let list = 0; list < this.count; list++) {
      for (let i = starts[list], end = starts[list + 1]; i < end; i++) {
        const name = renaming[items[i]];
        if (name >= 0) holders[next[name + 1]++] = list;
      }
    }
    return new Lists(next, holders, width);
  }
}

export function lists(starts: Ints, items: Ints, count: i32): Lists {
  return new Lists(starts, items, count);
}
