import { grouped } from '@hassekit/set/internal';

/** Any collection of names that knows its size. */
export type Names<T = unknown> = Iterable<T> & { readonly size: number };

/** The first `most` items, and a phrase for the rest if there are any. */
export function firstOf<T>(items: Names<T>, most: number): { shown: T[]; rest?: string } {
  // "and 1 more" would take the room of the item itself.
  if (items.size <= most + 1) return { shown: [...items] };
  const shown: T[] = [];
  for (const item of items)
    if (shown.length < most) shown.push(item);
    else break;
  return { shown, rest: `and ${grouped(items.size - most)} more` };
}

/** A share as a percentage. Only exactly none reads 0%, and only exactly all 100%. */
export function percent(share: number): string {
  if (share > 0 && share < 0.0005) return '<0.1%';
  if (share < 1 && share >= 0.9995) return '>99.9%';
  return `${Number((100 * share).toFixed(1))}%`;
}
