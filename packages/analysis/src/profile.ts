// One column at a glance: how its values are spread, and where its scale cuts them.
import { FormalContext, type Scale } from '@hassekit/concepts';
import { PLACES } from '@hassekit/concepts/internal';
import type { Column } from '@hassekit/io';
import { CONTENT, CROSSES } from '@hassekit/io/internal';
import type { Study } from './study.js';
import { wordsOfScale } from './scale-words.js';

const BINS = 20;
const MOST_CATEGORIES = 12;

export interface Spread {
  /** The commonest categories, or equal stretches of `range`. */
  readonly bars: readonly { readonly label: string; readonly count: number }[];
  readonly range?: readonly [low: number, high: number];
  readonly missing: number;
}

export function spreadOf({ table }: Study, column: Column): Spread {
  if (table[CROSSES]) {
    const count = table[CROSSES].predecessors(column.name).size;
    return {
      bars: [
        { label: 'yes', count },
        { label: 'no', count: table.objects.size - count },
      ],
      missing: 0,
    };
  }
  const { cells, values } = column[CONTENT];
  const known = [...values.keys()].filter((code) => values[code] !== undefined);
  const missing = known.reduce((rest, code) => rest - cells.counts[code], cells.length);
  const isLine =
    ['number', 'date', 'time'].includes(column.kind) &&
    known.every((code) => Number.isFinite(Number(values[code])));
  if (isLine && known.length > 1)
    return { ...binned(known.map((code) => [Number(values[code]), cells.counts[code]])), missing };
  const counts = new Map<string, number>();
  for (const code of known)
    for (const value of [values[code]].flat()) {
      const label = typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value);
      counts.set(label, (counts.get(label) ?? 0) + cells.counts[code]);
    }
  const bars = Array.from(counts, ([label, count]) => ({ label, count }));
  return { bars: bars.sort((a, b) => b.count - a.count).slice(0, MOST_CATEGORIES), missing };
}

function binned(weighted: readonly [value: number, count: number][]): Omit<Spread, 'missing'> {
  const low = weighted.reduce((least, [value]) => Math.min(least, value), Infinity);
  const high = weighted.reduce((most, [value]) => Math.max(most, value), -Infinity);
  const counts = Array<number>(BINS).fill(0);
  for (const [value, count] of weighted)
    counts[Math.min(BINS - 1, Math.floor((BINS * (value - low)) / (high - low || 1)))] += count;
  return { bars: counts.map((count) => ({ label: '', count })), range: [low, high] };
}

export interface Cutting {
  /** The kind of scale in force, and whether the values chose it. */
  readonly kind: string;
  readonly isAutomatic: boolean;
  /** Its steps as they are typed, and as numbers if they are any. */
  readonly steps: readonly string[];
  readonly cuts: readonly number[];
  readonly attributes: readonly string[];
}

/** Undefined if `column` is not used, or is used as it is. */
export function cuttingOf(
  { scaling, choices, context }: Study,
  { name, kind }: Column,
): Cutting | undefined {
  const choice = scaling.find(({ column }) => column === name);
  if (!choice) return undefined;
  const given = (choices.scales as ReadonlyMap<string, Scale> | undefined)?.get(name);
  const places = context instanceof FormalContext ? (context.scales?.[PLACES].places ?? []) : [];
  const isCut = kind === 'number' && !['nominal', 'boolean'].includes(choice.scale);
  const ends = places.flatMap(({ column, bounds }) =>
    isCut && column === name && bounds ? [bounds.low, bounds.high] : [],
  );
  const found = [...new Set(ends.filter(Number.isFinite))].sort((a, b) => a - b);
  const typed = (given && wordsOfScale(given)?.steps) ?? [];
  const steps = typed.length > 0 ? typed : thresholdsIn(choice.attributes, name, found);
  return {
    ...choice,
    kind: choice.scale.replace('ignored', 'ignore'),
    steps,
    cuts: isCut ? steps.map(Number).filter(Number.isFinite) : [],
  };
}

/** The steps as the names of the attributes spell them. */
function thresholdsIn(
  attributes: readonly string[],
  column: string,
  found: readonly number[],
): string[] {
  const spelt = attributes.flatMap(
    (name) => /^ (?:>=|<=) (.+)$/s.exec(name.slice(column.length))?.[1] ?? [],
  );
  return spelt.length > 0 ? [...new Set(spelt)] : found.map(String);
}
