import { requireCount } from './arguments.js';
import { LimitError } from './errors.js';
import { grouped } from './printing.js';
import { TooManyError } from './too-many.js';

/** How far a search has come. */
export interface Progress {
  /** The number of results so far. */
  readonly found: number;
}

/** The options of all work whose result can be exponentially large. */
export interface SearchOptions {
  /** The most results to allow. One more throws a `LimitError`. Default: no limit. */
  readonly limit?: number;
  /**
   * An `AbortSignal`; once it is aborted the search throws its reason. A search is synchronous, so
   * abort from `onProgress` or from the loop that takes the results: a timer cannot interrupt it.
   */
  readonly signal?: { readonly aborted: boolean; readonly reason?: unknown };
  /** Called every few thousand steps, and once at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

const STEPS_PER_REPORT = 4096;

/** Applies {@link SearchOptions} to one search. */
export class Meter {
  found = 0;
  #stepsLeft = STEPS_PER_REPORT;
  readonly limit: number;
  readonly #options: SearchOptions;
  readonly #results: string;
  readonly #advice: string;

  /** `results` is the plural of what the search finds, for the message. */
  constructor(options: SearchOptions, results: string, advice = '') {
    this.#advice = advice;
    const { limit = Infinity } = options;
    this.limit = limit === Infinity ? limit : requireCount(limit, 'limit');
    this.#options = options;
    this.#results = results;
    this.#checkSignal();
  }

  /** Counts a result. Call it before handing the result out. */
  count(): void {
    if (this.found >= this.limit) {
      const fact = `There are more ${this.#results} than the limit of ${grouped(this.limit)}.`;
      throw new TooManyError(fact, this.limit, { advice: this.#advice });
    }
    this.tally();
  }

  /** The most results to find at once, so as to pass neither a report nor the limit. */
  get batch(): number {
    return Math.max(1, Math.min(this.#stepsLeft, this.limit - this.found));
  }

  /** As `count` calls of {@link count}, if those are no more than a {@link batch}. */
  countMany(count: number): void {
    this.found = Math.min(this.found + count - 1, this.limit);
    this.#stepsLeft -= count - 1;
    this.count();
  }

  /** Counts many results at once, and reports. */
  add(count: number): void {
    this.found = Math.min(this.found + count - 1, this.limit);
    this.count();
    this.#report();
  }

  /** Counts a result of a search that watches its limit itself. */
  tally(): void {
    this.found++;
    this.step();
  }

  /** Counts work that gave no result. */
  step(): void {
    if (--this.#stepsLeft === 0) {
      this.#stepsLeft = STEPS_PER_REPORT;
      this.#report();
    }
    this.#checkSignal();
  }

  /** Counts a stretch of work that is worth thousands of steps. */
  stride(): void {
    this.#report();
    this.#checkSignal();
  }

  /** Reports the final count. */
  finish(): void {
    this.#report();
  }

  /** The results of a lazy search, counted and converted as they pass. */
  *over<R, T>(results: Iterable<R>, convert: (result: R) => T): Generator<T> {
    for (const result of results) {
      this.count();
      yield convert(result);
    }
    this.finish();
  }

  #report(): void {
    this.#options.onProgress?.({ found: this.found });
  }

  #checkSignal(): void {
    const { signal } = this.#options;
    if (signal?.aborted) throw signal.reason;
  }
}

/** The result of `work`, or undefined if it meets its limit. */
export function unlessLimited<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}
