// For the other packages of hassekit. It may change in any release.
export { ByteWriter } from './byte-writer.js';
export { type Address, FIELDS } from './exports.js';
export { Kernel, UNBOUNDED } from './kernel.js';
export { Pieces } from './pieces.js';
