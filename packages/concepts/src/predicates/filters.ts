import { InputError } from '@hassekit/set';
import { quote, requireChoice, requireCount } from '@hassekit/set/internal';
import { Measure } from './measure.js';
import type { Population } from './population.js';
import type { Predicate } from './predicate.js';
import { requireStrategies, selectorsOf, Strategy } from './strategy.js';

/** Scores that differ by less than this share of their size are a tie, since they are rounded. */
const TOLERANCE = 1e-12;

const isAtLeast = (a: number, b: number): boolean =>
  a >= b || b - a <= TOLERANCE * Math.min(Math.abs(a), Math.abs(b));

type Scorer<I> = (
  individuals: readonly I[],
  population: Population<unknown, I>,
) => { selector: Predicate<I>; score: number }[];

/** Scores the selectors of `given` that cut something off. */
function scorer<I>(given: Iterable<Strategy<I>>, measure: Measure<I>): Scorer<I> {
  const strategies = requireStrategies(given);
  if (!(measure instanceof Measure))
    throw new InputError(`Expected a Measure, not ${quote(measure)}.`);
  return (individuals, population) =>
    selectorsOf(strategies, individuals, population).flatMap((selector) => {
      const [selected, rejected]: I[][] = [[], []];
      for (const one of individuals) (selector.test(one) ? selected : rejected).push(one);
      if (rejected.length === 0) return [];
      const score = measure.score({ selected, rejected, population });
      if (typeof score === 'number' && !Number.isNaN(score)) return [{ selector, score }];
      throw new InputError(
        `The score of ${quote(selector)} must be a number, not ${quote(score)}.`,
      );
    });
}

/** The scores that a {@link LimitFilter} lets through. Both bounds are inclusive. */
export interface LimitFilterOptions {
  /** The least score. */
  readonly min?: number;
  /** The greatest score. */
  readonly max?: number;
}

/**
 * Keeps the selectors of other strategies whose score is within bounds. Meets of concepts are added
 * whatever their score, so for a hard bound on size use the search's `minSupport`.
 */
export class LimitFilter<I = unknown> extends Strategy<I> {
  readonly #score: Scorer<I>;
  readonly #bounds: number[];

  constructor(
    strategies: Iterable<Strategy<I>>,
    measure: Measure<NoInfer<I>>,
    bounds: LimitFilterOptions,
  ) {
    super();
    this.#score = scorer(strategies, measure);
    this.#bounds = [bounds?.min ?? -Infinity, bounds?.max ?? Infinity];
    if (!this.#bounds.some(Number.isFinite) || !(this.#bounds[0] <= this.#bounds[1])) {
      throw new InputError(
        `A limit filter needs { min }, { max } or both in order, not ${quote(bounds)}.`,
      );
    }
  }

  /** The selectors within the bounds. */
  selectors(individuals: readonly I[], population: Population<unknown, I>): Predicate<I>[] {
    const [min, max] = this.#bounds;
    return this.#score(individuals, population)
      .filter(({ score }) => isAtLeast(score, min) && isAtLeast(max, score))
      .map(({ selector }) => selector);
  }
}

/** Which selectors a {@link SelectionFilter} keeps. */
export interface SelectionFilterOptions {
  /** Which end of the scores is best. Default: `highest`. */
  readonly best?: 'highest' | 'lowest';
  /** How many selectors to keep, before ties. Default: 1. */
  readonly count?: number;
}

/** Keeps the best selectors of other strategies, with all that tie with them. */
export class SelectionFilter<I = unknown> extends Strategy<I> {
  readonly #score: Scorer<I>;
  readonly #sign: number;
  readonly #count: number;

  constructor(
    strategies: Iterable<Strategy<I>>,
    measure: Measure<NoInfer<I>>,
    options: SelectionFilterOptions = {},
  ) {
    super();
    this.#score = scorer(strategies, measure);
    this.#sign =
      requireChoice(options.best ?? 'highest', ['highest', 'lowest'], 'best') === 'highest'
        ? 1
        : -1;
    this.#count = requireCount(options.count ?? 1, 'count');
  }

  /** The best selectors. */
  selectors(individuals: readonly I[], population: Population<unknown, I>): Predicate<I>[] {
    const scored = this.#score(individuals, population);
    const best = scored
      .map(({ score }) => this.#sign * score)
      .sort((a, b) => b - a)
      .slice(0, this.#count);
    return scored
      .filter(
        ({ score }) => best.length > 0 && isAtLeast(this.#sign * score, best[best.length - 1]),
      )
      .map(({ selector }) => selector);
  }
}
