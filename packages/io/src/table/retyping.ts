// Reads a column anew: after an edit, or once the order of its dates is known.
import { STANDARD_LIMITS } from '../limits.js';
import type { Reading } from '../options.js';
import type { Cells } from './cells.js';
import { type CellValue, Column, type ColumnKind, CONTENT } from './column.js';
import { isFilled } from './marks.js';
import { Table } from './table.js';
import { typeColumns } from './typing.js';

/** `column` with other `cells`. Numbers and dates that stay keep their values. */
export function retyped(column: Column, cells: Cells, dateOrder?: Reading['dateOrder']): Column {
  const { categories, unit } = column[CONTENT];
  const raw = {
    heading: column.name,
    number: 0,
    cells,
    unit,
    kind: keptKind(column),
    categories: categories && [...new Set([...categories, ...cells.distinct.filter(Boolean)])],
    known: keptValues(column, cells),
  };
  const sheet = { objects: [], hasDistinctNames: true, lines: [], columns: [raw] };
  const reading = { limits: STANDARD_LIMITS, notices: [], seen: {}, scaledColumns: [], dateOrder };
  const [typing] = typeColumns(sheet, reading);
  return new Column(column.name, { ...typing, cells });
}

function keptKind(column: Column): ColumnKind | undefined {
  const { kind, cells, stray } = column[CONTENT];
  // A typing error hid what the column is.
  if (stray) return undefined;
  if (kind === 'list' || (kind === 'category' && cells.distinct.some(isFilled))) return kind;
  // This rules out only marks: the cells still decide between numbers, dates and words.
  return 'number';
}

function keptValues(column: Column, next: Cells): Map<string, CellValue> | undefined {
  const { kind, cells, values, doubt } = column[CONTENT];
  if (doubt || (kind !== 'number' && kind !== 'date')) return undefined;
  const staying = new Set(next.distinct.filter(isFilled));
  const entries = cells.distinct.map((cell, code) => [cell, values[code]] as const);
  return new Map(entries.filter(([cell]) => staying.has(cell)));
}

/** `table` with `dateOrder` for the columns that can be read both ways; undefined if there are none. */
export function withDateOrder(table: Table, dateOrder: Reading['dateOrder']): Table | undefined {
  const isOpen = (column: Column): boolean =>
    column.kind === 'date' && column[CONTENT].doubt !== undefined;
  if (dateOrder === undefined || !table.columns.some(isOpen)) return undefined;
  const columns = table.columns.map((column) =>
    isOpen(column) ? retyped(column, column[CONTENT].cells, dateOrder) : column,
  );
  return new Table(table.objects, columns);
}
