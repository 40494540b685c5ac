// One object a row, and an item in each cell. The columns are only places.
import { quote } from '@hassekit/set/internal';
import { type BasketShape, shapeOf } from '../grid/basket-shape.js';
import { basketWeight } from '../grid/basket-weight.js';
import { delimitedGrid, delimitedLine } from '../grid/delimited.js';
import type { Grid } from '../grid/grid.js';
import { type Candidate, Weight } from '../grid/layout.js';
import { NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { isMarkLike } from '../table/marks.js';
import type { Format } from './format.js';
import { itemLines, namesOf } from './named.js';

export const baskets: Format = {
  summary: 'one object a row, and an item in each cell',
  cut: ({ text }, reading) => delimitedGrid(text, reading),
  layout: { weigh, read: (grid, reading) => read(grid, shapeOf(grid, reading), reading) },
  write(context, notice) {
    const table = namesOf(context, 'baskets', { hasLineBreaks: true, lacksObjects: true });
    return itemLines(
      table,
      notice,
      () => true,
      (items) => delimitedLine(items, ','),
    );
  },
};

function weigh(grid: Grid, reading: Reading): Candidate[] {
  const cells = grid.sample.slice(1).flatMap((row) => row.cells.slice(1));
  // Where a separator ends each line, an empty column follows the only one, and its cells are no marks.
  const hasOneColumn = grid.sample.every((row) => !row.cells.slice(1).some(Boolean));
  if (!hasOneColumn && cells.length > 0 && cells.every(isMarkLike)) return [];
  const shape = shapeOf(grid, { ...reading, names: undefined });
  const weight = basketWeight(grid, shape, reading);
  if (weight === undefined || (reading.names !== undefined && weight < Weight.SURE)) return [];
  return [
    {
      weight,
      meaning: 'baskets, one a row',
      flags: ['--from', 'baskets', shape.height > 0 ? '--header' : '--no-header'],
      read: () => read(grid, reading.names === undefined ? shape : shapeOf(grid, reading), reading),
    },
  ];
}

function read(grid: Grid, shape: BasketShape, reading: Reading): RawContext {
  const { height, names, unused } = shape;
  const naming = names === undefined ? '' : `, named by column ${names + 1}`;
  const items = shape.isInOneCell ? 'one cell lists its items' : 'each cell is one of its items';
  reading.seen.account = `Read as baskets: each row is an object${naming}, and ${items}.`;
  if (reading.format === undefined)
    reading.seen.account += ' For a table, name the format with --from.';
  const above = grid.sample
    .slice(0, height)
    .map(({ cells }) => quote(cells.filter(Boolean).join(', ')));
  if (height > 0 && reading.header === undefined)
    reading.notices.push(
      `Skipped ${above.join(' and ')} above the baskets. If it is one, use --no-header.`,
    );
  for (const place of unused)
    reading.notices.push(
      `Skipped column ${place + 1}, which holds no items. If it does, use --names 0.`,
    );
  if (shape.likelyNames !== undefined)
    reading.notices.push(
      `Read column ${shape.likelyNames + 1} as items. If it names the baskets, use --names ${shape.likelyNames + 1}.`,
    );
  if (shape.likelyFiller && reading.names === undefined)
    reading.notices.push(
      `Read ${quote(shape.likelyFiller)} as an item. If it only pads the rows, use --no-header.`,
    );
  if (shape.filler)
    reading.notices.push(
      `Read ${quote(shape.filler)} at the end of a row as no item.${height === 0 ? ' If it is one, use --from baskets --names 0.' : ''}`,
    );
  const lists = new NamedLists();
  for (const { cells } of grid.rows(height)) {
    const name = names === undefined ? String(lists.size + 1) : (cells[names] ?? '');
    lists.addRow(name, shape.itemsOf(cells).filter(Boolean));
  }
  const found = lists.build();
  if (height === 0 && reading.header === undefined && startsLikeTitle(found))
    reading.notices.push(
      `Read ${quote(found.attributes[0])} as a basket. If it is a title, use --header.`,
    );
  return found;
}

/** Whether, among several baskets, the first holds nothing but the only item that does not recur. */
function startsLikeTitle({ rows, attributes }: RawContext): boolean {
  const counts = rows.frequencies(attributes.length);
  const isAlone = rows.lengthOf(0) === 1 && counts[0] === 1;
  return rows.count > 3 && isAlone && !counts.includes(1, 1);
}
