import { label } from '@hassekit/set/internal';

/** A value in a predicate's name. Text gets quotes unless it is plainly words, so no two values read alike. */
export function literal(value: unknown): string {
  if (typeof value !== 'string') return typeof value === 'bigint' ? `${value}n` : label(value);
  const isPlain =
    /^\p{L}([\p{L}\p{N} _.-]*[\p{L}\p{N}])?$/u.test(value) &&
    !/^(true|false|Infinity)$/.test(value);
  return isPlain ? value : JSON.stringify(value);
}
