import type { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { type FiniteUniverse, InputError } from '@hassekit/set';
import {
  INSPECT,
  type InspectArguments,
  inspectFields,
  nearest,
  quote,
  universeOfDistinct,
} from '@hassekit/set/internal';
import { distinctNames, numberNames, someOf } from '../names.js';
import type { Reading } from '../options.js';
import { Cells } from './cells.js';
import { Column, type ColumnContent } from './column.js';
import type { Sheet } from './sheet.js';
import { typeColumns } from './typing.js';

export const CROSSES: unique symbol = Symbol('crosses');

/** A table as it was read: named rows, and columns that know their kinds and keep their raw cells. */
export class Table {
  /** The names of the rows. */
  readonly objects: FiniteUniverse<string>;
  /** The columns, in the order of the file. In baskets, each item is a column of marks. */
  readonly columns: readonly Column[];
  /** @internal The cross table that this is, if it came as one. */
  readonly [CROSSES]: FormalContext | undefined;
  readonly #namesHeading: string | undefined;
  #byName: Map<string, Column> | undefined;

  /** @internal */
  constructor(
    objects: FiniteUniverse<string>,
    columns: readonly Column[],
    { crosses, namesHeading }: { crosses?: FormalContext; namesHeading?: string } = {},
  ) {
    this.#namesHeading = namesHeading;
    this.objects = objects;
    this.columns = columns;
    this[CROSSES] = crosses;
  }

  /** The column called `name`. If there is none, the error names the nearest. */
  column(name: string): Column {
    this.#byName ??= new Map(this.columns.map((column) => [column.name, column]));
    const column = this.#byName.get(name) ?? this.#byName.get(String(name).normalize('NFC'));
    if (column) return column;
    if (name === this.#namesHeading)
      throw new InputError(
        `${quote(name)} has a different value in each row, so it names the objects. To use it as a column, see --names.`,
      );
    const names = this.columns.map((one) => String(one.name));
    const near = nearest(String(name), names);
    const hint = near === undefined ? '' : ` Did you mean ${quote(near)}?`;
    throw new InputError(
      `There is no column ${quote(name)}.${hint} There are ${someOf(names.map(quote), 20)}.`,
    );
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(this, { objects: this.objects.size, columns: this.columns }, ...how);
  }
}

export function tableOfSheet(sheet: Sheet, reading: Reading): Table {
  const objects = distinctNames(sheet.objects, 'object', reading, sheet.hasDistinctNames);
  const names = distinctNames(
    sheet.columns.map(({ heading }) => heading),
    'attribute',
    reading,
  );
  const typings = typeColumns(sheet, reading);
  return new Table(
    objects,
    Array.from(names, (name, i) => {
      const { cells, number } = sheet.columns[i];
      return new Column(name, { ...typings[i], cells, origin: { number, lines: sheet.lines } });
    }),
    { namesHeading: sheet.namesHeading },
  );
}

export function tableOfContext(context: FormalContext): Table {
  const contentOf = (attribute: number): ColumnContent => {
    const holders = context[INCIDENCE].columns.at(attribute);
    const marks = Array<string>(context.objects.size).fill('');
    for (const row of holders) marks[row] = 'X';
    const cells = Cells.from(marks);
    return { kind: 'mark', cells, values: cells.distinct.map(Boolean) };
  };
  const columns = Array.from(context.attributes, (name, i) => new Column(name, () => contentOf(i)));
  return new Table(context.objects, columns, { crosses: context });
}

/** A table of numbered rows whose cells are all taken as text. */
export function tableOfTexts(
  headings: readonly string[],
  rows: readonly (readonly string[])[],
): Table {
  const columns = headings.map((name, i) => {
    const cells = Cells.from(rows.map((row) => row[i]));
    return new Column(name, {
      kind: 'category',
      cells,
      values: cells.distinct.map((cell) => cell || undefined),
    });
  });
  return new Table(universeOfDistinct(numberNames(rows.length)), columns);
}

/** By the numbers of the row and the column, so that no index of their names is needed. */
export function hasCross(crosses: FormalContext, row: number, column: number): boolean {
  return crosses[INCIDENCE].rows.has(row, column);
}

/** The main entry gives only the type of a table, since a user cannot make one. */
export const isTable = (value: unknown): value is Table => value instanceof Table;
