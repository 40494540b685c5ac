// The bytes of tables and slices: a line of JSON, and then arrays of 32-bit integers or of bytes. All that
// comes out of Redis is checked here. It is only ever data.
import { type LineFormat, type Listing, RECORD, type RootTable } from '@hassekit/concepts/internal';
import type { Batch, Keeping, Slice } from '@hassekit/parallel/internal';
import { HassekitError } from '@hassekit/set';
import { IndexLists } from '@hassekit/set/internal';

function pack(header: object, arrays: ArrayBufferView[]): Buffer {
  const lengths = arrays.map(({ byteLength }) => byteLength);
  return Buffer.concat([
    Buffer.from(`${JSON.stringify({ ...header, lengths })}\n`),
    ...arrays.map(
      ({ buffer, byteOffset, byteLength }) => new Uint8Array(buffer, byteOffset, byteLength),
    ),
  ]);
}

/** Each of the arrays has a buffer to itself. */
function unpack(
  bytes: Buffer,
  arrayCount: number,
  what: string,
): { header: Record<string, unknown>; arrays: Uint8Array[] } {
  let at = bytes.indexOf('\n') + 1;
  const header = parse(bytes.toString('utf8', 0, at));
  const lengths = header.lengths as number[];
  check(
    areCounts(lengths) &&
      lengths.length === arrayCount &&
      at + lengths.reduce((a, b) => a + b) === bytes.length,
    what,
  );
  return {
    header,
    arrays: lengths.map((length) => new Uint8Array(bytes.subarray(at, (at += length)))),
  };
}

function integers({ buffer, length }: Uint8Array, what: string): Int32Array {
  check(length % 4 === 0, what);
  return new Int32Array(buffer);
}

function parse(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

function check(isValid: boolean, what: string): void {
  if (!isValid) throw new HassekitError(`Redis holds a damaged ${what}.`);
}

const areCounts = (values: unknown): boolean =>
  Array.isArray(values) && values.every((n) => Number.isSafeInteger(n) && n >= 0);

const areTexts = (values: unknown): boolean =>
  Array.isArray(values) && values.every((text) => typeof text === 'string');

/** Whether there are `count` ascending lists of numbers below `bound`. */
function areLists({ starts, items }: IndexLists, count: number, bound: number): boolean {
  if (starts.length !== count + 1 || starts[0] !== 0 || starts[count] !== items.length)
    return false;
  for (let list = 0; list < count; list++) {
    if (starts[list] > starts[list + 1]) return false;
    for (let i = starts[list], before = -1; i < starts[list + 1]; before = items[i++])
      if (!(items[i] > before && items[i] < bound)) return false;
  }
  return true;
}

export function packTable(table: RootTable, listing?: Listing): Buffer {
  const { objectCount, minSupport, shared, attributes, rows, weights } = table;
  const { starts, items } = listing?.columns ?? {
    starts: new Int32Array(0),
    items: new Int32Array(0),
  };
  return pack({ objectCount, minSupport, format: listing?.format }, [
    shared,
    attributes,
    rows.starts,
    rows.items,
    weights,
    starts,
    items,
  ]);
}

export function unpackTable(bytes: Buffer): { table: RootTable; listing: Listing | undefined } {
  const { header, arrays } = unpack(bytes, 7, 'table');
  const { objectCount, minSupport } = header as Record<string, number>;
  const [shared, attributes, starts, items, weights, ...columns] = arrays.map((array) =>
    integers(array, 'table'),
  );
  const rows = new IndexLists(starts, items);
  check(
    areCounts([objectCount, minSupport - 1]) &&
      areLists(rows, weights.length, attributes.length) &&
      weights.every((weight, row) => weight > 0 && rows.lengthOf(row) > 0) &&
      rows.frequencies(attributes.length).every((count) => count > 0),
    'table',
  );
  const table = { objectCount, minSupport, shared, attributes, rows, weights };
  const format = header.format as LineFormat | undefined;
  return {
    table,
    listing: format && checkedListing(table, format, new IndexLists(columns[0], columns[1])),
  };
}

function checkedListing(table: RootTable, format: LineFormat, columns: IndexLists): Listing {
  const { opening, objects, middle, attributes, separator, closings, weaker } = format;
  check(
    [[opening, middle, separator], attributes, closings, objects ?? []].every(areTexts) &&
      closings.length > 0 &&
      weaker === undefined &&
      [...table.shared, ...table.attributes].every((m) => m >= 0 && m < attributes.length) &&
      (!objects ||
        (objects.length === table.objectCount &&
          areLists(columns, attributes.length, objects.length))),
    'table',
  );
  return { format, columns: objects && columns };
}

export function checkedBatch(value: unknown): Batch {
  check(
    Array.isArray(value) &&
      value.every((task) => areCounts(task?.path) && areCounts([task.from, task.to])),
    'task',
  );
  return value as Batch;
}

/** A worker's answer: a slice, or why there is none. */
export function packAnswer(answer: Slice | Error): Buffer {
  return answer instanceof Error
    ? pack({ error: encodeURIComponent(answer.message) }, [new Uint8Array(0)])
    : pack({ count: answer.count, rest: answer.rest }, [answer.kept]);
}

export function unpackAnswer(bytes: Buffer, keeping: Keeping): Slice {
  const {
    header,
    arrays: [kept],
  } = unpack(bytes, 1, 'result');
  if (header.error)
    throw new HassekitError(`A worker failed: ${decodeURIComponent(String(header.error))}`);
  check(
    areCounts([header.count]) && (keeping !== 'record' || areRecords(integers(kept, 'result'))),
    'result',
  );
  return { count: header.count as number, kept, rest: checkedBatch(header.rest) };
}

function areRecords(numbers: Int32Array): boolean {
  let end = 0;
  while (numbers[end + RECORD.length] >= 0) end += RECORD.head + numbers[end + RECORD.length];
  return end === numbers.length;
}

export function unpackCheckpoint(text: string): { count: number; remaining: Batch[] } {
  const { count, remaining } = parse(text);
  check(areCounts([count]) && Array.isArray(remaining), 'checkpoint');
  return { count: count as number, remaining: (remaining as unknown[]).map(checkedBatch) };
}
