/**
 * Partial orders, finite posets and finite lattices.
 *
 * @packageDocumentation
 */
export { AbstractPartiallyOrderedSet } from './abstract-partially-ordered-set.js';
export {
  AbstractCoveringRelation,
  type Neighbourhood,
} from './cover/abstract-covering-relation.js';
export { AbstractLattice } from './lattice/abstract-lattice.js';
