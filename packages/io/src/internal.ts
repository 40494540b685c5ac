// For hassekit's own packages. Unstable: anything here may change in any release.
export { batches, type Pieces } from './batches.js';
export { conceptLines } from './json/lattice.js';
export { posetFields } from './json/orders.js';
export { documentOf } from './json/document.js';
export { STANDARD_LIMITS } from './limits.js';
export { CONTEXT_FORMATS, FORMATS, INPUT_FORMATS } from './formats/index.js';
export { OptionError, type Reading } from './options.js';
export { AmbiguityError, shellWords } from './parse-error.js';
export { type Content, read, startReading } from './read.js';
export { contextIn } from './read-context.js';
export { numberNotations, TIME_OF_DAY, YEAR_FIRST } from './table/values.js';
export { gradedConceptLines } from './json/graded.js';
export { gradedContextIn } from './read-graded.js';
