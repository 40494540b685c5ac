import { InputError } from '@hassekit/set';
import { FrozenSet, quote, requireFunction, requireIterable } from '@hassekit/set/internal';
import type { Population } from './population.js';
import { type Predicate, predicatesFrom } from './predicate.js';

/** Proposes predicates, called selectors, that cut a concept down. A subclass needs {@link selectors}. */
export abstract class Strategy<I = unknown> {
  /** The strategy that the function `selectors` computes. */
  static from<I>(selectors: Strategy<I>['selectors']): Strategy<I> {
    return new GivenStrategy(requireFunction(selectors, 'The strategy'));
  }

  /** The selectors for the `individuals` of a concept, of which there is at least one. */
  abstract selectors(
    individuals: readonly I[],
    population: Population<unknown, I>,
  ): Iterable<Predicate<I>>;
}

class GivenStrategy<I> extends Strategy<I> {
  constructor(readonly selectors: Strategy<I>['selectors']) {
    super();
  }
}

/** The strategies as an array, each checked. */
export function requireStrategies<I>(strategies: Iterable<Strategy<I>>): Strategy<I>[] {
  return Array.from(requireIterable(strategies, 'The strategies'), (strategy) => {
    if (strategy instanceof Strategy) return strategy;
    throw new InputError(`Expected a strategy, as from Strategy.from, not ${quote(strategy)}.`);
  });
}

/** The selectors of all `strategies`, each once. */
export function selectorsOf<I>(
  strategies: readonly Strategy<I>[],
  individuals: readonly I[],
  population: Population<unknown, I>,
): Predicate<I>[] {
  const all = strategies.flatMap((strategy) =>
    predicatesFrom(strategy, () => strategy.selectors(individuals, population)),
  );
  return [...new FrozenSet(all)];
}
