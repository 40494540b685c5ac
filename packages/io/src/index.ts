/**
 * Reads and writes contexts, orders, rules and stored results, as bytes or text.
 * `@hassekit/io/node` adds paths.
 *
 * @packageDocumentation
 */
export type { StoredMeasures } from './json/measures.js';
export type { Positions } from './json/parts.js';
export { type Stored, writeJson, type WriteJsonOptions } from './json/stored.js';
export type { Limits } from './limits.js';
export type { ContextFormat, Input, InputFormat, ReadOptions } from './options.js';
export { ParseError } from './parse-error.js';
export type { Provenance } from './read.js';
export {
  readContext,
  readJson,
  type ReadJsonOptions,
  type ReadResult,
  readRules,
  readTable,
} from './read-context.js';
export { type OrderResult, readOrder } from './read-order.js';
export { writeContext, type WriteOptions, writeRules } from './write.js';
export { readGradedContext, type ReadGradedOptions } from './read-graded.js';
export type { CellValue, Column, ColumnKind } from './table/column.js';
export type { Table } from './table/table.js';
export type { Pieces } from './batches.js';
export type { ReadOrderOptions } from './read-order.js';
