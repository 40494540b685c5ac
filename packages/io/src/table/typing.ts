// Tells what each column of a sheet holds, and reads its cells as such values.
import { isFreeText, STRAY_SHARE, TimeOfDay } from '@hassekit/concepts/internal';
import { counted, quote } from '@hassekit/set/internal';
import { someOf, twinsAmong } from '../names.js';
import type { Reading } from '../options.js';
import { AvoidableError, type ParseError } from '../parse-error.js';
import { findSplitter, type Splitter, splitterOf } from './cell-lists.js';
import type { Cells } from './cells.js';
import type { CellValue, ColumnKind } from './column.js';
import { isError, isFilled, isMarkLike, isMissing, markOf } from './marks.js';
import type { RawColumn, Sheet } from './sheet.js';
import { type Stray, strayAmongMarks, strayAt, strayError } from './strays.js';
import { chooseNotation, signsIn, unitOf } from './values.js';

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
  readonly stray?: Stray;
  /** An open question, which stops any use of the values. */
  readonly doubt?: ParseError;
}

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
    throw strayError(strayAt(stray, 'is not among its declared values.', column, sheet.lines));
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

export function dateOrderError(doubt: string): AvoidableError {
  return new AvoidableError(doubt, [
    { meaning: 'the day first', flags: ['--date-order', 'dmy'] },
    { meaning: 'the month first', flags: ['--date-order', 'mdy'] },
  ]);
}

/** Numbers, dates or times if all cells are written as such; else lists, or words. */
function asValues(column: RawColumn, sheet: Sheet, reading: Reading): Typing {
  const { cells, heading } = column;
  const present = cells.distinct.filter(isFilled);
  const unit = unitOf(present);
  const bare = (cell: string): string => (unit ? cell.replace(/(?<=\d)\s?[^\d.,].*$/, '') : cell);
  const mostStrays = Math.max(STRAY_SHARE * present.length, present.length > 4 ? 1 : 0);
  const settled = Array.from(
    column.known ?? [],
    ([cell, value]) => [bare(cell), Number(value)] as const,
  );
  const hints = { delimiter: sheet.delimiter, dateOrder: reading.dateOrder, settled };
  const { notation, misfits, doubt } = chooseNotation(present.map(bare), hints, mostStrays);
  if (misfits.length === 0) {
    const values = valuesBy(cells, (cell) => notation(bare(cell)));
    const some = values.find((value) => value !== undefined);
    return {
      kind: some instanceof TimeOfDay ? 'time' : some instanceof Date ? 'date' : 'number',
      values,
      unit: unit ?? column.unit,
      remarks: [...(doubt && !doubt.isFatal ? [doubt.text] : []), ...mixedSigns(present)],
      doubt: doubt?.isFatal ? dateOrderError(`Under ${quote(heading)}, ${doubt.text}`) : undefined,
    };
  }
  const hasStray =
    !unit && misfits.length <= mostStrays && !misfits.some((cell) => /^0\d+$/.test(cell));
  const split = findSplitter(
    present,
    sheet.columns.length === 1 && !present.some((cell) => / /.test(cell) && !/[,;|]/.test(cell)),
  );
  if (split) return asLists(cells, split);
  const fault = 'is not a number or a date like the rest.';
  return {
    ...asWords(column),
    stray: hasStray ? strayAt(misfits[0], fault, column, sheet.lines) : undefined,
  };
}

/** A remark, if `cells` have several currencies, or percentages beside fractions. */
function mixedSigns(cells: readonly string[]): string[] {
  const signs = signsIn(cells);
  if (signs.length > 1) return [`the signs ${signs.join(' ')} are mixed, and were dropped.`];
  const fraction = signs[0] === '%' && cells.find((cell) => /^0?[.,]\d+$/.test(cell));
  return fraction ? [`${quote(fraction)} has no %, and was read as a percentage too.`] : [];
}

function asWords({ cells }: RawColumn): Typing {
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
  const remarks = merged.length > 0 ? [`read ${someOf(merged)}.`] : [];
  return {
    kind: 'category',
    values,
    remarks: [...remarks, ...twinsAmong([...spellings.values()])],
  };
}
