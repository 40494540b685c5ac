// The two long arrays of a stored lattice, packed while they are read. Items in the form that we write are
// scanned straight from the bytes; any other goes through `JSON.parse` first.
import {
  IndexLists,
  IndexListsBuilder,
  IntList,
  type Sorted,
  sortedOf,
} from '@hassekit/set/internal';
import { arrayAt, indicesAt, recordAt, refuse, refuseIndex } from './shapes.js';

const [COMMA, CLOSE, NEWLINE, SPACE, ZERO] = Array.from(',]\n 0', (c) => c.charCodeAt(0));
const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (c) => c.charCodeAt(0));
const [EXTENT, INTENT, CONCEPT_END, COVER, COVER_END] = [
  '{"extent":[',
  ',"intent":[',
  '},',
  '[',
  ',',
].map(bytesOf);
const MOST_INDEX = 2 ** 31;
/** A number of up to this many digits is below {@link MOST_INDEX}. */
const DIGITS = 9;

/** Takes the items of an array in the place of a JavaScript array. */
export abstract class PackedItems {
  count = 0;
  /** The line breaks that {@link scan} has passed. */
  lines = 0;
  /** The numbers of the last list that was scanned. */
  protected readonly numbers = new IntList();

  /** Takes as many items from `at` on as are plain and followed by a comma. Returns their end. */
  scan(bytes: Uint8Array, at: number): number {
    for (;;) {
      let [start, lines] = [at, 0];
      for (; bytes[start] === NEWLINE || bytes[start] === SPACE; start++)
        lines += Number(bytes[start] === NEWLINE);
      const end = this.scanItem(bytes, start);
      if (end < 0) return at;
      at = end;
      this.lines += lines;
      this.count++;
    }
  }

  push(item: unknown): void {
    this.addItem(item);
    this.count++;
  }

  /** `value` if it is of this class already; else this, with the items of that array. */
  taking(value: unknown, path: string): this {
    if (value instanceof this.constructor) return value as this;
    for (const item of arrayAt(value, path)) this.push(item);
    return this;
  }

  /** Returns the end of the item's comma, or -1 if it took nothing. */
  protected abstract scanItem(bytes: Uint8Array, at: number): number;
  protected abstract addItem(item: unknown): void;

  /** Reads into {@link numbers} what follows an opening bracket. Returns the end of the closing one, or -1. */
  protected scanList(bytes: Uint8Array, at: number): number {
    const { numbers } = this;
    numbers.length = 0;
    if (at < 0 || bytes[at] === CLOSE) return at < 0 ? at : at + 1;
    for (const last = bytes.length - DIGITS - 1; at < last;) {
      const start = at;
      let value = 0;
      for (let digit; at - start < DIGITS && (digit = bytes[at] - ZERO) >>> 0 < 10; at++)
        value = 10 * value + digit;
      if (at === start || (bytes[start] === ZERO && at > start + 1)) return -1;
      numbers.push(value);
      if (bytes[at++] !== COMMA) return bytes[at - 1] === CLOSE ? at : -1;
    }
    return -1;
  }
}

/** The end of `text`, if that stands at `at`; else -1. */
function skip(bytes: Uint8Array, at: number, text: Uint8Array): number {
  if (at < 0 || at + text.length > bytes.length) return -1;
  for (let i = 0; i < text.length; i++) if (bytes[at + i] !== text[i]) return -1;
  return at + text.length;
}

/** A checksum of ascending numbers, which any one wrong number changes. It is -1 if they do not ascend. */
export function checksumOf(numbers: Sorted, length = numbers.length): number {
  let sum = 0;
  for (let i = 0, before = -1; i < length; before = numbers[i++]) {
    if (numbers[i] <= before) return -1;
    sum = (Math.imul(sum, 0x2c9277b5) + numbers[i] + 1) | 0;
  }
  return sum & 0x7fffffff;
}

const ascend = (numbers: Sorted, length?: number): boolean => checksumOf(numbers, length) >= 0;

/** An extent follows from its intent, and so is kept only as its size and its checksum, unless the table is unknown. */
export class PackedConcepts extends PackedItems {
  readonly intents = new IndexListsBuilder();
  readonly sizes = new IntList();
  readonly checksums = new IntList();
  /** The highest object of each extent, or -1. */
  readonly #lasts = new IntList();
  /** The values of the first concept's further fields. */
  readonly measures = new Map<string, unknown[]>();

  constructor(readonly extents?: IndexListsBuilder) {
    super();
  }

