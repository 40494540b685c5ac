/**
 * Formal contexts, their concepts and their concept lattices.
 *
 * @packageDocumentation
 */
export { AbstractClosure } from './closure/abstract-closure.js';
export { ClosedSet, type Closure } from './closure/closed-set.js';
export { MooreFamily } from './closure/moore-family.js';
export { Concept } from './concept.js';
export { type ContextUniverses, FormalContext } from './context/formal-context.js';
export { ConceptLattice } from './lattice/concept-lattice.js';
export type { MiningOptions } from './mining/concept-cursor.js';
