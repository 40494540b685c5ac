import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import type { SearchOptions } from '@hassekit/set';
import { FrozenSet, Meter } from '@hassekit/set/internal';
import { CATEGORY, type Category } from './category.js';
import { type Field, type Kind, Reader } from './field.js';
import { literal } from './text.js';

/** Items in order. Text counts as the sequence of its characters. */
export type Sequence = string | readonly Category[];

const SEQUENCE: Kind<Sequence> = [
  `text, or arrays of ${CATEGORY[0]}`,
  (value): value is Sequence =>
    typeof value === 'string' || (Array.isArray(value) && value.every(CATEGORY[1])),
];
const MOST_CANDIDATES = 10_000;

function isSubsequence(pattern: readonly Category[], sequence: Iterable<Category>): boolean {
  let matched = 0;
  for (const item of sequence) if (item === pattern[matched]) matched++;
  return matched === pattern.length;
}

/**
 * The common subsequences that no other includes. A pattern grows by an item only if no other item
 * comes sooner in every sequence, since that one could be put in before it.
 */
function maximalCommon(given: Sequence[], options: SearchOptions): Category[][] {
  const sequences = given.map((sequence): Category[] => [...sequence]);
  const meter = new Meter({ limit: MOST_CANDIDATES, ...options }, 'common subsequences');
  const found: Category[][] = [];
  const stack = [{ pattern: [] as Category[], ends: sequences.map(() => 0) }];
  for (let state = stack.pop(); state; state = stack.pop()) {
    const { pattern, ends } = state;
    const steps = [...new Set(sequences[0].slice(ends[0]))]
      .map((item) => ({
        pattern: [...pattern, item],
        ends: sequences.map((s, i) => s.indexOf(item, ends[i]) + 1),
      }))
      .filter((step) => !step.ends.includes(0));
    stack.push(
      ...steps.filter(
        (step) => !steps.some((other) => other.ends.every((end, i) => end < step.ends[i])),
      ),
    );
    if (steps.length > 0) continue;
    meter.count();
    found.push(pattern);
  }
  return found.filter(
    (pattern) =>
      !found.some((other) => other.length > pattern.length && isSubsequence(pattern, other)),
  );
}

function follows<I>(reader: Reader<I, Sequence>, pattern: Category[]): Predicate<I> {
  return reader.predicate(`has <${pattern.map(literal).join(', ')}>`, (sequence) =>
    isSubsequence(pattern, sequence),
  );
}

/**
 * Describes sequences by their maximal common subsequences, whose items may lie apart. There can be
 * exponentially many; `limit` bounds them for one set, and is 10,000 unless it is given.
 */
export class SubsequenceDescription<I> extends Description<I> {
  readonly #reader: Reader<I, Sequence>;
  readonly #options: SearchOptions;

  constructor(field?: Field<I, Sequence>, options: SearchOptions = {}) {
    super();
    this.#reader = new Reader(field, SEQUENCE);
    this.#options = options;
  }

  /** One predicate for each, unless a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (sequences) =>
      maximalCommon(sequences, this.#options)
        .filter((pattern) => pattern.length > 0)
        .map((pattern) => follows(this.#reader, pattern)),
    );
  }
}

/** Asks for one more item: alone, or put anywhere into a maximal common subsequence. */
export class SubsequenceStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, Sequence>;
  readonly #options: SearchOptions;

  /** `options` are those of {@link SubsequenceDescription}. */
  constructor(field?: Field<I, Sequence>, options: SearchOptions = {}) {
    super();
    this.#reader = new Reader(field, SEQUENCE);
    this.#options = options;
  }

  /** The longer patterns that some sequence has. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (sequences) => {
      const items = [...new Set(sequences.flatMap((sequence): Category[] => [...sequence]))];
      const longer = [[], ...maximalCommon(sequences, this.#options)].flatMap((pattern) =>
        [...pattern.keys(), pattern.length].flatMap((place) =>
          items.map((item) => pattern.toSpliced(place, 0, item)),
        ),
      );
      const present = longer.filter((pattern) =>
        sequences.some((sequence) => isSubsequence(pattern, sequence)),
      );
      return [...new FrozenSet(present.map((pattern) => follows(this.#reader, pattern)))];
    });
  }
}
