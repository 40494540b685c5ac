/**
 * A {@link Study} holds one table and the choices made about it, and gives every result.
 *
 * @packageDocumentation
 */
export type { BasisName } from './bases.js';
export type { Placement, StudyChoices } from './choices.js';
export type { StudyBasis, StudyConcept } from './data/data.js';
export type { StudySource } from './sources.js';
export { Study, type StudyOptions } from './study.js';
export type { View } from './view.js';
export type { PartName } from './parts.js';
export { type Direction, type Dominance, dominance } from './dominance.js';
