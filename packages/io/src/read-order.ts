import type { Pair } from '@hassekit/relational';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { counted, quote } from '@hassekit/set/internal';
import { withoutHeader } from './formats/pairs.js';
import type { Positions } from './json/parts.js';
import { checkLineLengths } from './limits.js';
import { someOf } from './names.js';
import type { Input, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';
import { open, startReading } from './read.js';

/** A poset, and how it was read. */
export interface OrderResult {
  /** The poset, whose elements are names. */
  readonly poset: PartiallyOrderedSet<string>;
  /** The positions of a stored poset, if it has any. */
  readonly layout?: Positions;
  /** What the reader assumed or skipped. Show these to the user. */
  readonly notices: readonly string[];
}

/**
 * Reads the least order in which each line's `lower,upper` holds. A line with one name adds an
 * element that may be in no pair. `lower < upper` and `lower upper` are read too, and so is a stored poset.
 *
 * @throws {@link ParseError} if the file is malformed, or `LawError` if it has a cycle.
 */
export async function readOrder(
  input: Input,
  options: Pick<ReadOptions, 'encoding' | 'delimiter' | 'header' | 'limits'> = {},
): Promise<OrderResult> {
  const reading = startReading(options);
  const opened = await open(input, reading);
  if ('stored' in opened && opened.stored.kind === 'poset')
    return {
      poset: opened.stored.poset as PartiallyOrderedSet<string>,
      layout: opened.stored.layout,
      notices: [],
    };
  if (!('text' in opened))
    throw new ParseError('Expected lines of "lower,upper", or a stored poset.');
  const { text } = opened;
  checkLineLengths(text, reading.limits);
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
