/**
 * Partial orders, finite posets and finite lattices.
 *
 * @packageDocumentation
 */
export {
  AbstractPartiallyOrderedSet,
  type BoundedSet,
  type LatticeViolation,
  type LowerBoundedSet,
  type UpperBoundedSet,
} from './abstract-partially-ordered-set.js';
export {
  AbstractCoveringRelation,
  type Neighbourhood,
} from './cover/abstract-covering-relation.js';
export { CoveringRelation } from './cover/covering-relation.js';
export { AbstractLattice } from './lattice/abstract-lattice.js';
export { Lattice, type LatticeOperations } from './lattice/lattice.js';
export { bottom, type LimitOptions, lowerLimit, top, upperLimit } from './order/extremes.js';
export {
  type Comparison,
  type OrderLike,
  type PartiallyComparable,
  PartialOrder,
} from './order/partial-order.js';
export { PartiallyOrderedSet } from './partially-ordered-set.js';
