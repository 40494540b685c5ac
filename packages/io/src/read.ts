// The one path from any input to what it holds. A parser is loaded when a file needs it.
import type { FormalContext } from '@hassekit/concepts';
import type { OrderLike } from '@hassekit/poset';
import { isPlainObject, requireChoice } from '@hassekit/set/internal';
import { gather, gunzipped, peek, startsWith } from './bytes.js';
import { decode } from './decode.js';
import { detectFormat } from './detect.js';
import type { Stored } from './json/stored.js';
import { checkLimit, checkLineLengths, limitsOf } from './limits.js';
import { namedContext, type RawContext } from './names.js';
import {
  type Input,
  INPUT_FORMATS,
  type InputFormat,
  type Reading,
  type ReadOptions,
} from './options.js';
import type { GridRow, Sheet } from './table/grid.js';

/** How a file was read. */
export interface Provenance {
  /** The format that it was read as. */
  readonly format: InputFormat;
  /** The encoding that it was read in. */
  readonly encoding: string;
  /** For a table in text, the character between its cells. */
  readonly delimiter?: string;
  /** What the reader assumed, skipped, scaled or renamed. Show these to the user. */
  readonly notices: readonly string[];
}

/** What a file holds. A table stays a sheet of text, since it may be read as marks or as degrees. */
export type Content = Stored | { readonly kind: 'sheet'; readonly sheet: Sheet };

/** The start of hassekit's own JSON as it is written, which can be read as a stream. */
const OWN_JSON = /^\s*\{\s*"format"\s*:\s*"hassekit\./;

export function startReading(options: ReadOptions): Reading {
  if (options.format !== undefined) requireChoice(options.format, INPUT_FORMATS, 'format');
  return { ...options, limits: limitsOf(options.limits), notices: [] };
}

/** The input as text; as bytes if it is a workbook; or, if it is our own JSON, what that holds. */
export async function open(
  input: Input,
  reading: Reading,
  order?: OrderLike<never>,
): Promise<{ text: string; encoding: string } | { workbook: Uint8Array } | { stored: Stored }> {
  const isOwn = (head: string): boolean =>
    (reading.format ?? 'json') === 'json' && OWN_JSON.test(head);
  if (typeof input === 'string' && !isOwn(input.slice(0, 256))) {
    checkLimit(reading.limits, 'bytes', input.length);
    return decode(input, reading);
  }
  const { head, chunks } = await peek(input);
  if (isOwn(new TextDecoder().decode(head.subarray(0, 256)))) {
    const [{ parseFields }, { readStored }] = await Promise.all([
      import('./json/split.js'),
      import('./json/stored.js'),
    ]);
    return { stored: readStored(await parseFields(chunks, reading.limits), order) };
  }
  let bytes = await gather(chunks, reading.limits);
  if (startsWith(bytes, '\x1f\x8b')) bytes = await gunzipped(bytes, reading.limits);
  return startsWith(bytes, 'PK\x03\x04') || reading.format === 'xlsx'
    ? { workbook: bytes }
    : decode(bytes, reading);
}

export async function read(
  input: Input,
  reading: Reading,
  order?: OrderLike<never>,
): Promise<Content & Provenance> {
  const opened = await open(input, reading, order);
  const { notices } = reading;
  if ('stored' in opened) return { ...opened.stored, format: 'json', encoding: 'utf-8', notices };
  if ('workbook' in opened) {
    const grid = await (await import('./formats/xlsx.js')).readXlsxGrid(opened.workbook, reading);
    return { ...(await fromGrid(grid, 'xlsx', reading)), encoding: 'utf-8', notices };
  }
  const format =
    reading.format ??
    (reading.expectsRules && !/^\s*\{\s*"\w+"\s*:/.test(opened.text)
      ? 'implications'
      : detectFormat(opened.text, reading));
  if (format !== 'json' && format !== 'cex') checkLineLengths(opened.text, reading.limits);
  return {
    format,
    ...(await fromText(opened.text, format, reading, order)),
    encoding: opened.encoding,
    notices,
  };
}

type Found = Content & Partial<Pick<Provenance, 'format' | 'delimiter'>>;

const LIST_READERS: Partial<
  Record<InputFormat, () => Promise<(text: string, reading: Reading) => RawContext>>
> = {
  cxt: async () => (await import('./formats/cxt.js')).readCxt,
  fimi: async () => (await import('./formats/fimi.js')).readFimi,
  cex: async () => (await import('./formats/cex.js')).readCex,
  slf: async () => (await import('./formats/slf.js')).readSlf,
  con: async () => (await import('./formats/con.js')).readCon,
  oal: async () => (await import('./formats/oal.js')).readOal,
};

function asContext(raw: RawContext, reading: Reading): { kind: 'context'; context: FormalContext } {
  return { kind: 'context', context: namedContext(raw, reading) };
}

async function fromText(
  text: string,
  format: InputFormat,
  reading: Reading,
  order?: OrderLike<never>,
): Promise<Found> {
  const listReader = await LIST_READERS[format]?.();
  if (listReader) return asContext(listReader(text, reading), reading);
  if (format === 'implications')
    return {
      kind: 'rules',
      basis: (await import('./formats/implications.js')).readImplications(text),
    };
  if (format === 'table')
    return fromGrid(
      (await import('./formats/markdown.js')).readBarGrid(text, reading),
      format,
      reading,
    );
  if (format !== 'json') {
    const { grid, delimiter } = (await import('./formats/csv.js')).readDelimited(text, reading);
    return {
      ...(await fromGrid(
        grid,
        format === 'csv' && delimiter === '\t' ? 'tsv' : format,
        reading,
        delimiter,
      )),
      delimiter,
    };
  }
  const value = (await import('./json/split.js')).parseJson(text, reading.limits);
  if (
    isPlainObject(value) &&
    typeof value.format === 'string' &&
    value.format.startsWith('hassekit.')
  ) {
    return (await import('./json/stored.js')).readStored(value, order);
  }
  const found = (await import('./formats/foreign-json.js')).readForeignJson(value, reading);
  return Array.isArray(found)
    ? fromGrid(found, format, { ...reading, header: true })
    : asContext(found, reading);
}

async function fromGrid(
  grid: GridRow[],
  given: InputFormat,
  reading: Reading,
  delimiter?: string,
): Promise<Content & { format: InputFormat }> {
  const [{ arePairs, readPairs }, { areBaskets, readBaskets }, { findSheet }] = await Promise.all([
    import('./formats/pairs.js'),
    import('./formats/baskets.js'),
    import('./table/layout.js'),
  ]);
  const rows = grid.filter(({ cells }) => cells.some(Boolean));
  const isOpen =
    reading.format === undefined &&
    reading.names === undefined &&
    typeof reading.scale !== 'object' &&
    given !== 'json' &&
    rows.length > 0;
  if (given === 'pairs' || (isOpen && arePairs(rows)))
    return { ...asContext(readPairs(rows, reading), reading), format: 'pairs' };
  if (given === 'baskets' || (isOpen && reading.header === undefined && areBaskets(rows))) {
    if (isOpen)
      reading.notices.push(
        'Read as baskets: each line is an object, and each cell one of its items. For a table, use --from csv.',
      );
    return { ...asContext(readBaskets(rows), reading), format: 'baskets' };
  }
  return { kind: 'sheet', sheet: findSheet(rows, reading, delimiter), format: given };
}
