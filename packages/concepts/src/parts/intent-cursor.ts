import type { IntList } from '@hassekit/set/internal';

/** A search for concepts that makes no object of each. */
export interface IntentCursor {
  /** Moves to the next concept. False when none is left. */
  next(): boolean;
  /** Its number of objects. */
  readonly support: number;
  /** Its attributes, in no order. Valid until the next move, and not to be changed. */
  intent(): IntList;
}
