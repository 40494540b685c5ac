import { FiniteUniverse, InputError, MissingElementError } from '@hassekit/set';
import {
  CONTENT_OF,
  firstRepeat,
  INSPECT,
  type InspectArguments,
  inspectFields,
  quote,
  range,
  requireEntries,
  showContent,
} from '@hassekit/set/internal';
import type { FormalContext } from '../context/formal-context.js';
import { Population } from '../predicates/population.js';
import { Scale } from './scale.js';
import { chooseScale, type ScaleChoice, scaleColumn, scaledContext } from './scale-column.js';

/** How to scale, beside the scales of single columns. */
export interface ScalingOptions {
  /** Whether to add `< t` for each threshold of an ordinal scale, and `not m` for each truth value. */
  readonly twoSided?: boolean;
}

/** A cross table that was made by scaling, with the account of how. */
export interface Scaling<G> {
  /** The cross table. */
  readonly context: FormalContext<G, string>;
  /** One entry for each column, in order. */
  readonly choices: readonly ScaleChoice[];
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
    showContent(this);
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
   * differs in most rows is left out, and anything else is nominal. O(cells + crosses).
   */
  scale(
    scales: Readonly<Record<string, Scale>> | Iterable<readonly [string, Scale]> = {},
    { twoSided = false }: ScalingOptions = {},
  ): Scaling<G> {
    const given = new Map<string, Scale>(requireEntries(scales, 'The scales'));
    for (const [column, scale] of given) {
      if (!this.columns.has(column)) throw new MissingElementError(column, 'the columns');
      if (!(scale instanceof Scale))
        throw new InputError(`The scale of ${quote(column)} must be a Scale, not ${quote(scale)}.`);
    }
    const codes = range(this.objects.size);
    const columns = Array.from(this.columns, (name) => {
      const column = { name, values: this.values(name), codes };
      return scaleColumn(column, given.get(name) ?? chooseScale(column), {
        isAutomatic: !given.has(name),
        twoSided,
      });
    });
    const names = columns.flatMap(({ choice }) => choice.attributes);
    const coDomain = new FiniteUniverse(names);
    const repeated = names[firstRepeat(names, coDomain)];
    if (repeated !== undefined)
      throw new InputError(
        `Scaling gives two attributes called ${quote(repeated)}. Rename a column, or give Scale.list to one that holds lists.`,
      );
    return {
      context: scaledContext(this.objects, coDomain, columns),
      choices: columns.map(({ choice }) => choice),
    };
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(this, { objects: [...this.objects], columns: [...this.columns] }, ...how);
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return this.#records;
  }
}
