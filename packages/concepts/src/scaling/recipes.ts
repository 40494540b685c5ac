// The ready scales by name, so that a flag or a stored file can ask for one.
import { Predicate } from '../predicates/predicate.js';
import { type Recipe, Scale } from './scale.js';
import { valueName } from './values.js';

const MAKERS: Record<string, (recipe: Recipe) => Scale> = {
  nominal: ({ steps }) => Scale.nominal(steps),
  ordinal: ({ steps }) => Scale.ordinal(steps),
  interordinal: ({ steps }) => Scale.interordinal(steps),
  biordinal: ({ steps, count = (steps?.length ?? 0) >> 1 }) =>
    Scale.biordinal(steps?.slice(0, count), steps?.slice(count)),
  binned: ({ steps, count }) => Scale.binned((steps as number[] | undefined) ?? count),
  list: () => Scale.list,
  boolean: () => Scale.boolean,
  ignored: () => Scale.ignored,
};

export const SCALE_KINDS = Object.keys(MAKERS);

/** The scale of `recipe`; undefined if there is no such kind. */
export function scaleFrom(recipe: Recipe): Scale | undefined {
  return Object.hasOwn(MAKERS, recipe.kind) ? MAKERS[recipe.kind](recipe) : undefined;
}

/** An attribute, and the values that have it. */
export interface Outcome {
  readonly name: string;
  readonly values: readonly unknown[];
}

/** A scale that gives the same attributes as one whose `outcomes` were noted. */
export function tabledScale(name: string, outcomes: readonly Outcome[]): Scale {
  return new (class TabledScale extends Scale {
    readonly name = name;

    attributes(): Predicate[] {
      return outcomes.map((outcome) => {
        const passing = new Set(outcome.values.map(valueName));
        return Predicate.from(outcome.name, (value) => passing.has(valueName(value)));
      });
    }
  })();
}
