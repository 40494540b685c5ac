// FIMI: one object a line, its items apart by spaces. These files are the large ones, so the reader
// makes one pass over the characters, and no string for an item that is a small number.
import { counted, IndexListsBuilder, positionsIn, quote, range } from '@hassekit/set/internal';
import { numberNames, type RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';

const NEWLINE = 10;
const SPACE = 32;
const ZERO = 48;
const SMALL_DIGITS = 6;

/** Numbers the items in the order of their first appearance. */
class Items {
  readonly names: string[] = [];
  /** One more than the number of the item, by its value. */
  readonly #bySmallValue = new Int32Array(10 ** SMALL_DIGITS);
  readonly #byName = new Map<string, number>();

  ofValue(value: number): number {
    return (this.#bySmallValue[value] ||= this.names.push(String(value))) - 1;
  }

  ofName(word: string): number {
    const name = word.normalize('NFC');
    let item = this.#byName.get(name);
    if (item === undefined) this.#byName.set(name, (item = this.names.push(name) - 1));
    return item;
  }
}

export function readFimi(input: string, reading: Reading): RawContext {
  const text = input.trimEnd();
  const items = new Items();
  const builder = new IndexListsBuilder(text.length >>> 2);
  let emptyLines = 0;
  let repeats = 0;
  for (let start = 0; start < text.length;) {
    const found = text.indexOf('\n', start);
    const end = found < 0 ? text.length : found;
    if (readLine(text, start, end, items, builder) === 0) emptyLines++;
    if (builder.endList() > 0 && repeats++ === 0 && reading.format === undefined) {
      throw new ParseError(
        `An item repeats in ${quote(text.slice(start, end))}, so this looks like a matrix, not ` +
          'like lists of items. Use --delimiter " " to read a matrix, or --from fimi to read lists.',
        builder.count,
      );
    }
    start = end + 1;
  }
  if (repeats > 0)
    reading.notices.push(`Items repeat in ${counted(repeats, 'line')}, and count once.`);
  if (emptyLines > 0) {
    reading.notices.push(`${counted(emptyLines, 'empty line')}: each is an object with no items.`);
  }

  const { names } = items;
  const order = range(names.length);
  if (names.every((name) => /^\d+$/.test(name))) {
    order.sort((a, b) => Number(names[a]) - Number(names[b]) || a - b);
  } else if (reading.format === undefined) {
    reading.notices.push('Read as FIMI: each line is an object, and each word one of its items.');
  }
  return {
    objects: numberNames(builder.count),
    attributes: Array.from(order, (item) => names[item]),
    rows: builder.build().rename(positionsIn(order)),
  };
}

/** Pushes the items of a line, and counts them. */
function readLine(
  text: string,
  from: number,
  to: number,
  items: Items,
  out: IndexListsBuilder,
): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    const start = at;
    let value = 0;
    let isSmall = true;
    for (let code; (code = at < to ? text.charCodeAt(at) : NEWLINE) > SPACE; at++) {
      isSmall &&= (code - ZERO) >>> 0 < 10;
      value = (Math.imul(value, 10) + code - ZERO) | 0;
    }
    const length = at - start;
    if (length === 0) continue;
    isSmall &&= length === 1 || (length <= SMALL_DIGITS && text.charCodeAt(start) !== ZERO);
    out.push(isSmall ? items.ofValue(value) : items.ofName(text.slice(start, at)));
    count++;
  }
  return count;
}
