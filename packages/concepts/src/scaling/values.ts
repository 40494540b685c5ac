// The values in a table's cells.
import { label } from '@hassekit/set/internal';
import { TimeOfDay } from './time-of-day.js';

export function isQuantity(value: unknown): value is number | Date {
  return typeof value === 'number' || value instanceof Date;
}

/** A value in a name. A date at midnight UTC has no time. */
export function valueName(value: unknown): string {
  return value instanceof Date && !(value instanceof TimeOfDay)
    ? value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, '')
    : label(value);
}
