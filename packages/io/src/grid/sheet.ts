// Finds the table in a grid of cells: skips titles, and tells the header and the names from the data.
import { counted, quote } from '@hassekit/set/internal';
import { numberNames, someOf } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Column, GridRow, Sheet } from './grid.js';
import { isMarkLike, isMissing } from './marks.js';
import { isNumber, YEAR_FIRST } from './values.js';

const NAME_HEADING = /^(|id|names?|objects?|index|key|label|title|unnamed: 0|row\.?names?)$/i;
const INDEX_HEADING = /^(|unnamed: 0)$/i;
/** How many rows decide what a column holds. */
const SAMPLE = 2000;

const isQuantity = (cell: string): boolean => isNumber(cell) || YEAR_FIRST(cell) !== undefined;

/** `filled` has no empty row. */
export function findSheet(filled: readonly GridRow[], reading: Reading, delimiter?: string): Sheet {
  const rows = reading.header === false ? filled : withoutTitles(filled, reading);
  if (rows.length === 0) throw new ParseError('The table is empty.');
  const hasHeader = reading.header ?? !isData(rows);
  if (!hasHeader && reading.header === undefined) {
    reading.notices.push(
      'The first row looks like data, so the columns are numbered. If it is the header, use --header.',
    );
  }
  const body = withoutTotal(hasHeader ? rows.slice(1) : rows, reading);
  const { names, rest } = splitNames(
    columnsOf(hasHeader ? rows[0] : undefined, body),
    hasHeader,
    reading,
  );
  if (rest.length === 0 && reading.format === undefined) {
    throw new ParseError('Read as a table, this has no attributes. See --delimiter and --from.');
  }
  if (!names && reading.names === undefined)
    reading.notices.push('No column holds names, so the objects are numbered. See --names.');
  return {
    objects: names?.cells ?? numberNames(body.length),
    lines: body.map((row) => row.line),
    columns: hasHeader ? rest : rest.map((column, i) => ({ ...column, heading: String(i + 1) })),
    delimiter,
  };
}

/** Leaves out the leading rows that are too bare to be the header of what follows. */
function withoutTitles(rows: readonly GridRow[], reading: Reading): readonly GridRow[] {
  const filledCount = ({ cells }: GridRow): number => cells.filter(Boolean).length;
  const widest = Math.max(...rows.slice(0, 50).map(filledCount));
  const margin = Math.min(...rows.slice(0, 50).map(({ cells }) => cells.findIndex(Boolean)));
  const isBare = (row: GridRow, i: number): boolean =>
    filledCount(row) === 1
      ? row.cells[margin] !== ''
      : widest > 3 && row.cells.length < rows[rows.length - 1].cells.length / 2 && i < 10;
  const start = rows.findIndex((row, i) => !isBare(row, i));
  if (start <= 0) return rows;
  const { cells } = rows[start];
  if (cells.length === 2 && cells[0] !== '' && isMarkLike(cells[1])) return rows;
  const skipped = start === 1 ? 'the title' : `${start} lines of title, from`;
  reading.notices.push(`Skipped ${skipped} ${quote(rows[0].cells.filter(Boolean).join(' '))}.`);
  return rows.slice(start);
}

/** Leaves out a last row of sums. */
function withoutTotal(rows: readonly GridRow[], { notices }: Reading): readonly GridRow[] {
  const [name = '', ...cells] = rows.at(-1)?.cells ?? [];
  const isTotal =
    /^((grand )?totals?|sum|summe):?$/i.test(name) &&
    !cells.every(isMarkLike) &&
    cells.every((cell) => cell === '' || isNumber(cell));
  if (isTotal) notices.push(`Skipped the last row, ${quote(name)}.`);
  return isTotal ? rows.slice(0, -1) : rows;
}

/** Whether the first row is like the others: marks over marks, numbers over numbers, and words that recur. */
function isData([first, ...others]: readonly GridRow[]): boolean {
  const body = others.slice(0, SAMPLE).map(({ cells }) => cells);
  const cells = first.cells.slice(1, first.cells.findLastIndex(Boolean) + 1);
  if (body.length === 0 || cells.length === 0 || NAME_HEADING.test(first.cells[0])) return false;
  const counts =
    cells.length > 1 &&
    cells.every((cell, i) => /^\d+$/.test(cell) && Number(cell) === Number(cells[0]) + i);
  if (counts && cells.some((cell) => !isMarkLike(cell))) return false;
  const used = new Set(body.flatMap((row) => row.slice(1).map((cell) => cell.toLowerCase())));
  const likeness = cells.map((cell, i) => {
    const column = body.map((row) => row[i + 1] ?? '');
    const present = column.filter((other) => other !== '' && !isMissing(other));
    if (cell === '' || isMissing(cell)) return 'like';
    if (column.every(isMarkLike))
      return isMarkLike(cell) && (used.has(cell.toLowerCase()) || /^[01]$/.test(cell))
        ? 'like'
        : 'unlike';
    if (present.every(isQuantity)) return isQuantity(cell) ? 'like' : 'unlike';
    return column.includes(cell) ? 'like' : 'new';
  });
  return (
    !likeness.includes('unlike') &&
    2 * likeness.filter((one) => one === 'new').length < likeness.length
  );
}

