// The lower covers of a node within a part of a diagram. A sweep goes down the numbering. A node is *open*
// while no member of the part lies between it and the start; an open member is a cover, and hides all below it.
// The sweep ends as soon as nothing open is left ahead.
import {
  bitsOf,
  clearBit,
  hasBit,
  type IndexLists,
  lowestBit,
  setBit,
} from '@hassekit/set/internal';

export class CoverSweep {
  readonly #ahead: Int32Array;
  readonly #hidden: Int32Array;

  /** `positions` has each member's number in the part, and -1 for any other node. */
  constructor(
    readonly down: IndexLists,
    readonly positions: Int32Array,
  ) {
    [this.#ahead, this.#hidden] = [bitsOf(down.count), bitsOf(down.count)];
  }

  coversOf(upper: number): number[] {
    const { starts, items } = this.down;
    const [ahead, hidden] = [this.#ahead, this.#hidden];
    const covers: number[] = [];
    let [openCount, last] = [1, upper];
    setBit(ahead, upper);
    for (let word = upper >>> 5; openCount > 0;) {
      while (ahead[word] === 0) word++;
      const node = (word << 5) | lowestBit(ahead[word]);
      clearBit(ahead, node);
      const isOpen = !hasBit(hidden, node);
      const isCover = isOpen && node !== upper && this.positions[node] >= 0;
      if (isOpen) openCount--;
      if (isCover) covers.push(this.positions[node]);
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        const lower = items[i];
        const wasOpen = hasBit(ahead, lower) && !hasBit(hidden, lower);
        if (!isOpen || isCover) setBit(hidden, lower);
        setBit(ahead, lower);
        openCount += Number(!hasBit(hidden, lower)) - Number(wasOpen);
        if (lower > last) last = lower;
      }
    }
    for (const bits of [ahead, hidden]) bits.fill(0, upper >>> 5, (last >>> 5) + 1);
    return covers;
  }
}
