// `object,attribute` on each line. With one side empty, a line only declares the other.
import { counted, quote } from '@hassekit/set/internal';
import { NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { GridRow } from '../table/grid.js';
import { isMarkLike } from '../table/marks.js';

const HEADING =
  /^(objects?|attributes?|names?|id|items?|tags?|users?|keys?|values?|propert(y|ies)|features?|transactions?|products?|lower|upper|from|to|source|target|destination|child|parent|less(er)?|greater|below|above|before|after)([ _]?id)?$/i;

/** Whether `rows` are pairs and not a table of one column: objects repeat, but whole rows hardly do. */
export function arePairs(rows: readonly GridRow[]): boolean {
  if (!rows.every(({ cells }) => cells.length <= 2 || !cells.slice(2).some(Boolean))) return false;
  const pairs = rows.filter(({ cells }) => cells.length > 1);
  const [first, ...body] = pairs.map(({ cells }) => cells);
  if (!first) return false;
  if (first[0] === 'object' && first[1] === 'attribute') return true;
  if (body.every((cells) => isMarkLike(cells[1]))) return false;
  if (/^objects?$/i.test(first[0]) && /^attributes?$/i.test(first[1])) return true;
  if (first[0] === '' || body.some((cells) => /^-?\d+[.,]\d+$/.test(cells[1]))) return false;
  const hasRepeats = new Set(pairs.map(({ cells }) => cells[0])).size < pairs.length;
  const distinct = new Set(pairs.map(({ cells }) => JSON.stringify(cells))).size;
  return (
    (hasRepeats || body.some((cells) => cells[1] === first[1])) && distinct > 0.8 * pairs.length
  );
}

/** `rows` less any title and header. A first pair whose names occur nowhere else may be a header. */
export function withoutHeader(
  rows: readonly GridRow[],
  { header, notices }: Reading,
): readonly GridRow[] {
  if (header === false) return rows;
  const at = rows.findIndex(({ cells }) => cells.filter(Boolean).length > 1);
  if (at < 0) return rows;
  const names = rows[at].cells.filter(Boolean);
  const rest = rows.slice(at + 1);
  const isAlone = !rest.some(({ cells }) => cells.some((name) => names.includes(name)));
  if (
    header ||
    (isAlone && names.every((name) => HEADING.test(name))) ||
    /^object,attribute$/i.test(names.join())
  ) {
    if (at > 0) notices.push(`Skipped ${counted(at, 'line')} above the header.`);
    return rest;
  }
  if (isAlone && rest.length > 1)
    notices.push(`Read ${quote(names.join(', '))} as a pair. If it is a header, use --header.`);
  return rows;
}

export function readPairs(rows: readonly GridRow[], reading: Reading): RawContext {
  const lists = new NamedLists();
  for (const { cells, line } of withoutHeader(rows, reading)) {
    if (cells.length < 2 || cells.slice(2).some(Boolean)) {
      throw new ParseError(
        `Expected "object,attribute", but this line has ${counted(cells.length, 'cell')}.`,
        line,
      );
    }
    const attributes = [cells[1]].filter(Boolean);
    if (cells[0] === '') lists.declare(attributes);
    else lists.extendRow(cells[0], attributes);
  }
  return lists.build();
}
