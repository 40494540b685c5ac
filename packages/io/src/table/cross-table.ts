import { counted, IndexListsBuilder, quote } from '@hassekit/set/internal';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Sheet } from './grid.js';
import { isMissing, markOf } from './marks.js';

/** Reads a sheet whose cells are all marks. */
export function crossTable({ objects, lines, columns }: Sheet, reading: Reading): RawContext {
  const rows = new IndexListsBuilder();
  let missing = 0;
  lines.forEach((line, object) => {
    columns.forEach(({ heading, number, cells }, attribute) => {
      const cell = cells[object];
      const mark = markOf(cell);
      if (mark) rows.push(attribute);
      if (mark !== undefined) return;
      if (isMissing(cell)) return void missing++;
      throw new ParseError(
        `${quote(cell)} under ${quote(heading)} is not a mark. A cross table holds X, 1, yes or ` +
          'true for a cross, and nothing, 0, no or false for none. If this column holds the names, use --names.',
        line,
        number,
      );
    });
    rows.endList();
  });
  if (missing > 0) reading.notices.push(`Read ${counted(missing, 'missing value')} as no cross.`);
  return { objects, attributes: columns.map(({ heading }) => heading), rows: rows.build() };
}
