import type { ValueObject } from '@hassekit/set';
import {
  INSPECT,
  type InspectArguments,
  inspectFields,
  sequenceHash,
} from '@hassekit/set/internal';
import { isSameTuple } from './tuple.js';

/** A pair as a binary relation takes it: a {@link Link}, or an array of two items. */
export type Pair<S, D = S> = readonly [source: S, destination: D];

/** A pair of a binary relation. It is a frozen array `[source, destination]`, equal by value. */
export class Link<S, D = S> extends Array<S | D> implements ValueObject {
  /** The source. */
  declare readonly 0: S;
  /** The destination. */
  declare readonly 1: D;
  /** Always 2. */
  declare readonly length: 2;

  constructor(source: S, destination: D) {
    super(source, destination);
    Object.freeze(this);
  }

  /** @internal Makes `map`, `slice` and their kin return plain arrays. */
  static override get [Symbol.species](): ArrayConstructor {
    return Array;
  }

  /** The first item. */
  get source(): S {
    return this[0];
  }

  /** The second item. */
  get destination(): D {
    return this[1];
  }

  /** Whether `other` is a link between equal items. */
  equals(other: unknown): boolean {
    return other instanceof Link && isSameTuple(this, other);
  }

  /** A hash of the two items. */
  hashCode(): number {
    return sequenceHash(this);
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectFields(this, { source: this.source, destination: this.destination }, ...how);
  }
}
