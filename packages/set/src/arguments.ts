import { InputError } from './errors.js';
import { isPlainObject, quote } from './printing.js';

/** Whether `value` can be looped over with `for … of`. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Iterable<unknown> | undefined)?.[Symbol.iterator] === 'function';
}

/** Returns `items`, or throws if it is not iterable. `role` names it, as in `'The elements'`. */
export function requireIterable<T>(items: Iterable<T>, role: string): Iterable<T> {
  if (isIterable(items)) return items;
  throw new InputError(`${role} must be an array or another iterable, not ${quote(items)}.`);
}

/** Like {@link requireIterable}, but also refuses a string, which would fall apart into letters. */
export function requireList<T>(items: Iterable<T>, role: string): Iterable<T> {
  if (typeof items !== 'string') return requireIterable(items, role);
  throw new InputError(`${role} must be a list: write [${quote(items)}], not ${quote(items)}.`);
}

/** Returns `value`, or throws unless it is a whole number from 0 up. */
export function requireCount(value: number, role: string): number {
  if (Number.isInteger(value) && value >= 0) return value;
  throw new InputError(`${role} must be a whole number from 0 up, not ${quote(value)}.`);
}

/** Returns `value`, or throws unless it is a number from 0 to 1. */
export function requireShare(value: number, role: string): number {
  if (typeof value === 'number' && value >= 0 && value <= 1) return value;
  throw new InputError(`${role} must be a number from 0 to 1, not ${quote(value)}.`);
}

/** Returns `value`, or throws unless it is a function. */
export function requireFunction<F>(value: F, role: string): F {
  if (typeof value === 'function') return value;
  throw new InputError(`${role} must be a function, not ${quote(value)}.`);
}

/** Returns `value`, or throws with the choices unless it is one of them. */
export function requireChoice<T extends string>(value: T, choices: readonly T[], role: string): T {
  if (choices.includes(value)) return value;
  throw new InputError(`${role} must be one of ${choices.join(', ')}, not ${quote(value)}.`);
}

/** The `[key, value]` entries of a record, a `Map` or any iterable of such pairs. */
export function requireEntries<K, V>(
  given: Iterable<readonly [K, V]> | Readonly<Record<string, V>>,
  role: string,
): [K, V][] {
  if (!isIterable(given) && isPlainObject(given)) return Object.entries(given) as [K, V][];
  const entries = isIterable(given) ? [...given] : [undefined];
  if (entries.every((entry) => Array.isArray(entry) && entry.length === 2))
    return entries as [K, V][];
  throw new InputError(
    `${role} must be a record, a Map or [key, value] pairs, not ${quote(given)}.`,
  );
}

/** Returns `value`, or throws unless it is a number from 0 up. */
export function requireAmount(value: number, role: string): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new InputError(`${role} must be a number from 0 up, not ${quote(value)}.`);
}

/** Whether `value` is two finite numbers, in an array of any kind. */
export function isPoint(value: unknown): value is readonly [x: number, y: number] {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  const items = value as readonly unknown[];
  return isList && items.length === 2 && items.every(Number.isFinite);
}
