import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { nested } from '@hassekit/concepts/internal';
import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { type Field, type Kind, Reader } from './field.js';

export const NUMBER: Kind<number> = [
  'finite numbers',
  (value): value is number => Number.isFinite(value),
];

/** A value this near a computed cut, as a share of the values' size, is on it. */
const TOLERANCE = 1e-12;

function atLeast<I>(reader: Reader<I, number>, bound: number | undefined): Predicate<I>[] {
  return bound === undefined ? [] : [reader.predicate(`>= ${bound}`, (value) => value >= bound)];
}

function atMost<I>(reader: Reader<I, number>, bound: number | undefined): Predicate<I>[] {
  return bound === undefined ? [] : [reader.predicate(`<= ${bound}`, (value) => value <= bound)];
}

const ascending = (values: Iterable<number>): Float64Array => Float64Array.from(values).sort();

/** Describes a set by its least and its greatest number. O(n). */
export class IntervalDescription<I> extends Description<I> {
  readonly #reader: Reader<I, number>;

  constructor(field?: Field<I, number>) {
    super();
    this.#reader = new Reader(field, NUMBER);
  }

  /** The two bounds, unless a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (values) => [
      ...atLeast(
        this.#reader,
        values.reduce((a, b) => Math.min(a, b)),
      ),
      ...atMost(
        this.#reader,
        values.reduce((a, b) => Math.max(a, b)),
      ),
    ]);
  }
}

/** Cuts between any two neighbouring values, so it leads to every interval. O(n log n). */
export class IntervalStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, number>;

  constructor(field?: Field<I, number>) {
    super();
    this.#reader = new Reader(field, NUMBER);
  }

  /** `>= v` and `<= v` for each value v. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    const values = [...ascending(new Set(this.#reader.present(individuals)))];
    const lower = nested(values.flatMap((value) => atLeast(this.#reader, value)));
    const upper = nested(values.toReversed().flatMap((value) => atMost(this.#reader, value)));
    return lower.flatMap((selector, i) => [selector, upper[values.length - 1 - i]]);
  }
}

/** Cuts off what lies beyond the mean ± k standard deviations (those of a population). O(n log n). */
export class NormalStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, number>;
  readonly #k: number;

  constructor(field?: Field<I, number>, k = 1) {
    super();
    this.#reader = new Reader(field, NUMBER);
    if (!(Number.isFinite(k) && k >= 0))
      throw new InputError(`k must be a number from 0 up, not ${quote(k)}.`);
    this.#k = k;
  }

  /** One selector for each side, named after the last value that it keeps. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (values) => {
      const sorted = ascending(values);
      const mean = sorted.reduce((sum, value) => sum + value) / sorted.length;
      const deviation = Math.sqrt(
        sorted.reduce((sum, value) => sum + (value - mean) ** 2, 0) / sorted.length,
      );
      const reach = this.#k * deviation + TOLERANCE * (Math.abs(mean) + deviation);
      return [
        ...atLeast(
          this.#reader,
          sorted.find((value) => value >= mean - reach),
        ),
        ...atMost(
          this.#reader,
          sorted.findLast((value) => value <= mean + reach),
        ),
      ];
    });
  }
}

/** Cuts at the quantiles that part the values into `groups`. A value on a cut goes below it. O(n log n). */
export class QuantileStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, number>;
  readonly #groups: number;

  constructor(field?: Field<I, number>, groups = 4) {
    super();
    this.#reader = new Reader(field, NUMBER);
    if (!(Number.isInteger(groups) && groups >= 2))
      throw new InputError(`groups must be a whole number from 2 up, not ${quote(groups)}.`);
    this.#groups = groups;
  }

  /** The two sides of each cut, named after the values next to it. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (values) => {
      const sorted = ascending(values);
      const cuts = Array.from(
        { length: this.#groups - 1 },
        (_, k) => sorted[Math.floor(((k + 1) * (sorted.length - 1)) / this.#groups)],
      );
      return [...new Set(cuts)].flatMap((cut) => [
        ...atMost(this.#reader, cut),
        ...atLeast(
          this.#reader,
          sorted.find((value) => value > cut),
        ),
      ]);
    });
  }
}
