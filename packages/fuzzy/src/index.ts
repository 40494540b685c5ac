/**
 * Graded (fuzzy) contexts, with their concept lattices and rules. Degrees are exact.
 *
 * @packageDocumentation
 */
export { AbstractResiduatedChain, type Logic } from './chain.js';
export { GradedBasis } from './graded-basis.js';
export { GradedCanonicalBasis } from './graded-canonical-basis.js';
export { GradedConcept } from './graded-concept.js';
export {
  GradedContext,
  type GradedContextOptions,
  type GradedMiningOptions,
} from './graded-context.js';
export { GradedConceptLattice } from './graded-lattice.js';
export { GradedRule } from './graded-rule.js';
export { GradedSet, type GradedSetLike } from './graded-set.js';
