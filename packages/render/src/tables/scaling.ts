// What scaling made of each column, as a short table.
import type { ScaleChoice } from '@hassekit/concepts';
import { counted, grouped } from '@hassekit/set/internal';
import { type Table, writeTable } from './table.js';

const MOST_LETTERS = { column: 32, attributes: 56 };

const shortened = (text: string, most: number): string =>
  text.length > most ? `${text.slice(0, most - 1)}…` : text;

/** The first of `names` that fit, and how many more there are. */
function someOf(names: readonly string[]): string {
  let count = 1;
  while (
    count < names.length &&
    names.slice(0, count + 1).join(', ').length <= MOST_LETTERS.attributes - 12
  )
    count++;
  const rest = count < names.length ? ` and ${grouped(names.length - count)} more` : '';
  return shortened(names.slice(0, count).join(', '), MOST_LETTERS.attributes) + rest;
}

function rowOf({ column, scale, isAutomatic, attributes, missing }: ScaleChoice): string[] {
  // The column's name is said once, and so is a sign that all its attributes share.
  const values = attributes.map((name) => name.replace(column, '').replace(/^(:| =) |^ /, ''));
  const cells =
    attributes.length === 0
      ? [isAutomatic ? 'left out: it differs in most rows' : 'left out']
      : [someOf(values)];
  return [column, scale, ...cells, missing > 0 ? grouped(missing) : ''];
}

/** One row for each column that was scaled, and one for all that were marks already. None if all were. */
export function scalingTable(choices: readonly ScaleChoice[]): Table & { rows: string[][] } {
  const isMark = ({ scale, attributes }: ScaleChoice): boolean =>
    scale === 'boolean' && attributes.length > 0;
  const marks = choices.filter(isMark);
  const rows = choices.filter((choice) => !isMark(choice)).map(rowOf);
  const missing = marks.reduce((sum, choice) => sum + choice.missing, 0);
  if (marks.length > 0 && (rows.length > 0 || missing > 0))
    rows.push([
      counted(marks.length, 'column'),
      'marks',
      someOf(marks.flatMap(({ attributes }) => attributes.slice(0, 2))),
      missing > 0 ? grouped(missing) : '',
    ]);
  const hasMissing = rows.some((row) => row[3] !== '');
  const columns = [
    { title: 'column' },
    { title: 'scale' },
    { title: 'attributes' },
    ...(hasMissing ? [{ title: 'missing', isNumeric: true }] : []),
  ];
  return { columns, rows: rows.map((row) => row.slice(0, columns.length)) };
}

/** That table in aligned lines, with at most `most` rows. */
export function scalingLines(choices: readonly ScaleChoice[], most = Infinity): string[] {
  const { columns, rows } = scalingTable(choices);
  if (rows.length === 0) return [];
  const shown = rows.length > most + 1 ? rows.slice(0, most) : rows;
  const cut = shown.map(([name, ...cells]) => [
    most < Infinity ? shortened(name, MOST_LETTERS.column) : name,
    ...cells,
  ]);
  const lines = Array.from(writeTable({ columns, rows: cut }, 'text'), (line) => line.trimEnd());
  return shown === rows
    ? lines
    : [...lines, `and ${grouped(rows.length - most)} more, which "hassekit info" shows`];
}
