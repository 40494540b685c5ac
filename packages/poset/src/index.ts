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
export {
  condensation,
  disjointSum,
  idealLattice,
  ordinalSum,
  relabel,
  withBounds,
} from './builders.js';
export {
  type Dimension,
  dimension,
  type DimensionOptions,
  isPlanar,
} from './dimension/dimension.js';
export { Congruence, congruences, isSimple } from './lattice/congruences.js';
export {
  complements,
  findSemidistributivityViolation,
  isSemidistributive,
  type SemidistributivityViolation,
} from './lattice/queries.js';
export {
  antichains,
  chains,
  components,
  filterOf,
  idealOf,
  isGraded,
  isJoinSemilattice,
  isLinearExtension,
  isMeetSemilattice,
  linearExtension,
} from './queries.js';
export { countLinearExtensions, Ranks, type RanksOptions } from './ranks/ranks.js';
export { type RandomPosetOptions, StandardPosets } from './standard-posets.js';
