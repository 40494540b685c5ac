// A square table of marks whose rows and columns are the same elements.
import type { GridRow } from '../grid/grid.js';
import { numberNames } from '../names.js';
import type { Reading } from '../options.js';
import { isMarkLike, markOf } from '../table/marks.js';
import type { NamedOrder } from './named-order.js';

/** The order of `rows`, if they are such a matrix. It may lack the names at its side, or all names. */
export function readMatrix(rows: readonly GridRow[], reading: Reading): NamedOrder | undefined {
  const all = rows.map(({ cells }) => cells);
  const isBare =
    all.length > 2 && all.every((cells) => cells.length === all.length && cells.every(isMarkLike));
  const body = isBare ? all : all.slice(1);
  const headings = isBare
    ? numberNames(all.length)
    : all[0].slice(0, all[0].findLastIndex(Boolean) + 1).slice(-body.length);
  const known = new Set(headings);
  const isNamed =
    !isBare &&
    new Set(body.map(([name]) => name).filter((name) => known.has(name))).size === body.length;
  // R heads the columns V1, V2, … and numbers the rows. Then only the places say which is which.
  const hasSide =
    isNamed ||
    (!isBare && body.length > 2 && body.every(({ length }) => length === body.length + 1));
  const marks = body.map((cells) => cells.slice(hasSide ? 1 : 0));
  const isMatrix =
    body.length > 1 &&
    known.size === body.length &&
    !known.has('') &&
    (hasSide || (body.length > 2 && marks.every(({ length }) => length === body.length))) &&
    marks.every((cells) => cells.every(isMarkLike) && !cells.slice(body.length).some(Boolean));
  if (!isMatrix) return undefined;
  reading.seen.account =
    'Read as a matrix: a mark puts the element of its row below that of its column.';
  if (hasSide && !isNamed)
    reading.notices.push(
      'The rows are named unlike the columns, so they were matched by their places.',
    );
  const pairs = marks.flatMap((cells, row) =>
    cells.flatMap((cell, i): NamedOrder['pairs'] =>
      markOf(cell) ? [[isNamed ? body[row][0] : headings[row], headings[i]]] : [],
    ),
  );
  return { elements: [...headings], pairs };
}