  /** The intents, once all numbers are found to be within these sizes. */
  checkedIntents(objectCount: number, attributeCount: number): IndexLists {
    const intents = this.intents.build();
    const { starts, items } = intents;
    for (let i = 0; i < this.count; i++) {
      if (this.#lasts.items[i] >= objectCount)
        refuseIndex(this.#lasts.items[i], objectCount, `an item of concepts[${i}].extent`);
      if (starts[i] < starts[i + 1] && items[starts[i + 1] - 1] >= attributeCount)
        refuseIndex(items[starts[i + 1] - 1], attributeCount, `an item of concepts[${i}].intent`);
    }
    return intents;
  }

  protected scanItem(bytes: Uint8Array, at: number): number {
    const { numbers } = this;
    if (this.extents || this.measures.size > 0) return -1;
    const middle = this.scanList(bytes, skip(bytes, at, EXTENT));
    const size = numbers.length;
    const checksum = checksumOf(numbers.items, size);
    const last = size > 0 ? numbers.items[size - 1] : -1;
    const end = skip(bytes, this.scanList(bytes, skip(bytes, middle, INTENT)), CONCEPT_END);
    if (end < 0 || checksum < 0 || !ascend(numbers.items, numbers.length)) return -1;
    for (let i = 0; i < numbers.length; i++) this.intents.push(numbers.items[i]);
    this.#endConcept(size, checksum, last);
    return end;
  }

  protected addItem(item: unknown): void {
    const path = `concepts[${this.count}]`;
    const { extent, intent, ...rest } = recordAt(item, path);
    const objects = sortedOf(indicesAt(extent, MOST_INDEX, `${path}.extent`));
    for (const attribute of sortedOf(indicesAt(intent, MOST_INDEX, `${path}.intent`)))
      this.intents.push(attribute);
    this.extents?.addList(objects);
    this.#endConcept(objects.length, checksumOf(objects), objects.at(-1) ?? -1);
    if (this.count === 0) for (const name of Object.keys(rest)) this.measures.set(name, []);
    for (const [name, values] of this.measures) values.push(rest[name]);
  }

  #endConcept(size: number, checksum: number, last: number): void {
    this.intents.endList();
    this.sizes.push(size);
    this.checksums.push(checksum);
    this.#lasts.push(last);
  }
}

class PackedCovers extends PackedItems {
  readonly #lowers = new IntList();
  readonly #uppers = new IntList();

  /** A stream may bring the covers before the number of elements is known. */
  constructor(readonly bound = MOST_INDEX) {
    super();
  }

  /** The lower covers of each of `size` concepts. */
  down(size: number): IndexLists {
    const [lowers, uppers] = [this.#lowers.view(), this.#uppers.view()];
    for (const ends of [lowers, uppers])
      for (let i = 0; i < ends.length; i++)
        if (ends[i] >= size) refuseIndex(ends[i], size, 'an item of a cover');
    const { starts, items } = IndexLists.byLabel(uppers, size);
    const down = new IndexListsBuilder();
    for (let i = 0; i < items.length; i++) items[i] = lowers[items[i]];
    for (let upper = 0; upper < size; upper++) {
      const own = items.subarray(starts[upper], starts[upper + 1]);
      down.addList(ascend(own) ? own : sortedOf(own));
    }
    return down.build();
  }

  protected scanItem(bytes: Uint8Array, at: number): number {
    const end = skip(bytes, this.scanList(bytes, skip(bytes, at, COVER)), COVER_END);
    if (end < 0 || this.numbers.length !== 2) return -1;
    this.#add(this.numbers.items);
    return end;
  }

  protected addItem(item: unknown): void {
    const cover = indicesAt(item, this.bound, 'a cover');
    if (cover.length !== 2) refuse('a cover', '[lower, upper]', cover);
    this.#add(cover);
  }

  #add(cover: ArrayLike<number>): void {
    this.#lowers.push(cover[0]);
    this.#uppers.push(cover[1]);
  }
}

/** The lower covers of each of `size` elements, from the field `covers`, packed or not. */
export function readCovers(value: unknown, size: number): IndexLists {
  return new PackedCovers(size).taking(value, 'covers').down(size);
}

/** What takes the items of the field `key`, given the `fields` before it. */
export function packerFor(
  key: string,
  fields: ReadonlyMap<string, unknown>,
): PackedItems | undefined {
  if (fields.get('format') !== 'hassekit.lattice' || fields.get('version') !== 1) return undefined;
  // A part of a lattice has the same format, but another reader. It has no `minSupport`.
  if (!fields.has('minSupport') || fields.has('isPart')) return undefined;
  if (key === 'concepts' && fields.has('rows')) return new PackedConcepts();
  return key === 'covers' ? new PackedCovers() : undefined;
}
