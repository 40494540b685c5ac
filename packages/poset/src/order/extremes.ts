// Questions of order about any iterable, with no poset built.
import { FrozenSet, requireIterable } from '@hassekit/set/internal';
import { requireReflexive } from './laws.js';
import { type OrderLike, orderOf, type PartialOrder } from './partial-order.js';

/** Whether a limit itself counts. */
export interface LimitOptions {
  /** Leave out what equals the limit. Default: false. */
  readonly strict?: boolean;
}

/**
 * The maximal elements, in the order given: the Pareto front. Distinct elements that tie are all
 * kept. O(n × the size of the front); the dual of {@link bottom}.
 */
export function top<T>(elements: Iterable<T>, order?: OrderLike<NoInfer<T>>): T[] {
  const { isLessOrEqual } = orderOf(order);
  const isLess = (a: T, b: T): boolean => isLessOrEqual(a, b) && !isLessOrEqual(b, a);
  let front: T[] = [];
  for (const element of new FrozenSet(elements)) {
    requireReflexive(isLessOrEqual, element);
    if (front.some((other) => isLess(element, other))) continue;
    front = front.filter((other) => !isLess(other, element));
    front.push(element);
  }
  return front;
}

/** The minimal elements, in the order given; the dual of {@link top}. */
export function bottom<T>(elements: Iterable<T>, order?: OrderLike<NoInfer<T>>): T[] {
  return top(elements, orderOf(order).dual());
}

/** The elements at or above `limit`, in the order given. O(n); the dual of {@link upperLimit}. */
export function lowerLimit<T>(
  elements: Iterable<T>,
  limit: T,
  order?: OrderLike<NoInfer<T>>,
  options: LimitOptions = {},
): T[] {
  return above(elements, limit, orderOf(order), options);
}

/** The elements at or below `limit`, in the order given. O(n); the dual of {@link lowerLimit}. */
export function upperLimit<T>(
  elements: Iterable<T>,
  limit: T,
  order?: OrderLike<NoInfer<T>>,
  options: LimitOptions = {},
): T[] {
  return above(elements, limit, orderOf(order).dual(), options);
}

function above<T>(
  elements: Iterable<T>,
  limit: T,
  { isLessOrEqual }: PartialOrder<T>,
  { strict }: LimitOptions,
): T[] {
  return [...requireIterable(elements, 'The elements')].filter(
    (element) => isLessOrEqual(limit, element) && !(strict && isLessOrEqual(element, limit)),
  );
}
