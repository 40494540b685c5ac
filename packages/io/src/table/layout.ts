// Finds the table in a grid of cells: skips titles, and tells the header and the names from the data.
import { counted, quote } from '@hassekit/set/internal';
import { numberNames } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Column, GridRow, Sheet } from './grid.js';
import { isMarkLike } from './marks.js';

const NAME_HEADING = /^(|id|names?|objects?|index|key|label|unnamed: 0)$/i;
const INDEX_HEADING = /^(|unnamed: 0)$/i;

const filledCount = ({ cells }: GridRow): number => cells.filter(Boolean).length;

export function findSheet(grid: readonly GridRow[], reading: Reading): Sheet {
  const filled = grid.filter((row) => row.cells.some(Boolean));
  const rows = reading.header === false ? filled : withoutTitles(filled, reading);
  if (rows.length === 0) throw new ParseError('The table is empty.');
  const header = reading.header === false ? undefined : rows[0];
  if (header && reading.header === undefined) requireHeader(rows);
  const body = header ? rows.slice(1) : rows;
  const columns = columnsOf(header, body);

  const { names, rest } = splitNames(columns, header !== undefined, reading);
  if (rest.length === 0 && reading.format === undefined) {
    throw new ParseError('Read as a table, this has no attributes. See --delimiter and --from.');
  }
  if (!names && reading.names === undefined) {
    reading.notices.push('No column holds names, so the objects are numbered. See --names.');
  }
  return {
    objects: names?.cells ?? numberNames(body.length),
    lines: body.map((row) => row.line),
    columns: header ? rest : rest.map((column, i) => ({ ...column, heading: String(i + 1) })),
  };
}

/** Leaves out the leading rows that are too bare to be the header of what follows. */
function withoutTitles(rows: readonly GridRow[], reading: Reading): readonly GridRow[] {
  const isBare = (row: GridRow): boolean => filledCount(row) === 1 && row.cells[0] !== '';
  const start = rows.findIndex((row) => !isBare(row));
  const isData = ({ cells }: GridRow): boolean =>
    cells[0] !== '' && cells.slice(1).every(isMarkLike);
  if (start <= 0 || (isData(rows[start]) && rows[start].cells.length === 2)) return rows;
  const skipped = start === 1 ? 'the title' : `${start} lines of title, from`;
  reading.notices.push(`Skipped ${skipped} ${quote(rows[0].cells[0])}.`);
  return rows.slice(start);
}

/** Throws if the first row is made of the same marks as the others. */
function requireHeader([first, ...body]: readonly GridRow[]): void {
  const cells = first.cells.slice(1).map((cell) => cell.toLowerCase());
  if (cells.length === 0 || !cells.every(isMarkLike)) return;
  const used = new Set(body.flatMap((row) => row.cells.slice(1).map((cell) => cell.toLowerCase())));
  const named = cells.filter(Boolean);
  const repeats = new Set(named).size < named.length;
  if (!repeats && (NAME_HEADING.test(first.cells[0]) || !cells.every((cell) => used.has(cell))))
    return;
  throw new ParseError(
    'The first row holds marks where the names of the attributes should be. ' +
      'Use --no-header if the table has no header, or --header if these are the names.',
    first.line,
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
  { names: wanted, notices }: Reading,
): { names?: Column; rest: Column[] } {
  if (wanted === 0) return { rest: columns };
  const [first, second] = columns;
  const hasIndex = hasHeader && second !== undefined && isRowIndex(first);
  let names: Column | undefined;
  if (wanted !== undefined) names = columnNamed(columns, wanted);
  else if (hasIndex && !second.cells.every(isMarkLike) && holdsNames(second)) names = second;
  else if ((hasHeader && NAME_HEADING.test(first.heading)) || holdsNames(first)) names = first;

  const skipsIndex = hasIndex && names !== undefined && names !== first;
  if (skipsIndex) notices.push('Skipped the first column, which only numbers the rows.');
  return { names, rest: columns.filter((c) => c !== names && !(skipsIndex && c === first)) };
}

function columnNamed(columns: Column[], wanted: string | number): Column {
  const column =
    columns.find(({ heading }) => heading === wanted) ??
    columns.find(({ number }) => String(number) === String(wanted));
  if (column) return column;
  const headings = columns.map(({ heading }) => quote(heading)).slice(0, 20);
  throw new ParseError(`There is no column ${quote(wanted)}. There are ${headings.join(', ')}.`);
}

/** Whether this is the column of row numbers that pandas and R write. */
function isRowIndex({ heading, cells }: Column): boolean {
  return INDEX_HEADING.test(heading) && cells.every((cell) => /^\d+$/.test(cell));
}

/** Whether most cells differ, and not all are marks. A column of marks with a typo is not names. */
function holdsNames({ cells }: Column): boolean {
  const marks = cells.filter(isMarkLike);
  if (marks.length === cells.length) return false;
  return 2 * marks.length <= cells.length || new Set(marks).size === marks.length;
}
