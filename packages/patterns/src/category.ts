import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { type Field, type Kind, Reader } from './field.js';
import { literal } from './text.js';

/** A value that can be a category. */
export type Category = string | number | boolean | bigint;

export const CATEGORY: Kind<Category> = [
  'text, numbers or truth values',
  (value): value is Category => ['string', 'number', 'boolean', 'bigint'].includes(typeof value),
];

function among<I>(reader: Reader<I, Category>, values: Iterable<Category>): Predicate<I> {
  const set = new Set(values);
  const names = Array.from(set, literal).sort();
  return reader.predicate(set.size === 1 ? `= ${names[0]}` : `in {${names.join(', ')}}`, (value) =>
    set.has(value),
  );
}

/** Describes a set by the categories that occur in it, as in `island in {Biscoe, Dream}`. O(n). */
export class CategoryDescription<I> extends Description<I> {
  readonly #reader: Reader<I, Category>;

  constructor(field?: Field<I, Category>) {
    super();
    this.#reader = new Reader(field, CATEGORY);
  }

  /** One predicate, unless a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (values) => [among(this.#reader, values)]);
  }
}

/** Drops one category, or the missing values. O(n + categories²). */
export class CategoryStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, Category>;

  constructor(field?: Field<I, Category>) {
    super();
    this.#reader = new Reader(field, CATEGORY);
  }

  /** One selector for each category that occurs, and one for all of them. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (values) => {
      const all = [...new Set(values)];
      return [all, ...all.map((dropped) => all.filter((value) => value !== dropped))].map((kept) =>
        among(this.#reader, kept),
      );
    });
  }
}
