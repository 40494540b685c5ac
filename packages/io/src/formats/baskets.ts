// One object a row, and an item in each cell. The columns are only places.
import { quote } from '@hassekit/set/internal';
import { type BasketShape, shapeOf } from '../grid/basket-shape.js';
import { delimitedGrid, delimitedLine } from '../grid/delimited.js';
import type { Grid } from '../grid/grid.js';
import { type Candidate, Weight } from '../grid/layout.js';
import { placeStem, vocabularyOf } from '../grid/vocabulary.js';
import { NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { isMarkLike } from '../table/marks.js';
import { isMoment, isNumber } from '../table/values.js';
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
  if (cells.length > 0 && cells.every(isMarkLike)) return [];
  const shape = shapeOf(grid, { ...reading, names: undefined });
  const weight = weightOf(grid, shape, reading);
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

/** The columns of baskets share one vocabulary, rows differ in length, and a row seldom repeats a value. */
function weightOf({ sample }: Grid, shape: BasketShape, reading: Reading): number | undefined {
  const body = sample.slice(shape.height);
  const rows = body.map(({ cells }) => shape.itemsOf(cells));
  const { counts, shared, repeated, repeatingRows, ragged, lengths } = vocabularyOf(
    rows.map((row) => row.filter(Boolean)),
  );
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0);
  const shareOf = (test: (item: string) => boolean): number =>
    [...counts].reduce((sum, [item, count]) => (test(item) ? sum + count : sum), 0) / total;
  const isMeasure = (item: string): boolean =>
    isMoment(item) || (isNumber(item) && !/^\d+(\.0)?$/.test(item));
  if (
    rows.every(({ length }) => length <= 1) ||
    shareOf(isMarkLike) > 0.5 ||
    shareOf(isMeasure) > 0.1
  )
    return undefined;
  if (shape.isInOneCell) return shape.header === 'names' ? undefined : Weight.SURE;

  const gapped = rows.filter((row) => row.includes('')).length / rows.length;
  if (gapped > 0.05) {
    // Each item may keep to a column of its own, and leave it empty elsewhere.
    const isPlaced = shared === 0 && counts.size <= Math.max(...rows.map(({ length }) => length));
    const isScattered =
      shared >= 0.6 && repeatingRows <= 0.02 && counts.size > 10 && shareOf(isNumber) < 0.1;
    const isAllFirst = rows[0].filter(Boolean).length === counts.size;
    const hasNames = shape.header === 'names' || shape.header === 'doubtful';
    return !hasNames && ((isPlaced && !isAllFirst) || isScattered) ? Weight.LIKELY : undefined;
  }
  const areNumbers = shareOf(isNumber) > 0.9;
  const widths = new Set(body.map(({ cells }) => cells.length));
  const isRagged = ragged >= 0.1;
  if (shape.header === 'names') return undefined;
  if (shape.header === 'doubtful')
    return !isRagged || shared < 0.1
      ? undefined
      : widths.size > 3
        ? Weight.LIKELY
        : Weight.POSSIBLE;
  if (shape.header) {
    // A heading before the places that names no id has a column of its own.
    const top = sample[shape.height - 1].cells.filter(Boolean);
    const hasLabels = shape.names !== undefined || shape.unused.length > 0;
    if (!hasLabels && placeStem(top) === undefined && placeStem(top.slice(1)) !== undefined)
      return undefined;
    // Answers on one scale share a vocabulary too, but it is small, and so they repeat.
    const areAnswers = repeated > 0.1 && (!isRagged || counts.size <= 10);
    if (areAnswers || (areNumbers && !isRagged && (shape.header === 'places' || repeatingRows > 0)))
      return undefined;
    if (shape.header === 'places' && shared < 0.3 && lengths < 3) return undefined;
    return shared > 0 || isRagged ? Weight.SURE : undefined;
  }
  if (repeatingRows > 0.05) {
    const isUneven = ragged >= 0.2 && shared >= 0.3 && (widths.size > 1 || counts.size > 10);
    return isUneven ? Weight.LIKELY : undefined;
  }
  if (isRagged && (shared >= 0.1 || lengths > 2 || rows.length < 10)) return Weight.LIKELY;
  if (areNumbers || (reading.header === false && lengths === 1)) return undefined;
  const moved = rows[0].filter((item, place) =>
    rows.some((row) => row.includes(item) && row[place] !== item),
  );
  return shared >= 0.5 || 3 * moved.length >= rows[0].length ? Weight.LIKELY : undefined;
}

function read(grid: Grid, shape: BasketShape, reading: Reading): RawContext {
  const { height, names, unused } = shape;
  const naming = names === undefined ? '' : `, named by column ${names + 1}`;
  const items = shape.isInOneCell ? 'one cell lists its items' : 'each cell is one of its items';
  reading.account = `Read as baskets: each row is an object${naming}, and ${items}.`;
  if (reading.format === undefined) reading.account += ' For a table, name the format with --from.';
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
  if (shape.filler)
    reading.notices.push(`Read ${quote(shape.filler)} at the end of a row as no item.`);
  const lists = new NamedLists();
  for (const { cells } of grid.rows(height)) {
    const name = names === undefined ? String(lists.size + 1) : (cells[names] ?? '');
    lists.addRow(name, shape.itemsOf(cells).filter(Boolean));
  }
  const found = lists.build();
  const counts = found.rows.frequencies(found.attributes.length);
  const isLone =
    found.rows.count > 3 &&
    found.rows.lengthOf(0) === 1 &&
    counts[0] === 1 &&
    counts.lastIndexOf(1) === 0;
  if (isLone && height === 0 && reading.header === undefined)
    reading.notices.push(
      `Read ${quote(found.attributes[0])} as a basket. If it is a title, use --header.`,
    );
  return found;
}