/** The columns that hold anything. Each row must have a cell for each heading. */
function columnsOf(header: GridRow | undefined, body: readonly GridRow[]): Column[] {
  let headings = header?.cells ?? body[0].cells.map(() => '');
  const isLonger = ({ cells }: GridRow): boolean => cells.length === headings.length + 1;
  // R leaves out the corner cell. A separator at the end of each row looks alike, but has no data.
  const lacksCorner =
    headings[0] !== '' &&
    body.length > 0 &&
    body.every(isLonger) &&
    (body.some(({ cells }) => cells.at(-1)) || !NAME_HEADING.test(headings[0]));
  if (lacksCorner) headings = ['', ...headings];

  const width = header ? headings.findLastIndex(Boolean) + 1 : headings.length;
  for (const { cells, line } of body) {
    if (cells.length >= width && !cells.slice(headings.length).some(Boolean)) continue;
    throw new ParseError(
      `This row has ${counted(cells.length, 'cell')}, but the ${header ? 'header' : 'first row'} ` +
        `has ${headings.length}. Look for a missing or extra separator, or a name that needs quotes.`,
      line,
      Math.min(cells.length, headings.length) + 1,
    );
  }
  return headings
    .map((heading, i) => ({
      heading,
      number: i + 1,
      cells: body.map(({ cells }) => cells[i] ?? ''),
    }))
    .filter(({ heading, cells }) => !header || heading !== '' || cells.some(Boolean));
}

function splitNames(
  columns: Column[],
  hasHeader: boolean,
  { names: wanted, notices, scale }: Reading,
): { names?: Column; rest: Column[] } {
  if (wanted === 0) return { rest: columns };
  const isFree = ({ heading }: Column): boolean =>
    typeof scale !== 'object' ||
    !(scale instanceof Map ? scale.has(heading) : Object.hasOwn(scale, heading));
  const [first, second] = columns;
  const areMarks = (column: Column): boolean => column.cells.slice(0, SAMPLE).every(isMarkLike);
  const hasIndex =
    hasHeader &&
    second !== undefined &&
    INDEX_HEADING.test(first.heading) &&
    first.cells.every((cell) => /^\d+$/.test(cell));
  const startsWithNames =
    (hasHeader && NAME_HEADING.test(first.heading)) ||
    (isFree(first) && holdsNames(first, columns.slice(1).every(areMarks)));

  let names: Column | undefined;
  if (wanted !== undefined) names = columnNamed(columns, wanted);
  else if (hasIndex && isFree(second) && isDistinctText(second)) names = second;
  else if (startsWithNames) names = first;
  else {
    names = columns.find(
      (column) =>
        isFree(column) &&
        ((hasHeader && /^names?$/i.test(column.heading)) ||
          (column.cells.length > 3 && isDistinctText(column))),
    );
    if (names)
      notices.push(
        `The objects are named by column ${names.number}, ${quote(names.heading)}. See --names.`,
      );
  }
  const skipsIndex = hasIndex && names !== undefined && names !== first;
  if (skipsIndex) notices.push('Skipped the first column, which only numbers the rows.');
  return { names, rest: columns.filter((c) => c !== names && !(skipsIndex && c === first)) };
}

function columnNamed(columns: Column[], wanted: string | number): Column {
  const column =
    columns.find(({ heading }) => heading === wanted) ??
    columns.find(({ number }) => String(number) === String(wanted));
  if (column) return column;
  throw new ParseError(
    `There is no column ${quote(wanted)}. There are ${someOf(
      columns.map(({ heading }) => quote(heading)),
      20,
    )}.`,
  );
}

function isDistinctText({ cells }: Column): boolean {
  return (
    new Set(cells).size === cells.length &&
    !cells.includes('') &&
    !cells.every((cell) => isMarkLike(cell) || isQuantity(cell))
  );
}

/** Whether a first column names the rows: its cells mostly differ, and are words, or numbers that can only be labels. */
function holdsNames({ cells }: Column, isBeforeMarks: boolean): boolean {
  const marks = cells.filter(isMarkLike);
  // Marks with a typing error among them are not names.
  if (
    marks.length === cells.length ||
    (2 * marks.length > cells.length && new Set(marks).size < marks.length)
  )
    return false;
  if (new Set(cells).size < Math.floor((isBeforeMarks ? 0.6 : 0.9) * cells.length)) return false;
  const present = cells.filter((cell) => cell !== '' && !isMissing(cell));
  if (isBeforeMarks || !present.every(isQuantity)) return true;
  return cells.every((cell, i) => Number(cell) === Number(cells[0]) + i) && Number(cells[0]) <= 1;
}
