/**
 * Reads contexts from the bytes or the text of a file. `@hassekit/io/node` reads from a path.
 *
 * @packageDocumentation
 */
export type { InputFormat, ReadOptions } from './options.js';
export { ParseError } from './parse-error.js';
export { readContext, type ReadResult } from './read-context.js';
export { type OrderResult, readOrder } from './read-order.js';
