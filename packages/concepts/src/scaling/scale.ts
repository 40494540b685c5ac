import { FiniteUniverse, InputError } from '@hassekit/set';
import {
  label,
  quote,
  requireEntries,
  requireFunction,
  requireIterable,
} from '@hassekit/set/internal';
import { FormalContext } from '../context/formal-context.js';
import { Predicate } from '../predicates/predicate.js';
import { itemsOf, Membership, Stretch } from './conditions.js';
import {
  bin,
  oneSidedThreshold,
  type Ranking,
  rankingOf,
  roundCuts,
  threshold,
} from './thresholds.js';
import { valueName } from './values.js';

/**
 * Turns a many-valued column into attributes. A missing value has none of them. A subclass needs a
 * {@link name} and {@link attributes}.
 *
 * The ordered scales take *steps*. Numbers or dates are thresholds; any other steps list all the
 * values from low to high. By default the steps are the numbers or dates that occur.
 */
export abstract class Scale {
  /** What kind of scale this is, as in `nominal`. */
  abstract readonly name: string;

  /** The attributes for `column`, as tests on one value. `values` are those that are not missing. */
  abstract attributes(column: string, values: readonly unknown[]): Iterable<Predicate>;

  /** No attribute: the column is left out. */
  static get ignored(): Scale {
    return new GivenScale('ignored', () => []);
  }

  /** One attribute with the name of the column, for the values that are `true` or 1. */
  static get boolean(): Scale {
    return new GivenScale('boolean', (column, values) => {
      const stray = values.find(
        (value) => typeof value !== 'boolean' && value !== 0 && value !== 1,
      );
      if (stray !== undefined) throw new InputError(`${quote(stray)} is neither true nor false.`);
      const opposite = new Stretch(`not ${column}`, Number, { low: 0, high: 0 });
      return [new Stretch(column, Number, { low: 1, high: 1 }, opposite)];
    });
  }

  /** `column = v` for each of `categories`; by default, for each value that occurs. */
  static nominal(categories?: Iterable<unknown>): Scale {
    const given = categories && [...requireIterable(categories, 'The categories')];
    const key = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);
    return new GivenScale(
      'nominal',
      (column, values) => {
        const named = new Map((given ?? values).map((value) => [key(value), value]));
        const keys = new FiniteUniverse(named.keys());
        const rank = (value: unknown): number =>
          keys.has(key(value)) ? keys.index(key(value)) : NaN;
        return Array.from(
          keys,
          (category, i) =>
            new Stretch(`${column} = ${valueName(named.get(category))}`, rank, { low: i, high: i }),
        );
      },
      { steps: given },
    );
  }

  /** For cells that hold several values, in arrays or sets: `column: v` for each value that occurs. */
  static get list(): Scale {
    return new GivenScale('list', (column, values) =>
      Array.from(
        new FiniteUniverse(values.flatMap(itemsOf)),
        (item) => new Membership(`${column}: ${valueName(item)}`, item),
      ),
    );
  }

  /** `column >= s` for each step. */
  static ordinal(steps?: Iterable<unknown>): Scale {
    return ordered('ordinal', steps, (column, ranking) =>
      ranking.steps.map((s) => oneSidedThreshold(column, s, ranking)),
    );
  }

  /** `column <= s` and `column >= s` for each step, so that every interval is a concept. */
  static interordinal(steps?: Iterable<unknown>): Scale {
    return ordered('interordinal', steps, (column, ranking) =>
      (['<=', '>='] as const).flatMap((sign) =>
        ranking.steps.map((s) => threshold(column, sign, s, ranking)),
      ),
    );
  }

  /** Two poles: `column <= s` for each `low` step and `column >= s` for each `high` one. By default, the two halves. */
  static biordinal(low?: Iterable<unknown>, high: Iterable<unknown> = []): Scale {
    const lower = low && [...requireIterable(low, 'The low steps')];
    return ordered(
      'biordinal',
      lower && [...lower, ...requireIterable(high, 'The high steps')],
      (column, ranking) => {
        const pole = lower?.length ?? ranking.steps.length >> 1;
        return ranking.steps.map((s, i) => threshold(column, i < pole ? '<=' : '>=', s, ranking));
      },
      lower?.length,
    );
  }

  /** One attribute for each stretch between two cuts, from below the first. A count gives bins of like size. */
  static binned(cuts: number | Iterable<number | Date> = 4): Scale {
    if (typeof cuts === 'number' && !(Number.isInteger(cuts) && cuts >= 2)) {
      throw new InputError(`Give at least 2 bins, or the cuts in an array, not ${cuts}.`);
    }
    const given = typeof cuts === 'number' ? cuts : [...requireIterable(cuts, 'The cuts')];
    return new GivenScale(
      'binned',
      (column, values) => {
        const ranking = rankingOf(
          typeof given === 'number' ? roundCuts(values, given) : given,
          values,
        );
        const { steps } = ranking;
        return steps.length === 0
          ? []
          : [...steps, undefined].map((to, i) => bin(column, steps[i - 1], to, ranking));
      },
      typeof given === 'number' ? { count: given } : { steps: given },
    );
  }

  /** `column: name` for each named test; or for each attribute of a context whose objects are the values. */
  static custom<V>(
    definition: Readonly<Record<string, (value: V) => boolean>> | FormalContext<V, unknown>,
  ): Scale {
    const tests: [unknown, (value: V) => boolean][] =
      definition instanceof FormalContext
        ? Array.from(definition.attributes, (m) => [
            m,
            (value) => definition.successors(value).has(m),
          ])
        : requireEntries(definition, 'A custom scale');
    for (const [name, test] of tests) requireFunction(test, `The test ${quote(name)}`);
    return new GivenScale('custom', (column) =>
      tests.map(([name, test]) =>
        Predicate.from(`${column}: ${label(name)}`, test as (value: unknown) => boolean),
      ),
    );
  }
}

/** How a ready scale was asked for. `count` is the number of bins, or of the low steps of two poles. */
export interface Recipe {
  readonly kind: string;
  readonly steps?: readonly unknown[];
  readonly count?: number;
}

class GivenScale extends Scale {
  constructor(
    readonly name: string,
    readonly attributes: Scale['attributes'],
    given: Omit<Recipe, 'kind'> = {},
  ) {
    super();
    if (name !== 'custom') RECIPES.set(this, { kind: name, ...given });
  }
}

const RECIPES = new WeakMap<Scale, Recipe>();

/** Undefined for a scale of the user's own. */
export function recipeOf(scale: Scale): Recipe | undefined {
  return RECIPES.get(scale);
}

function ordered(
  name: string,
  steps: Iterable<unknown> | undefined,
  make: (column: string, ranking: Ranking) => Predicate[],
  count?: number,
): Scale {
  const given = steps && [...requireIterable(steps, 'The steps')];
  return new GivenScale(name, (column, values) => make(column, rankingOf(given, values)), {
    steps: given,
    count,
  });
}
