/**
 * Ready descriptions and strategies for `ConceptLattice.create`.
 *
 * @packageDocumentation
 */
export { BooleanDescription, BooleanStrategy } from './boolean.js';
export { type Category, CategoryDescription, CategoryStrategy } from './category.js';
export { ConvexHullDescription, ConvexHullStrategy } from './convex-hull.js';
export { DivisibilityDescription, DivisibilityStrategy } from './divisibility.js';
export type { Field, KeyOf } from './field.js';
export {
  IntervalDescription,
  IntervalStrategy,
  NormalStrategy,
  QuantileStrategy,
} from './interval.js';
export { type Sequence, SubsequenceDescription, SubsequenceStrategy } from './sequences.js';
export {
  PrefixDescription,
  PrefixStrategy,
  SubstringDescription,
  SubstringStrategy,
} from './strings.js';
