// For hassekit's own packages. Unstable: anything here may change in any release.
export { PACKED } from './closure/moore-family.js';
export { INCIDENCE } from './context/context-closure.js';
export { contextOf } from './context/formal-context.js';
export { Incidence } from './context/incidence.js';
export { PackedLattice } from './lattice/packed-lattice.js';
export { minSupportOf } from './mining/concept-cursor.js';
export { Miner, type Task } from './mining/miner.js';
export { rootTable, type RootTable } from './mining/root-table.js';
export * from './lattice/reduced-labels.js';
export { maximalLists, upperIntents } from './context/neighbours.js';
export { minimalHittingSets } from './generators/hitting-sets.js';
export * from './generators/minimal-generators.js';
export { latticeOf } from './lattice/concept-lattice.js';
export { isMissing, scaleColumn } from './scaling/many-valued-context.js';
export * from './measures/named.js';
export { ExtentTable } from './closure/extent-table.js';
export { packFamily } from './closure/family.js';
export { lowerExtents } from './context/neighbours.js';
