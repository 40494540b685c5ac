// The values in a table's cells.
import { label } from '@hassekit/set/internal';
import { TimeOfDay } from './time-of-day.js';

export function isQuantity(value: unknown): value is number | Date {
  return typeof value === 'number' || value instanceof Date;
}

/** Whether a value is absent: undefined, null, NaN or an invalid date. */
export function isMissing(value: unknown): boolean {
  return (
    value === undefined || value === null || (isQuantity(value) && Number.isNaN(Number(value)))
  );
}

/** A value in a name. A date at midnight UTC has no time. */
export function valueName(value: unknown): string {
  return value instanceof Date && !(value instanceof TimeOfDay)
    ? value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, '')
    : label(value);
}

/** At most this share of a column's cells can be slips, such as a word among numbers. With more, the column is mixed. */
export const STRAY_SHARE = 0.1;
