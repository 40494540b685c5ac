import type { IndexLists } from '@hassekit/set/internal';

/** {@link IndexLists} as they arrive in a message. */
export type Lists = Pick<IndexLists, 'starts' | 'items'>;

/** Zeros that all threads can read and write. */
export const sharedInts = (length: number): Int32Array =>
  new Int32Array(new SharedArrayBuffer(4 * length));

export function shared(numbers: Int32Array): Int32Array {
  const copy = sharedInts(numbers.length);
  copy.set(numbers);
  return copy;
}
