// Reads the cells of a table as degrees from 0 to 1.
import { GradedContext, type GradedContextOptions } from '@hassekit/fuzzy';
import { counted } from '@hassekit/set/internal';
import { distinctNames } from '../names.js';
import { Cells } from './cells.js';
import { Column, CONTENT, errorAt } from './column.js';
import { isMissing, markOf } from './marks.js';
import { chosenColumns, type TableChoices } from './scaling.js';
import { Table } from './table.js';
import { numberNotations } from './values.js';

/** The degree of each distinct cell: `0.5`, `0,5` or `50%`. A cross is 1, and an empty cell 0. */
function degreesOf(column: Column): (number | undefined)[] {
  const [point, comma] = numberNotations(undefined);
  const { cells, kind, values } = column[CONTENT];
  return cells.distinct.map((cell, code) => {
    if (kind === 'mark' && values[code] !== undefined) return Number(values[code]);
    const value = point(cell) ?? comma(cell) ?? Number(markOf(cell));
    const degree = /%$/.test(cell) ? value / 100 : value;
    if (degree >= 0 && degree <= 1) return degree;
    if (isMissing(cell)) return undefined;
    throw errorAt(column, cell, 'is not a degree from 0 to 1.');
  });
}

export function gradeTable(
  table: Table,
  { columns, twoSided }: TableChoices,
  options: GradedContextOptions,
): { context: GradedContext; notices: string[] } {
  const chosen = chosenColumns(table, columns);
  const sides = chosen.flatMap((column) => {
    const { cells } = column[CONTENT];
    const degrees = degreesOf(column);
    const opposite = degrees.map((degree) =>
      degree === undefined ? degree : Number((1 - degree).toFixed(12)),
    );
    const own = { name: column.name, cells, degrees };
    return twoSided ? [own, { name: `not ${column.name}`, cells, degrees: opposite }] : [own];
  });
  const missing = chosen.reduce((sum, column) => sum + column[CONTENT].cells.count(isMissing), 0);
  const notices = missing > 0 ? [`Read ${counted(missing, 'missing value')} as the degree 0.`] : [];
  const rows = Array.from(table.objects, (_, row) =>
    sides.map(({ cells, degrees }) => degrees[cells.codes[row]] ?? 0),
  );
  const names = distinctNames(
    sides.map(({ name }) => name),
    'attribute',
    { notices },
  );
  return { context: new GradedContext(table.objects, names, rows, options), notices };
}

export function tableOfDegrees(context: GradedContext): Table {
  const columns = Array.from(context.attributes, (name) => {
    const cells = Cells.from(
      Array.from(context.objects, (object) => String(context.degreeOf(object, name))),
    );
    return new Column(name, { kind: 'number', cells, values: cells.distinct.map(Number) });
  });
  return new Table(context.objects, columns);
}
