import type { FormalContext } from '@hassekit/concepts';
import { contextOf } from '@hassekit/concepts/internal';
import { FiniteUniverse } from '@hassekit/set';
import { grouped, type IndexLists, quote } from '@hassekit/set/internal';
import type { Reading } from './options.js';

/** A cross table as a reader finds it. Names may be empty, repeated or not normalised. */
export interface RawContext {
  readonly objects: readonly string[];
  readonly attributes: readonly string[];
  readonly rows: IndexLists;
}

/** The names `1`, `2`, … for rows or columns that have none. */
export function numberNames(count: number): string[] {
  return Array.from({ length: count }, (_, i) => String(i + 1));
}

/** A few of `items`, for a notice. */
export function someOf(items: readonly string[], most = 3): string {
  const rest = items.length > most ? ` and ${grouped(items.length - most)} more` : '';
  return items.slice(0, most).join(', ') + rest;
}

/** The context of `raw`. Every row and column is kept, under a name of its own. */
export function namedContext(raw: RawContext, reading: Reading): FormalContext {
  return contextOf({
    domain: distinct(raw.objects, 'object', reading),
    coDomain: distinct(raw.attributes, 'attribute', reading),
    rows: raw.rows,
  });
}

function distinct(
  given: readonly string[],
  kind: string,
  reading: Reading,
): FiniteUniverse<string> {
  const names = given.map((name) => name.normalize('NFC'));
  const all = new FiniteUniverse(names);
  if (all.size === names.length && !all.has('')) return all;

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
