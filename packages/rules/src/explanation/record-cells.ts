// The cells of a record that a user asks about. One that cannot be of its column's kind is refused, not guessed.
import { isMissing } from '@hassekit/concepts/internal';
import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';

export type UserRecord = Readonly<Record<string, unknown>>;

const YES = /^(true|yes|t|y|x|1)$/i;
const NO = /^(false|no|f|n|0)$/i;

/** Undefined for a cell that is missing or empty. */
export function fieldOf(record: UserRecord, name: string): unknown {
  const cell = Object.hasOwn(record, name) ? record[name] : undefined;
  return isMissing(cell) || cell === '' ? undefined : cell;
}

const misfit = (cell: unknown, name: string, kind: string): InputError =>
  new InputError(`${quote(name)} must be ${kind}, not ${quote(cell)}.`);

export function markIn(record: UserRecord, name: string): boolean | undefined {
  const cell = fieldOf(record, name);
  if (cell === undefined) return undefined;
  const text = String(cell).trim();
  if (YES.test(text) || NO.test(text)) return YES.test(text);
  throw misfit(cell, name, 'true or false');
}

export function quantityIn(
  record: UserRecord,
  name: string,
  areDates: boolean,
): number | undefined {
  const cell = fieldOf(record, name);
  if (cell === undefined) return undefined;
  const value = areDates && typeof cell === 'string' ? Date.parse(cell) : Number(cell);
  if (!Number.isNaN(value)) return value;
  throw misfit(cell, name, areDates ? 'a date' : 'a number');
}
