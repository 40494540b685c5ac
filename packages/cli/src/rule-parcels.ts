// Rules as one array of numbers, which can be handed to another thread.
//
//   a rule is [ a, b, k, number of premises, number of all its attributes, attributes… ]
import { RuleRows } from '@hassekit/rules/internal';

const HEAD = 5;
const PARCEL = 1 << 17;

/** The current rule of `rows` and some after it, and whether `rows` then stand on a further one. */
export function parcelOf(
  rows: RuleRows,
  attributeCount: number,
): { parcel: Int32Array<ArrayBuffer>; hasMore: boolean } {
  const numbers = new Int32Array(PARCEL + HEAD + attributeCount);
  let length = 0;
  let hasMore = true;
  for (; hasMore && length < PARCEL; hasMore = rows.next()) {
    const { items, start, end } = rows;
    numbers[length++] = rows.a;
    numbers[length++] = rows.b;
    numbers[length++] = rows.k;
    numbers[length++] = rows.middle - start;
    numbers[length++] = end - start;
    for (let i = start; i < end; i++) numbers[length++] = items[i];
  }
  return { parcel: numbers.subarray(0, length), hasMore };
}

export class ParcelRows extends RuleRows {
  constructor(objectCount: number, parcel: Int32Array) {
    super(objectCount);
    this.items = parcel;
  }

  next(): boolean {
    const { items, end: at } = this;
    if (at === items.length) return false;
    this.a = items[at];
    this.b = items[at + 1];
    this.k = items[at + 2];
    this.start = at + HEAD;
    this.middle = this.start + items[at + 3];
    this.end = this.start + items[at + 4];
    return true;
  }
}
