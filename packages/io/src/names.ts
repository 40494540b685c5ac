import type { FormalContext } from '@hassekit/concepts';
import { contextOf } from '@hassekit/concepts/internal';
import { FiniteUniverse } from '@hassekit/set';
import {
  grouped,
  type IndexLists,
  quote,
  lazyUniverse,
  universeOfDistinct,
} from '@hassekit/set/internal';
import type { Reading } from './options.js';
import { Cells } from './table/cells.js';

/** A cross table as a reader finds it. Names may be empty, repeated or not normalised. */
export interface RawContext {
  /** Undefined for objects that go by their numbers. */
  readonly objects: readonly string[] | undefined;
  readonly attributes: readonly string[];
  readonly rows: IndexLists;
}

/** Lists that {@link numberNames} made, which need no check. */
const numbered = new WeakSet<readonly string[]>();

/** The names `1`, `2`, … for rows or columns that have none. */
export function numberNames(count: number): readonly string[] {
  const names: string[] = [];
  for (let i = 1; i <= count; i++) names.push(`${i}`);
  numbered.add(names);
  return names;
}

/** A few of `items`, for a notice. */
export function someOf(items: readonly string[], most = 3): string {
  const rest = items.length > most ? ` and ${grouped(items.length - most)} more` : '';
  return items.slice(0, most).join(', ') + rest;
}

/** The context of `raw`. Every row and column is kept, under a name of its own. */
export function namedContext(raw: RawContext, reading: Reading): FormalContext {
  const { count } = raw.rows;
  return contextOf({
    domain: raw.objects
      ? distinctNames(raw.objects, 'object', reading)
      : lazyUniverse(count, () => numberNames(count)),
    coDomain: distinctNames(raw.attributes, 'attribute', reading),
    rows: raw.rows,
  });
}

/** `given` in Unicode's composed form, with a name of its own for each that is empty or repeated. */
export function distinctNames(
  given: readonly string[],
  kind: string,
  reading: Pick<Reading, 'notices'>,
  areKnownDistinct = false,
): FiniteUniverse<string> {
  if (numbered.has(given)) return universeOfDistinct(given);
  const isPlain = given.every((name) => !/[^ -\xff]/.test(name));
  const names = isPlain ? given : given.map((name) => name.normalize('NFC'));
  const areDistinct =
    (isPlain && areKnownDistinct) || Cells.from(names).distinct.length === names.length;
  if (areDistinct && !names.includes('')) return universeOfDistinct(names);

  const all = new Set(names);
  const taken = new Set<string>();
  const lastNumber = new Map<string, number>();
  const changes: string[] = [];
  names.forEach((name, at) => {
    let fresh = name;
    if (name === '' || taken.has(name)) {
      const stem = name || `${kind} ${at + 1}`;
      let number = lastNumber.get(stem) ?? 1;
      for (fresh = stem; all.has(fresh) || taken.has(fresh);) fresh = `${stem} (${++number})`;
      lastNumber.set(stem, number);
      changes.push(quote(fresh));
    }
    taken.add(fresh);
  });
  reading.notices.push(`Repeated or empty ${kind} names were made distinct: ${someOf(changes)}.`);
  return new FiniteUniverse(taken);
}

/** A notice on names that differ only in case, width or a full stop, and so may be meant as one. */
export function twinsAmong(names: readonly string[]): string[] {
  const firsts = new Map<string, string>();
  const twins: string[] = [];
  for (const name of names.filter(({ length }) => length > 2)) {
    const key = name.normalize('NFKC').toLowerCase().replace(/\.$/, '');
    const first = firsts.get(key) ?? name;
    firsts.set(key, first);
    if (first !== name) twins.push(`${quote(first)} and ${quote(name)}`);
  }
  return twins.length > 0 ? [`Kept apart, though they look alike: ${someOf(twins)}.`] : [];
}
