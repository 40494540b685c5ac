// Tells what each column of a sheet holds, and reads its cells as such values.
import { isFreeText, TimeOfDay } from '@hassekit/concepts/internal';
import { counted, quote } from '@hassekit/set/internal';
import { someOf, twinsAmong } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError, shellWords } from '../parse-error.js';
import { findSplitter, type Splitter, splitterOf } from './cell-lists.js';
import type { Cells } from './cells.js';
import type { CellValue, ColumnKind } from './column.js';
import { isError, isFilled, isMarkLike, isMissing, markOf } from './marks.js';
import type { RawColumn, Sheet } from './sheet.js';
import { chooseNotation, unitOf } from './values.js';

/** What a column holds. */
export interface Typing {
  readonly kind: ColumnKind;
  /** The value of each distinct cell. */
  readonly values: readonly CellValue[];
  readonly unit?: string;
  /** For a declared category, its values in order. */
  readonly categories?: readonly string[];
  /** What was assumed, to be said if the column is used. */
  readonly remarks?: readonly string[];
  /** A cell that looks like a typing error. It stops a use of the column, unless the user gives a scale. */
  readonly stray?: ParseError;
  /** An open question, which stops any use of the values. */
  readonly doubt?: ParseError;
}

/** In a table of other values, at most this share of a column's cells can be typing errors. */
const STRAY_SHARE = 0.1;

const valuesBy = ({ distinct }: Cells, read: (cell: string) => CellValue): CellValue[] =>
  distinct.map((cell) => (isFilled(cell) ? read(cell) : undefined));

export function typeColumns(sheet: Sheet, reading: Reading): Typing[] {
  const { columns } = sheet;
  const areMarks = columns.map(({ cells, kind }) => !kind && cells.distinct.every(isMarkLike));
  const others = areMarks.filter((is) => !is).length;
  const errors = columns.reduce((sum, { cells }) => sum + cells.count(isError), 0);
  if (errors > 0)
    reading.notices.push(`Read ${counted(errors, 'error cell')}, such as #DIV/0!, as missing.`);
  return columns.map((column, i): Typing => {
    const { cells, kind, categories } = column;
    if (categories) return asDeclared(column, categories, sheet);
    if (kind === 'mark') return { kind, values: cells.distinct.map((cell) => cell !== '') };
    if (kind === 'list') return asLists(cells);
    if (kind === 'category') return { kind, values: asText(cells) };
    if (areMarks[i] && (others === 0 || hasOneVocabulary(cells)))
      return { kind: 'mark', values: asMarks(cells) };
    const typing = kind === 'text' ? asWords(column) : asValues(column, sheet, reading);
    const stray = kind ? undefined : strayAmongMarks(column, sheet, others <= 1);
    return { ...typing, stray: stray ?? typing.stray };
  });
}

/** True and false for marks. A cell that is none stays as it is. Beside a word for no, an empty cell is missing. */
export function asMarks({ distinct }: Cells): CellValue[] {
  const hasNo = distinct.some((cell) => /\p{L}/u.test(cell) && markOf(cell) === false);
  return distinct.map((cell) =>
    isMissing(cell) || (hasNo && cell === '') ? undefined : (markOf(cell) ?? cell),
  );
}

export function asText(cells: Cells): CellValue[] {
  return valuesBy(cells, (cell) => cell.normalize('NFC'));
}

export function asLists(cells: Cells, split: Splitter = splitterOf(cells.distinct)): Typing {
  return { kind: 'list', values: valuesBy(cells, split) };
}

function asDeclared(column: RawColumn, categories: readonly string[], sheet: Sheet): Typing {
  const { distinct } = column.cells;
  const known = new Set(categories);
  const stray = distinct.find((cell) => cell !== '' && !known.has(cell));
  if (stray !== undefined)
    throw cellError('is not among its declared values.', column, sheet, stray);
  if (column.kind === 'mark') return { kind: 'mark', values: distinct.map((cell) => cell !== '') };
  const values = distinct.map((cell) => (cell === '' ? undefined : cell.normalize('NFC')));
  return { kind: 'category', values, categories: categories.map((name) => name.normalize('NFC')) };
}

/** Whether a column has one word for a cross and one for none. Codes such as `f` and `n` are categories. */
function hasOneVocabulary({ distinct }: Cells): boolean {
  const words = distinct.filter((cell) => /\p{L}/u.test(cell));
  const initials = (mark: boolean): Set<string> =>
    new Set(words.filter((word) => markOf(word) === mark).map((word) => word[0].toLowerCase()));
  return initials(true).size <= 1 && initials(false).size <= 1;
}

