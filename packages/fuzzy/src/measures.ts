import { InputError } from '@hassekit/set';
import type { GradedConcept } from './graded-concept.js';
import type { GradedConceptLattice } from './graded-lattice.js';

export const GRADED_MEASURES = ['support', 'separation', 'density'] as const;

/** A function for each of the measures `names`. */
export function gradedMeasuresOf(
  lattice: GradedConceptLattice,
  names: readonly string[],
): Record<string, (concept: GradedConcept) => number> {
  return Object.fromEntries(
    names.map((name) => {
      if (name === 'support') return [name, ({ support }: GradedConcept) => support];
      if (name === 'separation' || name === 'density') return [name, lattice[name].bind(lattice)];
      throw new InputError(
        `Graded concepts have no ${name}. Choose from ${GRADED_MEASURES.join(', ')}.`,
      );
    }),
  );
}
