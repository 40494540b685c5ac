// Rules as one array of numbers, which can be handed to another thread.
//
//   a rule is [ a, b, k, number of premises, number of all its attributes, attributes… ]
import { ByteWriter } from '@hassekit/kernel/internal';
import { RuleRows } from '@hassekit/rules/internal';
import { type RuleFormat, ruleLines, type RuleStream } from './rule-bytes.js';

const HEAD = 5;
const PARCEL = 1 << 17;

/** Takes the next rules out of `stream`, for a {@link parcelWriter}. */
export function parcelOf(stream: RuleStream): Int32Array<ArrayBuffer> {
  const { rows, format } = stream;
  const numbers = new Int32Array(PARCEL + HEAD + format.names.length);
  let length = 0;
  for (; stream.hasMore && length < PARCEL; stream.hasMore = rows.next()) {
    const { items, start, end } = rows;
    numbers[length++] = rows.a;
    numbers[length++] = rows.b;
    numbers[length++] = rows.k;
    numbers[length++] = rows.middle - start;
    numbers[length++] = end - start;
    for (let i = start; i < end; i++) numbers[length++] = items[i];
  }
  return numbers.subarray(0, length);
}

/** What gives the lines of a parcel, in a buffer of their own. */
export function parcelWriter(
  format: RuleFormat,
  objectCount: number,
): (parcel: Int32Array) => Uint8Array<ArrayBuffer> {
  const writer = new ByteWriter();
  const writeLine = ruleLines(writer, format);
  // The stream has written the header.
  writer.take();
  return (parcel) => {
    for (const rows = new ParcelRows(objectCount, parcel); rows.next();) writeLine(rows);
    return writer.take().slice();
  };
}

class ParcelRows extends RuleRows {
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