function cellError(cause: string, column: RawColumn, { lines }: Sheet, cell: string): ParseError {
  return new ParseError(
    `${quote(cell)} under ${quote(column.heading)} ${cause}`,
    lines[column.cells.firstRowOf(cell)],
    column.number,
  );
}

export const NO_MARK =
  'is not a mark, such as X, 1 or yes for a cross, and nothing, 0 or no for none.';
export const asNominal = (heading: string): string => shellWords(['--scale', `${heading}=nominal`]);

function strayAmongMarks(
  column: RawColumn,
  sheet: Sheet,
  isCrossTable: boolean,
): ParseError | undefined {
  const { cells } = column;
  // Marks have few spellings.
  const strays =
    cells.distinct.length > 100 ? [] : cells.distinct.filter((cell) => !isMarkLike(cell));
  if (
    strays.length === 0 ||
    strays.length > 2 ||
    cells.count((cell) => strays.includes(cell)) > strays.length
  )
    return undefined;
  // Among other values, a rare 2 under many 0 and 1 is a count, and a phrase under yes and no is an answer.
  const areCounts = cells.distinct.every((cell) => /^\d*$/.test(cell) || isMissing(cell));
  if (!isCrossTable && (areCounts || strays.some(({ length }) => length > 6))) return undefined;
  const marks = cells.count((cell) => cell !== '' && markOf(cell) !== undefined);
  if (isCrossTable ? marks < strays.length : strays.length > STRAY_SHARE * marks) return undefined;
  const advice = `Correct it, or scale the column with ${asNominal(column.heading)}.`;
  return cellError(`${NO_MARK} ${advice}`, column, sheet, strays[0]);
}

/** Numbers, dates or times if all cells are written as such; else lists, or words. */
function asValues(column: RawColumn, sheet: Sheet, reading: Reading): Typing {
  const { cells, heading } = column;
  const present = cells.distinct.filter(isFilled);
  const unit = unitOf(present);
  const bare = (cell: string): string => (unit ? cell.replace(/(?<=\d)\s?[^\d.,].*$/, '') : cell);
  const mostStrays = Math.max(STRAY_SHARE * present.length, present.length > 4 ? 1 : 0);
  const { notation, misfits, doubt } = chooseNotation(
    present.map(bare),
    sheet.delimiter,
    reading,
    mostStrays,
  );
  if (misfits.length === 0) {
    const values = valuesBy(cells, (cell) => notation(bare(cell)));
    const some = values.find((value) => value !== undefined);
    return {
      kind: some instanceof TimeOfDay ? 'time' : some instanceof Date ? 'date' : 'number',
      values,
      unit: unit ?? column.unit,
      remarks: doubt && !doubt.isFatal ? [`${heading}: ${doubt.text}`] : [],
      doubt: doubt?.isFatal ? new ParseError(`Under ${quote(heading)}, ${doubt.text}`) : undefined,
    };
  }
  const hasStray =
    !unit && misfits.length <= mostStrays && !misfits.some((cell) => /^0\d+$/.test(cell));
  const split = findSplitter(
    present,
    sheet.columns.length === 1 && !present.some((cell) => / /.test(cell) && !/[,;|]/.test(cell)),
  );
  if (split) return asLists(cells, split);
  const cause = `is not a number or a date like the rest. Correct it, write NA, or use ${asNominal(column.heading)}.`;
  return {
    ...asWords(column),
    stray: hasStray ? cellError(cause, column, sheet, misfits[0]) : undefined,
  };
}

function asWords({ cells, heading }: RawColumn): Typing {
  // Short codes such as `Aa` and `AA` often differ by case on purpose, and words do not.
  const spellings = new Map<string, string>();
  const merged: string[] = [];
  const values = valuesBy(cells, (cell) => {
    const text = cell.normalize('NFC');
    const key = cell.length < 3 ? text : cell.normalize('NFKC').toLowerCase();
    const spelling = spellings.get(key) ?? text;
    spellings.set(key, spelling);
    if (spelling !== text) merged.push(`${quote(cell)} as ${quote(spelling)}`);
    return spelling;
  });
  if (isFreeText(spellings.size, cells.count(isFilled))) return { kind: 'text', values };
  const remarks = merged.length > 0 ? [`${heading}: read ${someOf(merged)}.`] : [];
  return {
    kind: 'category',
    values,
    remarks: [...remarks, ...twinsAmong([...spellings.values()])],
  };
}
