// A stray is a cell that looks like a typing error: a word among numbers, or a letter among marks.
import { STRAY_SHARE } from '@hassekit/concepts/internal';
import { quote } from '@hassekit/set/internal';
import { AvoidableError, ParseError, shellWords } from '../parse-error.js';
import { isMarkLike, isMissing, markOf } from './marks.js';
import type { RawColumn, Sheet } from './sheet.js';

/** What is wrong with a cell, and where it stands. */
export interface Stray {
  readonly cause: string;
  readonly line?: number;
  readonly column?: number;
}

/** A column with more distinct cells is not one of marks. */
const MOST_SPELLINGS = 100;
const MOST_STRAYS_AMONG_MARKS = 2;
/** A longer cell is a phrase, and no slip of the finger. */
const LONGEST_SLIP = 6;
const MOST_COLUMNS_NAMED = 21;

export const NO_MARK =
  'is not a mark, such as X, 1 or yes for a cross, and nothing, 0 or no for none.';

export function strayAt(
  cell: string,
  fault: string,
  column: Pick<RawColumn, 'heading' | 'cells'> & { readonly number?: number },
  lines: Sheet['lines'] = [],
): Stray {
  return {
    cause: `${quote(cell)} under ${quote(column.heading)} ${fault}`,
    line: lines[column.cells.firstRowOf(cell)],
    column: column.number,
  };
}

/** The error that says what is wrong, and gives no advice. */
export function strayError({ cause, line, column }: Stray): ParseError {
  return new ParseError(cause, line, column);
}

/** The error at `stray`, which offers to read as categories the `columns` that have one. Its own is the first. */
export function avoidableStray(stray: Stray, columns: readonly string[]): AvoidableError {
  const flags = columns.map((name) => ['--scale', `${name}=nominal`]);
  const [own, ...others] = flags.slice(0, MOST_COLUMNS_NAMED).map(shellWords);
  const further = others.length > 0 ? ` Further columns have such cells: ${others.join(' ')}` : '';
  return new AvoidableError(
    `${stray.cause} Correct it, write NA, or use ${own}.${further}`,
    [{ meaning: 'such cells as categories', flags: flags.flat() }],
    stray.line,
    stray.column,
  );
}

export function strayAmongMarks(
  column: RawColumn,
  sheet: Sheet,
  isCrossTable: boolean,
): Stray | undefined {
  const { cells } = column;
  if (cells.distinct.length > MOST_SPELLINGS) return undefined;
  const strays = cells.distinct.filter((cell) => !isMarkLike(cell));
  if (strays.length === 0 || strays.length > MOST_STRAYS_AMONG_MARKS) return undefined;
  const recurs = cells.count((cell) => strays.includes(cell)) > strays.length;
  if (recurs) return undefined;
  // Among other values, a rare 2 under many 0 and 1 is a count, and a phrase under yes and no is an answer.
  const areCounts = cells.distinct.every((cell) => /^\d*$/.test(cell) || isMissing(cell));
  const isPhrase = strays.some(({ length }) => length > LONGEST_SLIP);
  if (!isCrossTable && (areCounts || isPhrase)) return undefined;
  const marks = cells.count((cell) => cell !== '' && markOf(cell) !== undefined);
  if (strays.length > (isCrossTable ? marks : STRAY_SHARE * marks)) return undefined;
  return strayAt(strays[0], NO_MARK, column, sheet.lines);
}
