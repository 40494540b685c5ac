// Checks on parsed JSON. `path` says where a value stands, for the message.
import { isPlainObject, quote } from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';

export type Fields = Record<string, unknown>;

export function refuse(path: string, expected: string, found: unknown): never {
  throw new ParseError(
    `In the JSON, ${path} must be ${expected}, but is ${found === undefined ? 'missing' : quote(found)}.`,
  );
}

export function isName(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number';
}

export function arrayAt(value: unknown, path: string): unknown[] {
  return Array.isArray(value) ? value : refuse(path, 'an array', value);
}

export function recordAt(value: unknown, path: string): Record<string, unknown> {
  return isPlainObject(value) ? value : refuse(path, 'an object', value);
}

export function recordsAt(value: unknown, path: string): Record<string, unknown>[] {
  return arrayAt(value, path).map((item, i) => recordAt(item, `${path}[${i}]`));
}

export function indexAt(value: unknown, size: number, path: string): number {
  const isIndex = Number.isInteger(value) && (value as number) >= 0 && (value as number) < size;
  return isIndex ? (value as number) : refuseIndex(value, size, path);
}

export function refuseIndex(value: unknown, size: number, path: string): never {
  refuse(path, `a whole number from 0${size < Infinity ? ` to before ${size}` : ' up'}`, value);
}

export function indicesAt(value: unknown, size: number, path: string): number[] {
  const items = arrayAt(value, path);
  for (const item of items) indexAt(item, size, `an item of ${path}`);
  return items as number[];
}

export function numberAt(value: unknown, path: string): number {
  return Number.isFinite(value) ? (value as number) : refuse(path, 'a number', value);
}

export function textAt(value: unknown, path: string): string {
  return typeof value === 'string' ? value : refuse(path, 'text', value);
}

export function textsAt(value: unknown, path: string): string[] {
  return arrayAt(value, path).map((item) => textAt(item, `an item of ${path}`));
}

export function pointAt(value: unknown, path: string): [x: number, y: number] {
  const [x, y] = arrayAt(value, path);
  return [numberAt(x, `${path}[0]`), numberAt(y, `${path}[1]`)];
}

/** What `read` makes of a field that may be missing. */
export function optional<R>(
  read: (value: unknown, path: string) => R,
  value: unknown,
  path: string,
): R | undefined {
  return value === undefined ? undefined : read(value, path);
}

/** A reader for the fields of a record that may be missing. */
export function optionalFields(
  fields: Fields,
  path: string,
): <R>(read: (value: unknown, path: string) => R, name: string) => R | undefined {
  return (read, name) => optional(read, fields[name], `${path}.${name}`);
}
