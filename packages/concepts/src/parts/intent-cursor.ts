import type { Sorted } from '@hassekit/set/internal';

/** A search for concepts that makes no object of each. */
export interface IntentCursor {
  /** Moves to the next concept. False when none is left. */
  next(): boolean;
  /** Its number of objects. */
  readonly support: number;
  /** Its attributes, ascending. They are not to be changed. */
  intent(): Sorted;
}
