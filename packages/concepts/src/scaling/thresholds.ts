import { FiniteUniverse, InputError } from '@hassekit/set';
import { quote, range, startsOf } from '@hassekit/set/internal';
import { firstThat, type Rank, Stretch } from './conditions.js';
import { TimeOfDay } from './time-of-day.js';
import { isQuantity, valueName } from './values.js';

/** Ascending steps, and the place of any value on their line. */
export interface Ranking {
  readonly steps: readonly unknown[];
  readonly rank: Rank;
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
  sign: '<' | '<=' | '>=',
  step: unknown,
  { rank }: Pick<Ranking, 'rank'>,
): Stretch {
  const bounds =
    sign === '>='
      ? { low: rank(step), high: Infinity }
      : { low: -Infinity, high: rank(step), excludesHigh: sign === '<' };
  return new Stretch(`${column} ${sign} ${valueName(step)}`, rank, bounds);
}

/** `column >= step`, with `column < step` for its opposite unless that is impossible. */
export function oneSidedThreshold(column: string, step: unknown, ranking: Ranking): Stretch {
  const { name, rank, bounds } = threshold(column, '>=', step, ranking);
  const isLowestLevel = !isQuantity(step) && bounds.low === 0;
  return new Stretch(
    name,
    rank,
    bounds,
    isLowestLevel ? undefined : threshold(column, '<', step, ranking),
  );
}

/** The values from `from` to before `to`. One of the two may be undefined. */
export function bin(column: string, from: unknown, to: unknown, ranking: Ranking): Stretch {
  if (to === undefined) return threshold(column, '>=', from, ranking);
  if (from === undefined) return threshold(column, '<', to, ranking);
  const { rank } = ranking;
  const bounds = { low: rank(from), high: rank(to), excludesHigh: true };
  return new Stretch(`${valueName(from)} <= ${column} < ${valueName(to)}`, rank, bounds);
}

/**
 * Cuts that part `values` into at most `count` groups of like size, each as round a number as that
 * allows. `weights` says how many rows each value stands for.
 */
export function roundCuts(
  values: readonly unknown[],
  count: number,
  weights?: Int32Array,
): (number | Date)[] {
  const quantities = requireQuantities(values);
  const numbers = Float64Array.from(quantities, Number);
  const order = range(numbers.length).sort((a, b) => numbers[a] - numbers[b] || a - b);
  const distinct = order.filter((i, k) => k === 0 || numbers[i] > numbers[order[k - 1]]);
  if (distinct.length <= count) return Array.from(distinct.subarray(1), (i) => quantities[i]);

  const before = startsOf(order.map((i) => weights?.[i] ?? 1));
  const total = before[order.length];
  /** The value of the row at `place`, with the rows in ascending order. */
  const at = (place: number): number | Date =>
    quantities[order[firstThat(order.length, (k) => before[k + 1] > place)]];
  const slack = Math.floor(total / count / 5);
  /** By the number of values below it, so that no two cuts part the values alike. */
  const cuts = new Map<number, number | Date>();
  for (let k = 1; k < count; k++) {
    const place = Math.floor((k * total) / count);
    const exact = Number(at(place)) > Number(at(0)) ? at(place) : quantities[distinct[1]];
    const [above, upTo] = [Number(at(Math.max(0, place - slack - 1))), Number(at(place + slack))];
    const cut = roundings(exact).find((round) => +round > above && +round <= upTo) ?? exact;
    cuts.set(
      firstThat(order.length, (j) => numbers[order[j]] >= +cut),
      cut,
    );
  }
  return [...cuts.values()];
}

/** Values near `value`, the roundest first. */
export function roundings(value: number | Date): (number | Date)[] {
  if (value instanceof TimeOfDay)
    return [3_600_000, 1_800_000, 900_000, 300_000, 60_000].map(
      (unit) => new TimeOfDay(unit * Math.round(value.getTime() / unit)),
    );
  if (value instanceof Date) return [];
  return [1, 2, 3, 4, 5, 6].map((digits) => Number(value.toPrecision(digits)));
}
