// The one path from any input to what it holds.
import { requireChoice, requireEntries } from '@hassekit/set/internal';
import { gather, gunzip, gunzipped, peek, startsWith } from './bytes.js';
import { decode } from './decode.js';
import type { Found, Source } from './formats/format.js';
import { detectFormat, FORMATS, INPUT_FORMATS } from './formats/index.js';
import { refuseUnreadBytes } from './formats/unread.js';
import { Grid } from './grid/grid.js';
import { interpret } from './grid/interpret.js';
import type { Layout } from './grid/layout.js';
import type { Stored } from './json/stored.js';
import type { StoredStudy } from './json/study.js';
import { checkLimit, checkLineLengths, limitsOf } from './limits.js';
import { namedContext, type RawContext, twinsAmong } from './names.js';
import {
  type Input,
  type InputFormat,
  OptionError,
  type Reading,
  type ReadOptions,
  requireApplicable,
} from './options.js';
import { withDateOrder } from './table/retyping.js';
import type { Sheet } from './table/sheet.js';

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
export type Content = Stored | StoredStudy | { readonly kind: 'sheet'; readonly sheet: Sheet };

/** The start of hassekit's own JSON as it is written, which can be read as a stream. */
const OWN_JSON = /^\s*\{\s*"format"\s*:\s*"hassekit\./;
/** Our own JSON may be of any size, but gzipped it may pass the limit only by this many times its own. */
const MOST_INFLATION = 100;

export function startReading(options: ReadOptions): Reading {
  if (options.format !== undefined) requireChoice(options.format, INPUT_FORMATS, 'format');
  const scales =
    typeof options.scale === 'object' ? requireEntries(options.scale, 'The scales') : [];
  return {
    ...options,
    limits: limitsOf(options.limits),
    notices: [],
    seen: {},
    scaledColumns: scales.map(([name]) => String(name)),
  };
}

/** The input after inflation and decoding; or, if it is our own JSON, what that holds. */
export async function open(
  input: Input,
  reading: Reading,
): Promise<(Source & { encoding: string }) | { stored: Stored | StoredStudy }> {
  const isOwn = (head: Uint8Array | string): boolean =>
    (reading.format ?? 'json') === 'json' &&
    OWN_JSON.test(
      typeof head === 'string'
        ? head.slice(0, 256)
        : new TextDecoder().decode(head.subarray(0, 256)),
    );
  const stored = async (
    chunks: Parameters<typeof gather>[0],
  ): Promise<{ stored: Stored | StoredStudy }> => {
    const [{ parseFields }, { readStored }] = await Promise.all([
      import('./json/split.js'),
      import('./json/stored.js'),
    ]);
    return { stored: readStored(await parseFields(chunks, reading.limits), reading.order) };
  };
  if (typeof input === 'string' && !isOwn(input)) {
    checkLimit(reading.limits, 'bytes', input.length);
    return decode(input, reading);
  }
  const { head, chunks } = await peek(input);
  if (isOwn(head)) return stored(chunks);
  let bytes = await gather(chunks, reading.limits);
  if (startsWith(bytes, '\x1f\x8b')) {
    const most = Math.max(reading.limits.bytes, MOST_INFLATION * bytes.length);
    const inflated = await peek(gunzip(bytes, reading.limits, most));
    if (isOwn(inflated.head)) return stored(inflated.chunks);
    bytes = await gunzipped(bytes, inflated.chunks, reading.limits);
  }
  refuseUnreadBytes(bytes);
  return startsWith(bytes, 'PK\x03\x04')
    ? { text: '', bytes, encoding: 'utf-8' }
    : decode(bytes, reading);
}

/** The format that holds the cells or the text of `source`. In a workbook, a named format is only their layout. */
export function containerOf(source: Source, reading: Reading): InputFormat {
  if (source.bytes) {
    if (reading.format && !FORMATS[reading.format].cut)
      throw new OptionError(`This file is a workbook, so it cannot be read as ${reading.format}.`);
    return 'xlsx';
  }
  const isRules = reading.expectsRules && !/^\s*\{\s*"\w+"\s*:/.test(source.text);
  const format = reading.format ?? (isRules ? 'implications' : detectFormat(source.text, reading));
  if (format !== 'json' && format !== 'cex') checkLineLengths(source.text, reading.limits);
  // Lines with no delimiter are lists of words, unless the user speaks of their column.
  const hasColumn =
    reading.header === true || reading.scaledColumns.includes(source.text.split('\n', 1)[0].trim());
  return format === 'fimi' && !reading.format && hasColumn ? 'csv' : format;
}

const LAYOUTS = new Map(
  INPUT_FORMATS.flatMap((name): [InputFormat, Layout][] => {
    const { layout } = FORMATS[name];
    return layout ? [[name, layout]] : [];
  }),
);

export async function read(input: Input, reading: Reading): Promise<Content & Provenance> {
  const source = await open(input, reading);
  const { notices } = reading;
  if ('stored' in source) {
    const { stored } = source;
    const table = stored.kind === 'study' && withDateOrder(stored.table, reading.dateOrder);
    requireApplicable(reading, table ? ['dateOrder'] : [], 'a stored document', []);
    return { ...stored, ...(table && { table }), format: 'json', encoding: 'utf-8', notices };
  }
  let format = containerOf(source, reading);
  const { cut, read: readText, takes = [] } = FORMATS[format];
  let found = (await (cut ?? readText)?.(source, reading)) as Found;
  const delimiter = found instanceof Grid ? found.delimiter : undefined;
  const fileOptions = source.bytes
    ? (['sheet'] as const)
    : delimiter
      ? (['encoding', 'delimiter'] as const)
      : (['encoding'] as const);
  if (found instanceof Grid) {
    reading.seen.firstRow = found.sample.find(
      ({ cells }) => cells.filter(Boolean).length > 1,
    )?.cells;
    requireApplicable(reading, undefined, format, fileOptions);
    const container = format === 'csv' && delimiter === '\t' ? 'tsv' : format;
    ({ format, found } =
      format === 'json'
        ? interpretRecords(found, reading)
        : interpret(found, container, LAYOUTS, reading));
  } else {
    requireApplicable(
      reading,
      reading.seen.hasUsedHeader ? ['header'] : takes,
      format,
      fileOptions,
    );
  }
  return { ...contentOf(found, reading), format, encoding: source.encoding, delimiter, notices };
}

/** What an array of records holds. It is read as JSON with those records would be. */
export function readRecords(found: RawContext | Grid, reading: Reading): Content {
  return contentOf(found instanceof Grid ? interpretRecords(found, reading).found : found, reading);
}

/** The keys of records are a header, and their fields no places. */
function interpretRecords(grid: Grid, reading: Reading): ReturnType<typeof interpret> {
  return interpret(grid, 'json', new Map(), { ...reading, header: true });
}

function contentOf(found: Exclude<Found, Grid>, reading: Reading): Content {
  const { notices, isStrict } = reading;
  const { account } = reading.seen;
  if ('kind' in found) return found;
  // A program that reads a plain table has no use for being told so.
  if (account && ('attributes' in found || isStrict)) notices.unshift(account);
  if ('columns' in found) return { kind: 'sheet', sheet: found };
  if (account) notices.push(...twinsAmong(found.attributes));
  return { kind: 'context', context: namedContext(found, reading) };
}
