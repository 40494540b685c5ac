import { AbstractFiniteSet, InputError } from '@hassekit/set';
import { FrozenSet, quote, requireFunction } from '@hassekit/set/internal';

/** How one element stands to another. */
export type Comparison = 'less' | 'equal' | 'greater' | 'incomparable';

/** A value that knows its own order, so that a poset of such values needs none. */
export interface PartiallyComparable<T> {
  /** Whether this ≤ `other`. It must be reflexive, antisymmetric and transitive. */
  isLessOrEqual(other: T): boolean;
}

/** An order, or just its test for ≤. */
export type OrderLike<T> = PartialOrder<T> | ((a: T, b: T) => boolean);

/** A partial order as a value: a test for ≤ that is reflexive, antisymmetric and transitive. */
export class PartialOrder<T> {
  private constructor(
    /** Whether `a` ≤ `b`. It is a plain function, and may be passed on alone. */
    readonly isLessOrEqual: (a: T, b: T) => boolean,
  ) {}

  /** The order with this test for ≤. An order comes back as it is. */
  static from<T>(isLessOrEqual: OrderLike<T>): PartialOrder<T> {
    if (isLessOrEqual instanceof PartialOrder) return isLessOrEqual;
    return new PartialOrder(
      requireFunction(isLessOrEqual, 'An order, unless it is a PartialOrder,'),
    );
  }

  /** Numbers, strings or dates by the operator `<=`. */
  static readonly natural = new PartialOrder<number | bigint | string | Date>((a, b) => a <= b);

  /** Sets, arrays or other iterables by inclusion. */
  static readonly inclusion = new PartialOrder<Iterable<unknown>>(isIncluded);

  /** Whole numbers from 0 up, where a ≤ b if a divides b. So 1 is the least and 0 the greatest. */
  static readonly divisibility = new PartialOrder<number | bigint>(divides);

  /** Tuples of any one length, by {@link natural} in every place. */
  static product(): PartialOrder<readonly (number | bigint | string | Date)[]>;
  /** Tuples, place by place, each place by its own order. */
  static product<T extends readonly unknown[]>(
    ...orders: [] | { [P in keyof T]: OrderLike<T[P]> }
  ): PartialOrder<Readonly<T>>;
  static product<T extends readonly unknown[]>(
    ...orders: [] | { [P in keyof T]: OrderLike<T[P]> }
  ): PartialOrder<Readonly<T>> {
    const tests = (orders as OrderLike<unknown>[]).map(
      (order) => PartialOrder.from(order).isLessOrEqual,
    );
    return new PartialOrder((a, b) => {
      const length = tests.length || a?.length;
      for (const tuple of [a, b]) {
        if (Array.isArray(tuple) && tuple.length === length) continue;
        throw new InputError(
          `This product order compares arrays of one length, not ${quote(tuple)}.`,
        );
      }
      for (let i = 0; i < length; i++) {
        if (!(tests.length > 0 ? tests[i](a[i], b[i]) : (a[i] as number) <= (b[i] as number)))
          return false;
      }
      return true;
    });
  }

  /** Elements by a key of theirs, under `order`; by default under {@link natural}. */
  static byKey<T, K>(key: (element: T) => K, order?: OrderLike<NoInfer<K>>): PartialOrder<T>;
  /** The same, where the type of the key follows from `order`. */
  static byKey<T, K>(key: (element: T) => K, order: OrderLike<K>): PartialOrder<T>;
  static byKey<T, K>(key: (element: T) => K, order?: OrderLike<K>): PartialOrder<T> {
    requireFunction(key, 'The key');
    const { isLessOrEqual } = PartialOrder.from(
      order ?? (PartialOrder.natural as PartialOrder<unknown>),
    );
    return new PartialOrder((a, b) => isLessOrEqual(key(a), key(b)));
  }

  /** How `a` stands to `b`. Two tests. */
  compare(a: T, b: T): Comparison {
    const isGreaterOrEqual = this.isLessOrEqual(b, a);
    if (this.isLessOrEqual(a, b)) return isGreaterOrEqual ? 'equal' : 'less';
    return isGreaterOrEqual ? 'greater' : 'incomparable';
  }

  /** The order upside down. */
  dual(): PartialOrder<T> {
    const { isLessOrEqual } = this;
    return new PartialOrder((a, b) => isLessOrEqual(b, a));
  }
}

const INTRINSIC = PartialOrder.from<unknown>((a, b) => {
  const own = (a as Partial<PartiallyComparable<unknown>> | undefined)?.isLessOrEqual;
  // A poset has a method of this name too, for two of its elements. As an element, it is a set.
  if (typeof own === 'function' && own.length < 2) return own.call(a, b);
  const isSet = (value: unknown): boolean =>
    value instanceof AbstractFiniteSet || value instanceof Set;
  if (isSet(a) && isSet(b)) return isIncluded(a as Set<unknown>, b as Set<unknown>);
  throw new InputError(
    `${quote(isSet(a) ? b : a)} is neither a set nor PartiallyComparable, so it needs an order. ` +
      'Pass one, such as PartialOrder.natural or PartialOrder.from((a, b) => …).',
  );
});

/** The given order; without one, that of elements which are {@link PartiallyComparable} or sets. */
export function orderOf<T>(order: OrderLike<T> | undefined): PartialOrder<T> {
  return order === undefined ? INTRINSIC : PartialOrder.from(order);
}

function isIncluded(a: Iterable<unknown>, b: Iterable<unknown>): boolean {
  if (a instanceof AbstractFiniteSet) return a.isSubsetOf(b);
  if (a instanceof Set && b instanceof Set) {
    if (a.size > b.size) return false;
    const absent = [...a].filter((element) => !b.has(element));
    // A native set misses an equal value object, so only those need a second look.
    if (absent.length === 0 || absent.some((element) => typeof element !== 'object'))
      return absent.length === 0;
  }
  return new FrozenSet(a).isSubsetOf(b);
}

function divides(a: number | bigint, b: number | bigint): boolean {
  if (typeof a === 'number' && typeof b === 'number' && Number.isInteger(a) && a > 0)
    return b % a === 0;
  for (const value of [a, b]) {
    if ((typeof value === 'bigint' || Number.isInteger(value)) && value >= 0) continue;
    throw new InputError(`Divisibility orders whole numbers from 0 up, not ${quote(value)}.`);
  }
  return BigInt(a) === 0n ? BigInt(b) === 0n : BigInt(b) % BigInt(a) === 0n;
}
