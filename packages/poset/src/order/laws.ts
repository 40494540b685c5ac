import { equals, LawError } from '@hassekit/set';
import { lacksEquality, quote } from '@hassekit/set/internal';

/** Throws unless `element` ≤ `element`. This catches a strict order and a sorting comparator. */
export function requireReflexive<T>(isLessOrEqual: (a: T, b: T) => boolean, element: T): void {
  if (isLessOrEqual(element, element) === true) return;
  throw new LawError(
    `The order is not reflexive: it denies ${quote(element)} ≤ ${quote(element)}. ` +
      'It must answer true or false to "less than or equal".',
    [element],
  );
}

/** Throws unless two elements, each ≤ the other, count as one. */
export function requireSame(stored: unknown, element: unknown): void {
  if (equals(stored, element) || (lacksEquality(stored) && lacksEquality(element))) return;
  throw new LawError(
    `The order is not antisymmetric: ${quote(stored)} and ${quote(element)} differ, ` +
      'yet each is ≤ the other.',
    [stored, element],
  );
}
