// The order of a table's rows by several indicators at once, with no weights.
import type { Column, Table } from '@hassekit/io';
import { CONTENT, isTable, remarksOn, strayError } from '@hassekit/io/internal';
import { PartiallyOrderedSet, PartialOrder, relabel } from '@hassekit/poset';
import { InputError } from '@hassekit/set';
import { quote, requireEntries } from '@hassekit/set/internal';

/** Which end of a column is better; or, for categories, all of them from the worst to the best. */
export type Direction = 'low' | 'high' | readonly string[];

/** The rows of a table, by dominance. */
export interface Dominance {
  /** A row is above another if it is nowhere worse. Equal rows are one element, with ` = ` between their names. */
  readonly poset: PartiallyOrderedSet<string>;
  /** The rows that lack a value, and so are not in it. */
  readonly leftOut: readonly string[];
  /** What was assumed of the indicators' cells. Show these to the user. */
  readonly notices: readonly string[];
  /** One ranking for each indicator, from the worst up. Their intersection is the order. */
  readonly realizer: readonly (readonly string[])[];
}

/** Orders the rows of `table` by the columns of `by`. O(rows² × columns) at worst. */
export function dominance(
  table: Table,
  by: Readonly<Record<string, Direction>> | ReadonlyMap<string, Direction>,
): Dominance {
  if (!isTable(table))
    throw new InputError(`Dominance needs a Table, such as study.table, not ${quote(table)}.`);
  const indicators = requireEntries<string, Direction>(by, 'The indicators');
  const scores = indicators.map(([name, direction]) => scoresOf(table.column(name), direction));
  if (scores.length === 0) throw new InputError('Name at least one column to order by.');
  const equals = new Map<string, { point: number[]; names: string[] }>();
  const leftOut: string[] = [];
  [...table.objects].forEach((name, row) => {
    const point = scores.map((column) => column[row]);
    const known = equals.get(point.join());
    if (point.some(Number.isNaN)) leftOut.push(name);
    else if (known) known.names.push(name);
    else equals.set(point.join(), { point, names: [name] });
  });
  const points = Array.from(equals.values(), ({ point }) => point);
  const nameOf = (point: number[]): string => equals.get(point.join())?.names.join(' = ') as string;
  const compare = (first: number, a: number[], b: number[]): number =>
    a[first] - b[first] || (a.map((value, i) => value - b[i]).find(Boolean) ?? 0);
  return {
    poset: relabel(new PartiallyOrderedSet(points, PartialOrder.product()), nameOf),
    leftOut,
    notices: indicators.flatMap(([name]) => remarksOn(table.column(name))),
    realizer: scores.map((_, first) => points.toSorted((a, b) => compare(first, a, b)).map(nameOf)),
  };
}

/** A number for each row, of which more is better; NaN where the value is missing. */
function scoresOf(column: Column, direction: Direction): number[] {
  const { name, kind } = column;
  const values = column.values();
  if (Array.isArray(direction)) {
    const repeated = direction.find((value, i) => direction.indexOf(value) !== i);
    if (repeated !== undefined)
      throw new InputError(`The values of ${quote(name)} list ${quote(repeated)} twice.`);
    return column.cells().map((cell, row) => {
      if (values[row] === undefined) return NaN;
      if (direction.includes(cell)) return direction.indexOf(cell);
      throw new InputError(
        `${quote(name)} has the value ${quote(cell)}, which is not among ${direction.map(quote).join(' < ')}.`,
      );
    });
  }
  if (direction !== 'low' && direction !== 'high')
    throw new InputError(`${quote(name)} must be better low or high, not ${quote(direction)}.`);
  const { stray } = column[CONTENT];
  // A lone 2 among 0 and 1 is no typing error where the user says that they are numbers.
  if (stray && kind !== 'number')
    throw strayError({ ...stray, cause: `${stray.cause} Correct it, or write NA.` });
  const word = values.findIndex((value) => typeof value === 'string' || Array.isArray(value));
  if (word >= 0)
    throw new InputError(
      `${quote(name)} is a ${kind} column, with values such as ${quote(column.cells()[word])}. List them from the worst to the best, as in ${name}=poor<fair<good.`,
    );
  return values.map((value) => (direction === 'low' ? -Number(value) : Number(value)));
}
