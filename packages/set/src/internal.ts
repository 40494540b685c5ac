// For hassekit's own packages. Unstable: anything here may change in any release.
export { FrozenSet } from './abstract-finite-set.js';
export * from './arguments.js';
export { isValueObject, mix, sequenceHash } from './equality.js';
export * from './indexed-set.js';
export * from './indices/bits.js';
export * from './indices/index-lists.js';
export * from './indices/int-list.js';
export * from './indices/sorted.js';
export * from './printing.js';
export { Meter } from './search.js';
export * from './set-view.js';
export { ValueMap } from './value-map.js';
export * from './decimal.js';
export * from './escapes.js';
export * from './nearest.js';
export { universeOfDistinct } from './finite-universe.js';
export { ByteWriter } from './byte-writer.js';
