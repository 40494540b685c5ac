import type { SearchOptions } from '@hassekit/set';
import type { Concept } from '../concept.js';
import type { ConceptLattice } from '../lattice/concept-lattice.js';

/** Measures by name. Each gives the value of a concept; κ comes as text, since JSON has no such integers. */
export type Measures<G = string, M = string> = Readonly<
  Record<string, (concept: Concept<G, M>) => number | string>
>;

const LISTED = {
  stability: 'stabilities',
  logarithmicStability: 'logarithmicStabilities',
  probability: 'probabilities',
  information: 'information',
  parts: 'parts',
} as const;

export const MEASURE_NAMES: readonly MeasureName[] = [
  'support',
  'separation',
  'density',
  ...(Object.keys(LISTED) as (keyof typeof LISTED)[]),
  'delta',
];

/** The name of a measure of concepts. */
export type MeasureName =
  | 'support'
  | 'separation'
  | 'density'
  | 'stability'
  | 'logarithmicStability'
  | 'probability'
  | 'information'
  | 'parts'
  | 'delta';

/** The measures with these `names`, for the concepts of `lattice`. */
export function measuresOf<G, M>(
  lattice: ConceptLattice<G, M>,
  names: readonly MeasureName[],
  options: SearchOptions = {},
): Measures<G, M> {
  const measure = (name: MeasureName): Measures<G, M>[string] => {
    if (name === 'support') return (concept) => concept.support;
    if (name === 'delta')
      return (concept) =>
        lattice.context.delta(
          concept.closure === lattice.context.closure
            ? concept
            : lattice.context.conceptOfObjects(concept),
        );
    if (name === 'separation' || name === 'density') return (concept) => lattice[name](concept);
    const listed: Iterable<[unknown, number | bigint]> = lattice[LISTED[name]](options);
    const values = Array.from(listed, ([, value]) =>
      typeof value === 'bigint' ? String(value) : value,
    );
    return (concept) => values[lattice.index(concept)];
  };
  return Object.fromEntries(names.map((name) => [name, measure(name)]));
}

/** The values of `measures` for one concept, by name. */
export function valuesOf<C>(
  measures: Readonly<Record<string, (concept: C) => number | string>>,
  concept: C,
): Record<string, number | string> {
  return Object.fromEntries(
    Object.entries(measures).map(([name, measure]) => [name, measure(concept)]),
  );
}
