// Orange's `.tab`: names, types and roles on three rows, then the data. `~` is one more word for missing.
import { quote } from '@hassekit/set/internal';
import { columnsOf } from '../grid/columns.js';
import { delimitedGrid } from '../grid/delimited.js';
import { Grid } from '../grid/grid.js';
import { sheetOf } from '../grid/sheet.js';
import { someOf } from '../names.js';
import type { Reading } from '../options.js';
import { isMarkLike } from '../table/marks.js';
import type { RawColumn, Sheet } from '../table/sheet.js';
import type { Format } from './format.js';

const TYPE = /^(d|discrete|c|continuous|s|string|text|t|time|basket)$/;
const ROLES = /^((class|meta|ignore|skip|weight|[cmiw]|\S+=\S*)( |$))*$/;

export const orange: Format = {
  summary: "Orange's .tab, with names, types and roles on three rows",
  look({ head }) {
    const [names, types, roles] = headerRows(head);
    // A discrete type may also be given as its values, with spaces between them.
    return (
      roles !== undefined &&
      names.length > 1 &&
      types.some((type) => TYPE.test(type)) &&
      types.every((type) => type === '' || TYPE.test(type) || type.includes(' ')) &&
      (head.includes('\t') || types.every((type) => TYPE.test(type))) &&
      roles.every((role) => ROLES.test(role))
    );
  },
  takes: ['names', 'dateOrder'],
  read: ({ text }, reading) => read(text.trimStart(), reading),
};

const delimiterOf = (text: string): string => (/^.*\t/.test(text) ? '\t' : ',');

function headerRows(text: string): string[][] {
  return text
    .split('\n', 3)
    .map((line) => line.split(delimiterOf(text)).map((cell) => cell.trim()));
}

function read(text: string, reading: Reading): Sheet {
  const [, types = [], roles = []] = headerRows(text);
  const all = delimitedGrid(text, reading, delimiterOf(text));
  const width = all.sample[0]?.cells.length ?? 0;
  const grid = new Grid(function* () {
    // Orange leaves out the empty cells at the end of a row.
    for (const { cells, line } of all.rows())
      if (line === 1 || line > 3)
        yield {
          cells: [
            ...cells.map((cell) => (cell === '~' ? '?' : cell)),
            ...Array<string>(Math.max(0, width - cells.length)).fill(''),
          ],
          line,
        };
  });
  const found = columnsOf(grid, { ...reading, header: true });
  const isIgnored = ({ number }: RawColumn): boolean =>
    /(^| )(i|ignore|skip|w|weight)( |$)/.test(roles[number - 1] ?? '');
  const ignored = found.columns.filter(isIgnored).map(({ heading }) => quote(heading));
  if (ignored.length > 0) reading.notices.push(`Left out, as the file says: ${someOf(ignored)}.`);
  const columns = found.columns
    .filter((column) => !isIgnored(column))
    .map((column) => ({ ...column, kind: kindOf(types[column.number - 1] ?? '', column) }));
  return sheetOf({ ...found, columns }, reading);
}

function kindOf(type: string, { cells }: RawColumn): RawColumn['kind'] {
  if (type === 'basket') return 'list';
  if (/^c(ontinuous)?$/.test(type)) return 'number';
  // Orange has no type for marks, so those are told by their cells.
  const isDiscrete = /^d(iscrete)?$/.test(type) || type.includes(' ');
  return isDiscrete && !cells.distinct.every(isMarkLike) ? 'category' : undefined;
}
