import type { Pair } from '@hassekit/relational';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { counted, quote } from '@hassekit/set/internal';
import { decode } from './decode.js';
import { someOf } from './names.js';
import type { Reading, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';
import type { GridRow } from './table/grid.js';

/** A poset, and how it was read. */
export interface OrderResult {
  /** The poset, whose elements are names. */
  readonly poset: PartiallyOrderedSet<string>;
  /** What the reader assumed or skipped. Show these to the user. */
  readonly notices: readonly string[];
}

const HEADINGS =
  /^(lower|upper|from|to|source|target|destination|child|parent|less(er)?|greater|below|above|before|after)$/i;

/**
 * Reads the least order in which each line's `lower,upper` holds. A line with one name adds an
 * element that may be in no pair. `lower < upper` and `lower upper` are read too.
 *
 * @throws {@link ParseError} if the file is malformed, or `LawError` if it has a cycle.
 */
export async function readOrder(
  input: Uint8Array | string,
  options: Pick<ReadOptions, 'encoding' | 'delimiter' | 'header'> = {},
): Promise<OrderResult> {
  const reading: Reading = { ...options, notices: [] };
  const { text } = decode(input, reading);
  const { readDelimited } = await import('./formats/csv.js');
  const implied = /[,;\t|]/.test(text) ? undefined : text.includes('<') ? '<' : ' ';
  const { grid } = readDelimited(text, { ...reading, delimiter: reading.delimiter ?? implied });
  const rows = grid
    .map(({ cells, line }) => ({
      cells: cells.filter(Boolean).map((name) => name.normalize('NFC')),
      line,
    }))
    .filter(({ cells }) => cells.length > 0);
  const body = withoutHeader(rows, reading);

  const pairs: Pair<string>[] = [];
  for (const { cells, line } of body) {
    if (cells.length === 2) pairs.push([cells[0], cells[1]]);
    if (cells.length <= 2) continue;
    throw new ParseError(
      `Expected "lower,upper", but this line has ${counted(cells.length, 'name')}.`,
      line,
      3,
    );
  }
  const poset = PartiallyOrderedSet.fromPairs(
    pairs,
    body.flatMap(({ cells }) => cells),
  );
  const apart = [...poset.top].filter((name) => poset.bottom.has(name));
  if (apart.length > 0)
    reading.notices.push(`In no pair with another: ${someOf(apart.map(quote))}.`);
  return { poset, notices: reading.notices };
}

function withoutHeader(rows: GridRow[], { header, notices }: Reading): GridRow[] {
  if (header !== undefined) return header ? rows.slice(1) : rows;
  const at = rows.findIndex(({ cells }) => cells.length > 1);
  if (at < 0) return rows;
  const { cells } = rows[at];
  const rest = rows.slice(at + 1);
  if (rest.some((row) => row.cells.some((name) => cells.includes(name)))) return rows;
  if (cells.every((name) => HEADINGS.test(name))) {
    if (at > 0) notices.push(`Skipped ${counted(at, 'line')} above the header.`);
    return rest;
  }
  if (rest.length > 1)
    notices.push(`Read ${quote(cells.join(', '))} as a pair. If it is a header, use --header.`);
  return rows;
}
