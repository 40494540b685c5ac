// The plain reading of a grid: a row is an object, and a column says something of each.
import { counted, quote } from '@hassekit/set/internal';
import { numberNames } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { listCell } from '../table/cell-lists.js';
import { Cells } from '../table/cells.js';
import { isMarkLike, isFilled } from '../table/marks.js';
import type { RawColumn, Sheet } from '../table/sheet.js';
import { isQuantity } from '../table/values.js';
import { type Columns, columnsOf } from './columns.js';
import type { Grid } from './grid.js';
import { splitNames } from './name-column.js';
import { isBasketHeading, placeStem, RAGGED, SHARED, vocabularyOf } from './vocabulary.js';

const SAMPLE_ROWS = 2000;
/** Columns that are one list hardly repeat an item in a row, and nearly every row fills them from the left. */
const MOST_REPEATED = 0.05;
const LEAST_PACKED = 0.9;

export function sheetOfGrid(grid: Grid, reading: Reading): Sheet {
  const found = columnsOf(grid, reading);
  const columns =
    reading.format === undefined ? withPlacesJoined(found.columns, reading) : found.columns;
  return { ...sheetOf({ ...found, columns }, reading), delimiter: grid.delimiter };
}

/** Takes the names of the objects from `columns`, and says how the table was read. */
export function sheetOf(
  { columns, lines, hasHeader, emptyLines = [] }: Columns,
  reading: Reading,
): Sheet {
  const { names, rest } = splitNames(columns, hasHeader, reading);
  if (rest.length === 0 && reading.format === undefined) {
    throw new ParseError('Read as a table, this has no attributes. See --delimiter and --from.');
  }
  // With no names, an empty row may be an object that has nothing.
  if (!names && emptyLines.length > 0)
    reading.notices.push(
      `Skipped ${counted(emptyLines.length, 'empty row')}, from line ${emptyLines[0]}. To count one, write 0 or NA in a cell.`,
    );
  const naming = names
    ? `named by ${names.heading ? quote(names.heading) : `column ${names.number}`}`
    : 'with a number for its name (see --names)';
  reading.seen.account = `Read as a table: each row is an object, ${naming}, and each ${names ? 'other ' : ''}column describes it.`;
  return {
    objects: names?.cells.toArray() ?? numberNames(lines.length),
    namesHeading: names?.heading,
    hasDistinctNames: !names || names.cells.distinct.length === lines.length,
    lines,
    columns: hasHeader ? rest : rest.map((column, i) => ({ ...column, heading: String(i + 1) })),
  };
}

/** Makes one list of each run of columns such as `Symptom_1`, `Symptom_2`, … that are only its places. */
function withPlacesJoined(columns: readonly RawColumn[], reading: Reading): RawColumn[] {
  const result: RawColumn[] = [];
  const stemAt = (i: number): string => columns[i].heading.replace(/\d+$/, '');
  for (let from = 0, to = 1; from < columns.length; from = to++) {
    while (to < columns.length && stemAt(to) === stemAt(from)) to++;
    const run = columns.slice(from, to);
    const stem = placeStem(run.map(({ heading }) => heading));
    const isFree = !run.some(({ heading }) => reading.scaledColumns.includes(heading));
    if (!stem || !isFree || !arePlaces(run, stem)) {
      for (const column of run) result.push(column);
      continue;
    }
    const lists = Array.from(run[0].cells.codes, (_, row) => listCell(itemsAt(run, row)));
    result.push({ heading: stem, number: run[0].number, cells: Cells.from(lists), kind: 'list' });
    reading.notices.push(
      `Read ${quote(run[0].heading)} to ${quote(run[run.length - 1].heading)} as one list. To keep them apart, name the format with --from.`,
    );
  }
  return result;
}

function itemsAt(run: readonly RawColumn[], row: number): string[] {
  return run.map(({ cells }) => cells.at(row)).filter(isFilled);
}

function arePlaces(run: readonly RawColumn[], stem: string): boolean {
  if (run[0].cells.distinct.every((cell) => isMarkLike(cell) || isQuantity(cell))) return false;
  const rows = Array.from(run[0].cells.codes.subarray(0, SAMPLE_ROWS), (_, row) =>
    itemsAt(run, row),
  );
  const packed = rows.filter((items, row) =>
    items.every((item, i) => item === run[i].cells.at(row)),
  );
  const { shared, repeated, ragged } = vocabularyOf(rows);
  const isListLike = isBasketHeading(stem) || (run.length > 2 && ragged >= RAGGED.clearly);
  return (
    isListLike &&
    shared >= SHARED.clearly &&
    repeated < MOST_REPEATED &&
    packed.length >= LEAST_PACKED * rows.length
  );
}
