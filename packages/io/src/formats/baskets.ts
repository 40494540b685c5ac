// One object a line, its items apart by commas.
import { NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import type { GridRow } from '../table/grid.js';
import { isMarkLike } from '../table/marks.js';

/** Whether `rows` are lists of items: none repeats in a row, and the first row's turn up in other columns. */
export function areBaskets(rows: readonly GridRow[]): boolean {
  const sample = rows
    .slice(0, 5000)
    .map(({ cells }) => cells.slice(0, cells.findLastIndex(Boolean) + 1));
  if (
    sample.some((cells) => cells.includes('')) ||
    sample.filter((cells) => new Set(cells).size < cells.length).length > sample.length / 20
  )
    return false;
  if (sample.slice(1).every((cells) => cells.slice(1).every(isMarkLike))) return false;
  const [first, ...body] = sample;
  const elsewhere = first.filter((item, place) =>
    body.some((cells) => cells.includes(item) && cells[place] !== item),
  );
  const widths = new Set(rows.slice(0, 5000).map(({ cells }) => cells.length));
  const isRagged = new Set(sample.map((cells) => cells.length)).size > 1;
  const recurs = first.some((item) => body.some((cells) => cells.includes(item)));
  if (isRagged) return recurs || widths.size > 3;
  return !first.every((item) => /^[\d.]+$/.test(item)) && 3 * elsewhere.length >= first.length;
}

export function readBaskets(rows: readonly GridRow[]): RawContext {
  const lists = new NamedLists();
  rows.forEach(({ cells }, i) => lists.addRow(String(i + 1), cells.filter(Boolean)));
  return lists.build();
}
