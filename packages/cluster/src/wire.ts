// The bytes of tables and slices: a line of JSON, and then 32-bit integers, little-endian. All that
// comes out of Redis is checked here. It is only ever data.
import type { RootTable } from '@hassekit/concepts/internal';
import type { Batch, Slice } from '@hassekit/parallel/internal';
import { HassekitError } from '@hassekit/set';
import { IndexLists } from '@hassekit/set/internal';

function pack(header: object, arrays: Int32Array[]): Buffer {
  const line = `${JSON.stringify({ ...header, lengths: arrays.map(({ length }) => length) })}\n`;
  const bytes = Buffer.alloc(
    line.length + arrays.reduce((sum, { byteLength }) => sum + byteLength, 0),
  );
  let at = bytes.write(line);
  for (const array of arrays)
    for (let i = 0; i < array.length; i++) at = bytes.writeInt32LE(array[i], at);
  return bytes;
}

function unpack(
  bytes: Buffer,
  arrayCount: number,
  what: string,
): { header: Record<string, unknown>; arrays: Int32Array[] } {
  let at = bytes.indexOf('\n') + 1;
  const header = parse(bytes.toString('latin1', 0, at));
  const lengths = header.lengths as number[];
  check(
    areCounts(lengths) &&
      lengths.length === arrayCount &&
      at + 4 * lengths.reduce((a, b) => a + b) === bytes.length,
    what,
  );
  const arrays = lengths.map((length) => {
    const array = new Int32Array(length);
    for (let i = 0; i < length; i++, at += 4) array[i] = bytes.readInt32LE(at);
    return array;
  });
  return { header, arrays };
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

export function packTable({
  objectCount,
  minSupport,
  shared,
  attributes,
  rows,
  weights,
}: RootTable): Buffer {
  return pack({ objectCount, minSupport }, [shared, attributes, rows.starts, rows.items, weights]);
}

export function unpackTable(bytes: Buffer): RootTable {
  const { header, arrays } = unpack(bytes, 5, 'table');
  const { objectCount, minSupport } = header as Record<string, number>;
  const [shared, attributes, starts, items, weights] = arrays;
  const rows = new IndexLists(starts, items);
  const isRow = (row: Int32Array): boolean =>
    row.every((rank, i) => rank > (row[i - 1] ?? -1) && rank < attributes.length);
  check(
    areCounts([objectCount, minSupport - 1]) &&
      starts[0] === 0 &&
      starts[weights.length] === items.length &&
      rows.count === weights.length &&
      weights.every((weight, row) => weight > 0 && rows.lengthOf(row) > 0 && isRow(rows.at(row))) &&
      rows.frequencies(attributes.length).every((count) => count > 0),
    'table',
  );
  return { objectCount, minSupport, shared, attributes, rows, weights };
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
    ? pack({ error: encodeURIComponent(answer.message) }, [new Int32Array(0)])
    : pack({ count: answer.count, rest: answer.rest }, [answer.concepts]);
}

export function unpackAnswer(bytes: Buffer): Slice {
  const {
    header,
    arrays: [concepts],
  } = unpack(bytes, 1, 'result');
  if (header.error)
    throw new HassekitError(`A worker failed: ${decodeURIComponent(String(header.error))}`);
  let end = 0;
  while (concepts[end + 1] >= 0) end += 2 + concepts[end + 1];
  check(areCounts([header.count]) && end === concepts.length, 'result');
  return { count: header.count as number, concepts, rest: checkedBatch(header.rest) };
}

export function unpackCheckpoint(text: string): { count: number; remaining: Batch[] } {
  const { count, remaining } = parse(text);
  check(areCounts([count]) && Array.isArray(remaining), 'checkpoint');
  return { count: count as number, remaining: (remaining as unknown[]).map(checkedBatch) };
}
