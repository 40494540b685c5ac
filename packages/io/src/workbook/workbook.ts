// Finds the sheets of a workbook, and chooses one.
import { quote } from '@hassekit/set/internal';
import { filledCount, Grid, type GridRow } from '../grid/grid.js';
import { someOf } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { Archive } from './archive.js';
import { numberWriter } from './number-formats.js';
import { sharedStrings, worksheetRows } from './worksheet.js';

const WORKBOOK = 'xl/workbook.xml';
const FILLED_CELL = /<(\w+:)?(v|t|f)(\s[^<>]*[^/<>])?>[^<]/;
const MOST_NOTES = 4;

interface SheetEntry {
  readonly name: string;
  readonly isHidden: boolean;
  /** Undefined for a chart or another sheet without cells. */
  readonly path: string | undefined;
}

export function workbookGrid(bytes: Uint8Array, reading: Reading): Grid {
  const archive = new Archive(bytes, reading.limits);
  if (!archive.has(WORKBOOK))
    throw new ParseError(
      'This zip file is not an xlsx workbook. Unpack it, or save the table as CSV or xlsx.',
    );
  const parts: { id: string; type: string; path: string }[] = [];
  archive.visit('xl/_rels/workbook.xml.rels', {
    open(_, { Id: id, Type = '', Target = '' }) {
      const path = Target.startsWith('/') ? Target.slice(1) : `xl/${Target.replace(/^\.\//, '')}`;
      parts.push({ id, type: Type.slice(Type.lastIndexOf('/') + 1), path });
    },
  });
  const pathOf = (type: string): string =>
    parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;

  const sheets: SheetEntry[] = [];
  let isFrom1904 = false;
  archive.visit(WORKBOOK, {
    open(name, attributes) {
      if (name === 'workbookPr') isFrom1904 ||= ['1', 'true'].includes(attributes.date1904);
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      sheets.push({
        name: attributes.name ?? '',
        isHidden: /hidden/i.test(attributes.state ?? ''),
        path: parts.find((part) => part.id === id && part.type === 'worksheet')?.path,
      });
    },
  });
  reading.seen.sheetNames = sheets.filter(({ path }) => path).map(({ name }) => name);
  const shared = {
    strings: sharedStrings(archive, pathOf('sharedStrings')),
    writeNumber: numberWriter(archive, pathOf('styles'), isFrom1904),
  };
  const rowsOf = ({ path = '' }: SheetEntry): GridRow[] => worksheetRows(archive, path, shared);
  const hasData = ({ path }: SheetEntry): boolean =>
    path !== undefined && archive.matches(path, FILLED_CELL);
  const rows =
    reading.sheet === undefined
      ? firstTable(sheets.filter(hasData), rowsOf, reading)
      : rowsOf(sheetNamed(sheets, reading.sheet));
  return new Grid(() => rows);
}

function sheetNamed(sheets: readonly SheetEntry[], wanted: string | number): SheetEntry {
  const sheet = sheets.find(({ name }) => name === wanted) ?? sheets[Number(wanted) - 1];
  if (sheet?.path) return sheet;
  const names = sheets.filter(({ path }) => path).map(({ name }) => quote(name));
  const fault = sheet
    ? `The sheet ${quote(sheet.name)} has no cells`
    : `There is no sheet ${quote(wanted)}`;
  throw new ParseError(`${fault}. There are ${names.join(', ')}.`);
}

/** The rows of the first sheet that is visible, and more than a few lines of notes. */
function firstTable(
  filled: readonly SheetEntry[],
  rowsOf: (sheet: SheetEntry) => GridRow[],
  { notices }: Reading,
): GridRow[] {
  const visible = filled.filter(({ isHidden }) => !isHidden);
  let [chosen, ...later] = visible.length > 0 ? visible : filled;
  if (!chosen) throw new ParseError('The workbook is empty.');
  let rows = rowsOf(chosen);
  while (
    later.length > 0 &&
    rows.length <= MOST_NOTES &&
    rows.every((row) => filledCount(row) === 1)
  ) {
    [chosen, ...later] = later;
    rows = rowsOf(chosen);
  }
  const others = filled
    .filter((sheet) => sheet !== chosen)
    .map(({ name, isHidden }) => quote(name) + (isHidden ? ' (hidden)' : ''));
  if (others.length > 0)
    notices.push(
      `Read the sheet ${quote(chosen.name)}, and not ${someOf(others, 8)}. See --sheet.`,
    );
  return rows;
}
