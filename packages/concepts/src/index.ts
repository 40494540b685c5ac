/**
 * Closure systems, formal contexts and concept lattices, from cross tables or from any kind of data.
 *
 * @packageDocumentation
 */
export { AbstractClosure } from './closure/abstract-closure.js';
export { ClosedSet, type Closure } from './closure/closed-set.js';
export { MooreFamily } from './closure/moore-family.js';
export { type AbstractConceptClosure, Concept } from './concept.js';
export type { Arrows } from './context/arrows.js';
export { type ContextUniverses, FormalContext } from './context/formal-context.js';
export type { RandomContextOptions } from './context/random.js';
export { ConceptLattice, type Discovery, type IndividualOf } from './lattice/concept-lattice.js';
export type { MeasureName } from './measures/named.js';
export type { MiningOptions } from './mining/concept-cursor.js';
export { ConceptClosure } from './predicates/concept-closure.js';
export { Description } from './predicates/description.js';
export {
  LimitFilter,
  type LimitFilterOptions,
  SelectionFilter,
  type SelectionFilterOptions,
} from './predicates/filters.js';
export { type Cut, Measure } from './predicates/measure.js';
export { Population } from './predicates/population.js';
export { Predicate } from './predicates/predicate.js';
export { Strategy } from './predicates/strategy.js';
export {
  ManyValuedContext,
  type Scaling,
  type ScalingOptions,
} from './scaling/many-valued-context.js';
export type { ScaleChoice } from './scaling/scale-column.js';
export { Scale } from './scaling/scale.js';
export type { AttributeScales } from './scaling/attribute-scales.js';
export { type Group, Groups, type GroupsOptions } from './groups/groups.js';
export type { Factor, FactorOptions } from './parts/factor-concepts.js';
export type { ClosedSetClass } from './closure/abstract-closure.js';
