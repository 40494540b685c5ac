// For the other packages of hassekit. It may change in any release.
export { ByteWriter } from './byte-writer.js';
export type { Address } from './exports.js';
export { Kernel, UNBOUNDED } from './kernel.js';
export { Pieces } from './pieces.js';
