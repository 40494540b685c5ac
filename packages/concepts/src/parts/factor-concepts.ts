import type { SearchOptions } from '@hassekit/set';
import { Meter, requireShare } from '@hassekit/set/internal';
import { WRAP } from '../closure/closed-set.js';
import type { Concept } from '../concept.js';
import { INCIDENCE } from '../context/context-closure.js';
import type { FormalContext } from '../context/formal-context.js';
import { Factorisation } from './factors.js';

/** When to stop listing factors. */
export interface FactorOptions extends SearchOptions {
  /** The share of the crosses that is enough. Default: 1. */
  readonly coverage?: number;
}

/** One Boolean factor. */
export interface Factor<G = string, M = string> {
  /** Its rectangle. */
  readonly concept: Concept<G, M>;
  /** The share of all crosses that it and the factors before it cover. */
  readonly covered: number;
}

/** The factors of `context`, until they cover enough of it. */
export function* factorsOf<G, M>(
  context: FormalContext<G, M>,
  options: FactorOptions,
): IterableIterator<Factor<G, M>> {
  const coverage = requireShare(options.coverage ?? 1, 'coverage');
  const meter = new Meter(options, 'factors');
  const rectangles = coverage > 0 ? new Factorisation(context[INCIDENCE], meter).factors() : [];
  let crosses = 0;
  for (const { extent, gain } of rectangles) {
    crosses += gain;
    const covered = crosses / context.size;
    meter.count();
    yield { concept: context.closure[WRAP](extent.slice()), covered };
    if (covered >= coverage) break;
  }
  meter.finish();
}
