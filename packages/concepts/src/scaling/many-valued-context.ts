import { FiniteUniverse, HassekitError, InputError, MissingElementError } from '@hassekit/set';
import {
  IndexLists,
  INSPECT,
  type InspectArguments,
  inspectFields,
  quote,
  range,
  requireEntries,
} from '@hassekit/set/internal';
import { contextOf, type FormalContext } from '../context/formal-context.js';
import { Population } from '../predicates/population.js';
import { predicatesFrom } from '../predicates/predicate.js';
import { Scale } from './scale.js';
import { isQuantity, roundCuts } from './thresholds.js';

/** What was done with one column. */
export interface ScaleChoice {
  /** The name of the column. */
  readonly column: string;
  /** The name of its scale. */
  readonly scale: string;
  /** Whether the scale was chosen from the values. */
  readonly isAutomatic: boolean;
  /** The attributes that the column became. */
  readonly attributes: readonly string[];
  /** The number of missing values, which have none of them. */
  readonly missing: number;
}

/** A cross table that was made by scaling, with the account of how. */
export interface Scaling<G> {
  /** The cross table. */
  readonly context: FormalContext<G, string>;
  /** One entry for each column, in order. */
  readonly choices: readonly ScaleChoice[];
}

/** Numbers and dates are cut into this many groups at most. */
const GROUPS = 4;
/** Text with more different values than this, in most rows, names the rows and groups none. */
const MOST_CATEGORIES = 20;

/** Whether a value is absent: undefined, null, NaN or an invalid date. */
export function isMissing(value: unknown): boolean {
  return (
    value === undefined || value === null || (isQuantity(value) && Number.isNaN(Number(value)))
  );
}

/** A table whose cells hold any values: numbers, dates, categories or truth values. */
export class ManyValuedContext<G = string> {
  /** The objects. */
  readonly objects: FiniteUniverse<G>;
  /** The names of the columns: every field of any record. */
  readonly columns: FiniteUniverse<string>;
  readonly #records: readonly Readonly<Record<string, unknown>>[];

  /** From one record for each object. Make the population with `Population.from(records)`. */
  constructor(records: Population<G, object>) {
    if (!(records instanceof Population)) {
      throw new InputError(
        `Expected records as from Population.from(records), not ${quote(records)}.`,
      );
    }
    for (const [key, record] of records) {
      if (typeof record !== 'object' || record === null)
        throw new InputError(`${quote(key)} must be a record, not ${quote(record)}.`);
    }
    this.objects = records.keys;
    this.#records = records.individuals as Record<string, unknown>[];
    this.columns = new FiniteUniverse(this.#records.flatMap((record) => Object.keys(record)));
  }

  /** The values in `column`, one for each object. */
  values(column: string): unknown[] {
    if (!this.columns.has(column)) throw new MissingElementError(column, 'the columns');
    return this.#records.map((record) =>
      Object.hasOwn(record, column) ? record[column] : undefined,
    );
  }

  /**
   * The cross table under `scales`, by column. For any other column the values decide: truth values
   * stay as they are, numbers and dates get up to three thresholds near their quartiles, text that
   * differs in most rows is left out, and anything else is nominal. O(objects × attributes).
   */
  scale(
    scales: Readonly<Record<string, Scale>> | Iterable<readonly [string, Scale]> = {},
  ): Scaling<G> {
    const given = new Map<string, Scale>(requireEntries(scales, 'The scales'));
    for (const [column, scale] of given) {
      if (!this.columns.has(column)) throw new MissingElementError(column, 'the columns');
      if (!(scale instanceof Scale))
        throw new InputError(`The scale of ${quote(column)} must be a Scale, not ${quote(scale)}.`);
    }
    const columns = Array.from(this.columns, (column) =>
      scaleColumn(column, this.values(column), given.get(column)),
    );
    const names = columns.flatMap(({ choice }) => choice.attributes);
    const coDomain = new FiniteUniverse(names);
    const repeated = names.find((name, i) => coDomain.index(name) !== i);
    if (repeated !== undefined)
      throw new InputError(
        `Scaling gives two attributes called ${quote(repeated)}. Rename a column.`,
      );
    const rows = IndexLists.from(columns.flatMap(({ extents }) => extents)).transpose(
      this.objects.size,
    );
    return {
      context: contextOf({ domain: this.objects, coDomain, rows }),
      choices: columns.map(({ choice }) => choice),
    };
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(this, { objects: [...this.objects], columns: [...this.columns] }, ...how);
  }
}

/** The attributes of one column, and the rows that have each. */
export function scaleColumn(
  column: string,
  cells: readonly unknown[],
  given: Scale | undefined,
): { choice: ScaleChoice; extents: Int32Array[] } {
  const present = range(cells.length).filter((row) => !isMissing(cells[row]));
  const values = Array.from(present, (row) => cells[row]);
  const scale = given ?? chooseScale(values);
  try {
    const tests = predicatesFrom(scale, () => scale.attributes(column, values));
    const attributes = tests.map(String);
    return {
      choice: {
        column,
        scale: scale.name,
        isAutomatic: !given,
        attributes,
        missing: cells.length - present.length,
      },
      extents: tests.map((test) => present.filter((row) => test.test(cells[row]))),
    };
  } catch (cause) {
    if (!(cause instanceof HassekitError)) throw cause;
    throw new InputError(
      `The column ${quote(column)} does not fit its ${scale.name} scale: ${cause.message}`,
      { cause },
    );
  }
}

function chooseScale(values: readonly unknown[]): Scale {
  if (values.every((value) => typeof value === 'boolean' || value === 0 || value === 1))
    return Scale.boolean;
  if (values.every(isQuantity)) {
    const cuts = roundCuts(values, GROUPS);
    return cuts.length > 0 ? Scale.ordinal(cuts) : Scale.nominal();
  }
  const { size } = new Set(values);
  return size > MOST_CATEGORIES && 2 * size > values.length ? Scale.ignored : Scale.nominal();
}
