import { FiniteUniverse, InputError } from '@hassekit/set';
import { label, quote } from '@hassekit/set/internal';
import { Predicate } from '../predicates/predicate.js';

/** Ascending steps, and the place of any value on their line. */
export interface Ranking {
  readonly steps: readonly unknown[];
  rank(value: unknown): number;
}

export function isQuantity(value: unknown): value is number | Date {
  return typeof value === 'number' || value instanceof Date;
}

/** A value in a name. A date at midnight UTC has no time. */
export function valueName(value: unknown): string {
  return value instanceof Date
    ? value.toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z)/, '')
    : label(value);
}

function requireQuantities(values: readonly unknown[]): (number | Date)[] {
  const stray = values.find((value) => !isQuantity(value));
  if (stray === undefined) return values as (number | Date)[];
  throw new InputError(
    `${quote(stray)} is no number or date. For ordered words, list them from low to high.`,
  );
}

export function rankingOf(
  steps: readonly unknown[] | undefined,
  values: readonly unknown[],
): Ranking {
  if (steps && !steps.every(isQuantity)) {
    const levels = new FiniteUniverse(steps);
    const stray = values.find((value) => !levels.has(value));
    if (stray !== undefined)
      throw new InputError(`${quote(stray)} is not among the steps ${quote(steps)}.`);
    return { steps: [...levels], rank: (value) => levels.index(value) };
  }
  requireQuantities(values);
  const distinct = new Map((steps ?? values).map((step) => [Number(step), step]));
  return { steps: [...distinct.values()].sort((a, b) => Number(a) - Number(b)), rank: Number };
}

export function threshold(
  column: string,
  sign: '<=' | '>=',
  step: unknown,
  { rank }: Ranking,
): Predicate {
  const bound = rank(step);
  return Predicate.from(`${column} ${sign} ${valueName(step)}`, (v) =>
    sign === '<=' ? rank(v) <= bound : rank(v) >= bound,
  );
}

/** The values from `from` to before `to`. One of the two may be undefined. */
export function bin(column: string, from: unknown, to: unknown, ranking: Ranking): Predicate {
  if (to === undefined) return threshold(column, '>=', from, ranking);
  const { rank } = ranking;
  const name = `${from === undefined ? '' : `${valueName(from)} <= `}${column} < ${valueName(to)}`;
  return Predicate.from(
    name,
    (value) => rank(value) < rank(to) && (from === undefined || rank(value) >= rank(from)),
  );
}

/** Cuts that part `values` into at most `count` groups of like size, each as round a number as that allows. */
export function roundCuts(values: readonly unknown[], count: number): (number | Date)[] {
  const sorted = requireQuantities(values).toSorted((a, b) => Number(a) - Number(b));
  const distinct = sorted.filter((value, i) => i === 0 || Number(value) > Number(sorted[i - 1]));
  if (distinct.length <= count) return distinct.slice(1);
  const slack = Math.floor(sorted.length / count / 5);
  /** By the number of values below it, so that no two cuts part the values alike. */
  const cuts = new Map<number, number | Date>();
  for (let k = 1; k < count; k++) {
    const place = Math.floor((k * sorted.length) / count);
    const exact = Number(sorted[place]) > Number(sorted[0]) ? sorted[place] : distinct[1];
    const [above, upTo] = [
      Number(sorted[Math.max(0, place - slack - 1)]),
      Number(sorted[place + slack]),
    ];
    const round =
      exact instanceof Date
        ? undefined
        : roundings(exact).find((cut) => cut > above && cut <= upTo);
    const cut = round ?? exact;
    cuts.set(
      sorted.findIndex((value) => value >= cut),
      cut,
    );
  }
  return [...cuts.values()];
}

function roundings(value: number): number[] {
  return [1, 2, 3, 4, 5, 6].map((digits) => Number(value.toPrecision(digits)));
}
