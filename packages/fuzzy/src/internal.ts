// For hassekit's own packages. Unstable: anything here may change in any release.
export { labelsOf } from './graded-set.js';
export { TABLE } from './degree-table.js';
export * from './measures.js';
export { advising } from './graded-lattice.js';
export { labelledRules } from './labelled-rules.js';
export { LOGICS } from './chain.js';
