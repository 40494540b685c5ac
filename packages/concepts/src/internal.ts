// For hassekit's own packages. Unstable: anything here may change in any release.
export { PACKED } from './closure/moore-family.js';
export { contextOf, INCIDENCE } from './context/formal-context.js';
export { Incidence } from './context/incidence.js';
export { PackedLattice } from './lattice/packed-lattice.js';
export { minSupportOf } from './mining/concept-cursor.js';
export { Miner, type Task } from './mining/miner.js';
export { rootTable, type RootTable } from './mining/root-table.js';
export * from './lattice/reduced-labels.js';
