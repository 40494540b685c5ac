// The types by which a constructor refuses primitives that come with no order.
import type { OrderLike } from './partial-order.js';

/**
 * Elements that are not known to be primitives. `constructor.prototype` has the type `any`, which fits a condition
 * that is still open, and does not fit `never`. So a type parameter passes, which a bare conditional type would refuse.
 */
export type UnlessPrimitive<T> = Iterable<T> & {
  constructor: {
    prototype: [T] extends [number | bigint | string | boolean | symbol] ? never : unknown;
  };
};

/** Elements that have an order of their own, or any elements with an order. */
export type ElementsAndOrder<T> =
  | [elements?: Iterable<T & object> | UnlessPrimitive<T>]
  | [elements: Iterable<T> | undefined, order: OrderLike<NoInfer<T>> | undefined];
