import { requireShare } from '@hassekit/set/internal';

/** Degrees are read to this many decimal places, so that 0.1 + 0.2 and 0.3 are one degree. */
export const PLACES = 12;

export function tidy(degree: number): number {
  return Math.round(degree * 10 ** PLACES) / 10 ** PLACES + 0;
}

/** `value` as a degree. `what` names it in the refusal. */
export function degreeOf(value: unknown, what: () => string): number {
  const isDegree = typeof value === 'number' && tidy(value) >= 0 && tidy(value) <= 1;
  return isDegree ? tidy(value) : requireShare(value as number, what());
}
