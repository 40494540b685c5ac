// For hassekit's own packages. Unstable: anything here may change in any release.
export { batches } from './batches.js';
export { CONTEXT_FORMATS, FORMATS, INPUT_FORMATS } from './formats/index.js';
export { conceptLines, intentLines } from './json/concept-lines.js';
export { conceptPosetFields } from './json/concept-poset.js';
export { documentOf } from './json/document.js';
export { fromRecords } from './json/foreign.js';
export { posetFields } from './json/orders.js';
export * from './json/shapes.js';
export * from './json/study.js';
export { STANDARD_LIMITS } from './limits.js';
export { someOf } from './names.js';
export { type Observations, OptionError, type Reading, READING_FLAGS } from './options.js';
export {
  AmbiguityError,
  AvoidableError,
  NoPairsError,
  shellWords,
  unlessDamaged,
} from './parse-error.js';
export { type Content, read, readRecords, startReading } from './read.js';
export { tableIn } from './read-context.js';
export { CONTENT, remarksOn } from './table/column.js';
export { gradeTable, tableOfDegrees } from './table/degrees.js';
export * from './table/editing.js';
export { markOf } from './table/marks.js';
export * from './table/scaling.js';
export { strayError } from './table/strays.js';
export { CROSSES, hasCross, isTable, tableOfContext, tableOfTexts } from './table/table.js';
export { numberNotations, TIME_OF_DAY, YEAR_FIRST } from './table/values.js';
export { latticeOfExtents } from './json/lattice-checks.js';
export { chainFields, storedLogic } from './json/graded.js';
export { pastedCells } from './grid/delimited.js';
export { rawLines } from './table/raw-lines.js';
