import { condensation, PartiallyOrderedSet, relabel } from '@hassekit/poset';
import { counted, quote } from '@hassekit/set/internal';
import type { Source } from './formats/format.js';
import { FORMATS, lookAt } from './formats/index.js';
import { delimitedGrid } from './grid/delimited.js';
import type { Grid } from './grid/grid.js';
import type { Positions } from './json/parts.js';
import type { Stored } from './json/stored.js';
import { checkLineLengths } from './limits.js';
import { someOf } from './names.js';
import { type Input, type Reading, type ReadOptions, requireApplicable } from './options.js';
import { findSign, readArrows } from './order/arrows.js';
import { readMatrix } from './order/matrix.js';
import type { NamedOrder } from './order/named-order.js';
import { readPairRows } from './order/pair-rows.js';
import { ParseError } from './parse-error.js';
import { type Content, open, startReading } from './read.js';

/** How to read an order. */
export interface ReadOrderOptions extends Pick<
  ReadOptions,
  'encoding' | 'delimiter' | 'header' | 'limits' | 'sheet'
> {
  /** Whether each cycle becomes one element, with ` = ` between its names. Default: a cycle is refused. */
  readonly mergeCycles?: boolean;
}

/** A poset, and how it was read. */
export interface OrderResult {
  /** The poset, whose elements are names. */
  readonly poset: PartiallyOrderedSet<string>;
  /** The positions of a stored poset, if it has any. */
  readonly layout?: Positions;
  /** What the reader assumed or skipped. Show these to the user. */
  readonly notices: readonly string[];
}

function isDot(text: string): boolean {
  const code = text.slice(0, 1 << 16).replace(/\/\*[^]*?\*\/|^\s*(\/\/|#).*|"[^"]*"/gm, '');
  return /^\s*(strict\s+)?(di)?graph\b[^\n,;{]*\s*\{/i.test(code);
}

/**
 * Reads the least order in which each line's `lower,upper` holds. A line with one name adds an
 * element that may be in no pair. Also read are `lower < upper`, `lower -> upper`, pairs among further
 * columns, a square matrix, DOT, and a stored poset.
 *
 * @throws {@link ParseError} if the file is malformed, or `LawError` if it has a cycle.
 */
export async function readOrder(
  input: Input,
  options: ReadOrderOptions = {},
): Promise<OrderResult> {
  const { mergeCycles, ...others } = options;
  const reading = startReading(others);
  const source = await open(input, reading);
  if ('stored' in source) return storedOrder(source.stored, reading);
  if (/^\s*\{\s*"/.test(source.text) && source.text.includes('"hassekit.'))
    return storedOrder((await FORMATS.json.read?.(source, reading)) as Stored, reading);

  const { elements, pairs } = await namedOrder(source, reading);
  const normal = (name: string): string => name.normalize('NFC');
  const links = pairs.map(([lower, upper]) => [normal(lower), normal(upper)] as const);
  const poset = mergeCycles
    ? merged(links, elements.map(normal), reading)
    : PartiallyOrderedSet.fromPairs(links, elements.map(normal));
  const { notices, seen } = reading;
  if (seen.account) notices.unshift(seen.account);
  const apart = [...poset.top].filter((name) => poset.bottom.has(name));
  if (apart.length > 0) notices.push(`In no pair with another: ${someOf(apart.map(quote))}.`);
  return { poset, notices };
}

function merged(
  pairs: readonly (readonly [string, string])[],
  elements: string[],
  { notices }: Reading,
): PartiallyOrderedSet<string> {
  const sets = condensation(pairs, elements);
  const nameOf = (set: Iterable<string>): string => [...set].join(' = ');
  const cycles = [...sets].filter(({ size }) => size > 1);
  if (cycles.length > 0)
    notices.push(
      `Merged ${counted(cycles.length, 'cycle')}: ${someOf(cycles.map((set) => quote(nameOf(set))))}.`,
    );
  return relabel(sets, nameOf);
}

function storedOrder(stored: Content, reading: Reading): OrderResult {
  if (stored.kind !== 'poset')
    throw new ParseError('Expected lines of "lower,upper", or a stored poset.');
  requireApplicable(reading, [], 'a stored poset', []);
  return {
    poset: stored.poset as PartiallyOrderedSet<string>,
    layout: stored.layout,
    notices: reading.notices,
  };
}

async function namedOrder(source: Source, reading: Reading): Promise<NamedOrder> {
  const { text, bytes } = source;
  requireApplicable(
    reading,
    undefined,
    bytes ? 'xlsx' : 'text',
    bytes ? ['sheet'] : ['encoding', 'delimiter'],
  );
  checkLineLengths(text, reading.limits);
  if (reading.delimiter === undefined && !bytes) {
    if (isDot(text)) {
      requireApplicable(reading, [], 'DOT');
      return (await import('./order/dot.js')).readDot(text, reading);
    }
    const sign = findSign(text);
    if (sign) return readArrows(text, sign, reading);
  }
  const rows = [...(await gridOf(source, reading)).rows()];
  if (rows.length === 0) return { elements: [], pairs: [] };
  return readMatrix(rows, reading) ?? readPairRows(rows, reading);
}

async function gridOf(source: Source, reading: Reading): Promise<Grid> {
  const { text, bytes } = source;
  const isMarkdown = text.includes('---') && FORMATS.table.look?.(lookAt(text));
  if (bytes || isMarkdown)
    return (await FORMATS[bytes ? 'xlsx' : 'table'].cut?.(source, reading)) as Grid;
  if (reading.delimiter !== undefined || /^(?![#%] ).*[,;\t|]/m.test(text))
    return delimitedGrid(text, reading);
  return delimitedGrid(
    text.replace(/"[^"]*"|^ +| +$|( ) +/gm, (whole, space) => space ?? whole.trim()),
    reading,
    ' ',
  );
}
