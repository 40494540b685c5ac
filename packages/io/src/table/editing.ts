// Changes to a table. Each gives a new one.
import { contextOf, INCIDENCE, PLACES } from '@hassekit/concepts/internal';
import { IndexLists } from '@hassekit/set/internal';
import { Cells } from './cells.js';
import { Column, CONTENT } from './column.js';
import { CROSSES, Table, tableOfContext } from './table.js';

/** `table` with the cell of `object` set or cleared in a column of marks. */
export function withMark(table: Table, object: string, name: string, isSet: boolean): Table {
  const crosses = table[CROSSES];
  if (crosses) {
    const { objects: domain, attributes: coDomain, scales } = crosses;
    const [row, attribute] = [domain.index(object), coDomain.index(name)];
    const rows = Array.from(crosses[INCIDENCE].rows, (own, g) =>
      g !== row ? own : isSet ? [...own, attribute] : own.filter((m) => m !== attribute),
    );
    return tableOfContext(
      contextOf({ domain, coDomain, rows: IndexLists.from(rows) }, scales?.[PLACES].places),
    );
  }
  const column = table.column(name);
  const { cells, values } = column[CONTENT];
  // The column keeps its own word for a cross, and for none.
  const word = cells.distinct[values.indexOf(isSet)] ?? (isSet ? 'X' : '');
  const changed = Cells.from(cells.toArray().with(table.objects.index(object), word));
  const valueOf = (cell: string): (typeof values)[number] =>
    cell === word ? isSet : values[cells.distinct.indexOf(cell)];
  const edited = new Column(name, {
    kind: 'mark',
    cells: changed,
    values: changed.distinct.map(valueOf),
  });
  return new Table(
    table.objects,
    table.columns.map((one) => (one === column ? edited : one)),
  );
}
