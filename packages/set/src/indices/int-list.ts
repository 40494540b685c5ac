/** A growing list of 32-bit integers. */
export class IntList {
  /** The storage. Only the first `length` entries count, and growing replaces it. */
  items: Int32Array = new Int32Array(16);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) this.reserve(1);
    this.items[this.length++] = item;
  }

  /** Makes room for `count` more entries. */
  reserve(count: number): void {
    if (this.length + count <= this.items.length) return;
    // Memory costs nothing until it is written, and each copy writes it all again. So a large list grows fast.
    const { length } = this.items;
    const larger = new Int32Array(
      Math.max(this.length + count, (length > 4096 && length < 2 ** 22 ? 8 : 2) * length),
    );
    larger.set(this.items);
    this.items = larger;
  }

  /** The entries, as a view on the storage. */
  view(): Int32Array {
    return this.items.subarray(0, this.length);
  }
}

/** `array` if it has `length` entries, else a larger one. The content is not carried over. */
export function withRoom(array: Int32Array, length: number): Int32Array {
  return length <= array.length ? array : new Int32Array(length + (length >>> 1));
}
