import type { AbstractFiniteSet } from '@hassekit/set';
import { grouped, label } from '@hassekit/set/internal';

/** A name that would not stand out from a list of names or from the arrow of a rule. */
const AMBIGUOUS = /^$|^\s|\s$|[,;"{}]|->/;

/** The names between commas. One that could be misread is put in quotes, its own quotes doubled. */
export function nameList(items: Iterable<unknown>): string {
  return Array.from(items, (item) => {
    const name = label(item);
    return typeof item === 'string' && AMBIGUOUS.test(name)
      ? `"${name.replaceAll('"', '""')}"`
      : name;
  }).join(', ');
}

/** The first `most` items, and a phrase for the rest if there are any. */
export function firstOf<T>(
  items: AbstractFiniteSet<T>,
  most: number,
): { shown: T[]; rest?: string } {
  // "and 1 more" would take the room of the item itself.
  if (items.size <= most + 1) return { shown: [...items] };
  return { shown: [...items].slice(0, most), rest: `and ${grouped(items.size - most)} more` };
}

/** A share as a percentage. Only exactly none reads 0%, and only exactly all 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.0005) return '<0.1%';
  if (share < 1 && share >= 0.9995) return '>99.9%';
  return `${Number((100 * share).toFixed(1))}%`;
}
