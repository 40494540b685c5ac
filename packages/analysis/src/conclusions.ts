// What the names of a study's `conclusions` stand for.
import type { FormalContext } from '@hassekit/concepts';
import type { Table } from '@hassekit/io';
import { CONTENT, CROSSES } from '@hassekit/io/internal';
import { attributesNamed } from './names.js';

/** The yes-or-no columns whose `not` is asked for. An item of baskets, or a cross beside blanks, has no other value unless it is named. */
export function negatedColumns(table: Table, conclusions: readonly string[] = []): string[] {
  return conclusions.flatMap((given) => {
    const column =
      table.columns.find(({ name }) => name === given) ??
      table.columns.find(({ name }) => `not ${name}` === given);
    if (column?.kind !== 'mark') return [];
    const hasNo = (): boolean =>
      column[CONTENT].cells.distinct.some(
        (cell, code) => cell !== '' && column[CONTENT].values[code] === false,
      );
    return column.name !== given || (!table[CROSSES] && hasNo()) ? [column.name] : [];
  });
}

/** A column stands for each of its attributes. */
export function conclusionsIn(
  { scales, attributes }: FormalContext,
  conclusions: readonly string[],
): string[] {
  return conclusions.flatMap((name) => {
    const own = [...(scales?.attributesOf(name) ?? [])];
    return own.length > 0 ? own : attributesNamed([name], attributes);
  });
}
