import { equals, InputError, type ValueObject } from '@hassekit/set';
import { counted, quote, sequenceHash } from '@hassekit/set/internal';

/** A tuple of a relation: a plain array, compared item by item. */
export type Tuple = readonly unknown[];

/** Whether `other` is an array of the same items as `tuple`. */
export function isSameTuple(tuple: Tuple, other: unknown): boolean {
  return (
    Array.isArray(other) &&
    other.length === tuple.length &&
    tuple.every((item, i) => equals(item, other[i]))
  );
}

/** Returns `tuple`, or throws unless it is an array, of `arity` items if that is given. */
export function requireTuple<T extends Tuple>(tuple: T, arity?: number): T {
  if (Array.isArray(tuple) && tuple.length === (arity ?? tuple.length)) return tuple;
  const shape = arity === undefined ? 'an array' : `an array of ${counted(arity, 'item')}`;
  throw new InputError(`A tuple here must be ${shape}, not ${quote(tuple)}.`);
}

/** A copy of `tuple` that is safe to keep and to hand out. */
export function frozenCopy<T extends Tuple>(tuple: T): T {
  return Object.freeze([...tuple]) as Tuple as T;
}

/** Makes a tuple compare by value as the key of a `ValueMap`. */
export class TupleKey implements ValueObject {
  readonly #hash: number;

  constructor(readonly tuple: Tuple) {
    this.#hash = sequenceHash(tuple);
  }

  equals(other: unknown): boolean {
    return other instanceof TupleKey && isSameTuple(this.tuple, other.tuple);
  }

  hashCode(): number {
    return this.#hash;
  }
}
