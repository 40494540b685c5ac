// Turns the columns of a sheet into attributes: marks as they are, and other values by a scale.
import { Scale, type ScaleChoice } from '@hassekit/concepts';
import { scaleColumn } from '@hassekit/concepts/internal';
import { counted, IndexLists, quote, range, requireEntries } from '@hassekit/set/internal';
import { type RawContext, someOf } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Column, Sheet } from './grid.js';
import { isMarkLike, isMissing, markOf } from './marks.js';
import { chooseNotation } from './values.js';

/** In a table of other values, at most this share of a column's cells can be typing errors. */
const STRAY_SHARE = 0.1;

export function contextOfSheet(sheet: Sheet, reading: Reading): RawContext {
  const { objects, columns } = sheet;
  const scales = new Map(
    typeof reading.scale === 'object' ? requireEntries(reading.scale, 'The scales') : [],
  );
  const unknown = [...scales.keys()].find(
    (name) => !columns.some(({ heading }) => heading.normalize('NFC') === name.normalize('NFC')),
  );
  if (unknown !== undefined) {
    throw new ParseError(
      `There is no column ${quote(unknown)} to scale. There are ${someOf(
        columns.map(({ heading }) => quote(heading)),
        20,
      )}.`,
    );
  }
  const areMarks = columns.map((column) => distinctCells(column).every(isMarkLike));
  const isCrossTable = areMarks.filter((is) => !is).length <= 1;
  let missing = 0;
  const choices: ScaleChoice[] = [];
  const made = columns.map((column, i) => {
    const given = scales.get(column.heading);
    if (
      !given &&
      areMarks[i] &&
      (areMarks.every(Boolean) || !reading.scale || hasOneVocabulary(column))
    ) {
      if (distinctCells(column).some(isMissing)) missing += column.cells.filter(isMissing).length;
      const crosses = new Set(distinctCells(column).filter(markOf));
      return {
        names: [column.heading],
        extents: [range(objects.length).filter((row) => crosses.has(column.cells[row]))],
      };
    }
    if (!given) requireNoStrayMark(column, sheet, isCrossTable, reading);
    const { choice, extents } = scaleColumn(
      column.heading,
      valuesOf(column, sheet, given, reading),
      given,
    );
    choices.push(choice);
    return { names: choice.attributes, extents };
  });

  if (missing > 0)
    reading.notices.push(`Read ${counted(missing, 'missing value')} among marks as no cross.`);
  reading.notices.push(...choices.map(account));
  const kept = columns.filter(
    (_, i) => areMarks[i] && !choices.some(({ column }) => column === columns[i].heading),
  );
  if (choices.length > 0 && kept.length > 0)
    reading.notices.push(
      `Kept as marks: ${someOf(
        kept.map(({ heading }) => heading),
        12,
      )}.`,
    );
  return {
    objects,
    attributes: made.flatMap(({ names }) => names),
    rows: IndexLists.from(made.flatMap(({ extents }) => extents)).transpose(objects.length),
  };
}

const distinct = new WeakMap<Column, string[]>();

function distinctCells(column: Column): string[] {
  return (
    distinct.get(column) ??
    (distinct.set(column, [...new Set(column.cells)]).get(column) as string[])
  );
}

/** Whether a column has one word for a cross and one for none. Codes such as `f` and `n` are categories. */
function hasOneVocabulary(column: Column): boolean {
  const words = distinctCells(column).filter((cell) => /\p{L}/u.test(cell));
  const initials = (mark: boolean): Set<string> =>
    new Set(words.filter((word) => markOf(word) === mark).map((word) => word[0].toLowerCase()));
  return initials(true).size <= 1 && initials(false).size <= 1;
}

function cellError(cause: string, column: Column, { lines }: Sheet, cell: string): ParseError {
  return new ParseError(
    `${quote(cell)} under ${quote(column.heading)} ${cause}`,
    lines[column.cells.indexOf(cell)],
    column.number,
  );
}

/** Throws at a cell that is no mark, if nothing may be scaled or if it looks like a typing error. */
function requireNoStrayMark(
  column: Column,
  sheet: Sheet,
  isCrossTable: boolean,
  { scale }: Reading,
): void {
  const strays = column.cells.filter((cell) => !isMarkLike(cell));
  if (strays.length === 0) return;
  const marks = column.cells.filter((cell) => cell !== '' && markOf(cell) !== undefined).length;
  const isRare = strays.length <= 2 && new Set(strays).size === strays.length;
  const isTypo =
    isRare && (isCrossTable ? marks >= strays.length : strays.length <= STRAY_SHARE * marks);
  if (scale && !isTypo) return;
  const advice = scale
    ? `Correct it, or scale the column with --scale ${JSON.stringify(`${column.heading}=nominal`)}.`
    : 'To scale such columns, pass the option scale.';
  throw cellError(
    `is not a mark, such as X, 1 or yes for a cross, and nothing, 0 or no for none. ${advice}`,
    column,
    sheet,
    strays[0],
  );
}

function valuesOf(
  column: Column,
  sheet: Sheet,
  given: Scale | undefined,
  reading: Reading,
): unknown[] {
  const present = distinctCells(column).filter((cell) => cell !== '' && !isMissing(cell));
  const by = (convert: (cell: string) => unknown): unknown[] => {
    const values = new Map(present.map((cell) => [cell, convert(cell)]));
    return column.cells.map((cell) => values.get(cell));
  };
  const text = (cell: string): string => cell.normalize('NFC');
  if (given?.name === Scale.boolean.name)
    return column.cells.map((cell) => (isMissing(cell) ? undefined : (markOf(cell) ?? cell)));
  if (given?.name === Scale.ignored.name) return by(text);
  const { notation, misfits, doubt } = chooseNotation(present, sheet.delimiter, reading);
  if (doubt?.isFatal) throw new ParseError(`Under ${quote(column.heading)}, ${doubt.text}`);
  if (doubt) reading.notices.push(`${column.heading}: ${doubt.text}`);
  if (misfits.length === 0) return by(notation);
  if (
    !given &&
    misfits.length <= Math.max(STRAY_SHARE * present.length, present.length > 4 ? 1 : 0) &&
    !misfits.some((cell) => /^0\d+$/.test(cell))
  ) {
    throw cellError(
      `is not a number or a date like the rest. Correct it, write NA, or use --scale ${JSON.stringify(`${column.heading}=nominal`)}.`,
      column,
      sheet,
      misfits[0],
    );
  }
  // Short codes such as `Aa` and `AA` often differ by case on purpose, and words do not.
  const spellings = new Map<string, string>();
  const spelling = (cell: string): string => {
    const key = cell.length < 3 ? text(cell) : cell.normalize('NFKC').toLowerCase();
    return spellings.get(key) ?? (spellings.set(key, text(cell)).get(key) as string);
  };
  const merged = present
    .filter((cell) => spelling(cell) !== text(cell))
    .map((cell) => `${quote(cell)} as ${quote(spelling(cell))}`);
  if (merged.length > 0) reading.notices.push(`${column.heading}: read ${someOf(merged)}.`);
  return by(spelling);
}

function account({ column, scale, isAutomatic, attributes, missing }: ScaleChoice): string {
  if (attributes.length === 0)
    return `${column}: left out${isAutomatic ? ', since its values differ in most rows. See --scale' : ''}.`;
  const gaps = missing > 0 ? `; ${counted(missing, 'value')} missing` : '';
  return `${column}: ${scale} scale, as ${someOf(attributes, 6)}${gaps}.`;
}
