// For hassekit's own packages. Unstable: anything here may change in any release.
export { batches, type Pieces } from './batches.js';
export { conceptLines } from './json/lattice.js';
export { posetFields } from './json/orders.js';
export { documentOf } from './json/stored.js';
export { STANDARD_LIMITS } from './limits.js';
export { CONTEXT_FORMATS, INPUT_FORMATS, type Reading } from './options.js';
export { type Content, read, startReading } from './read.js';
export { contextIn } from './read-context.js';
export { numberNotations, YEAR_FIRST } from './table/values.js';
export { gradedConceptLines } from './json/graded.js';
export { gradedContextIn } from './read-graded.js';
