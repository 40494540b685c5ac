// A topological sort from comparisons alone: quicksort, with a third part for what is incomparable to the pivot.
import { mix, range } from '@hassekit/set/internal';

export interface SortedElements {
  /** Places in the given list, each after all below it. Of equivalent elements it has the first. */
  readonly order: number[];
  /** For each place, that of the first element which is both ≤ and ≥ its own. */
  readonly firsts: Int32Array;
}

interface Part {
  /** Ascending. */
  readonly places: number[];
  /** Whether it was most of a larger part, and incomparable to the pivot. Then a low pivot divides it better. */
  readonly isWide?: boolean;
}

/** O(n log n) comparisons in a narrow order, and O(n²) at worst. */
export function sortTopologically<T>(
  elements: readonly T[],
  isLessOrEqual: (a: T, b: T) => boolean,
): SortedElements {
  const order: number[] = [];
  const firsts = range(elements.length);
  const parts: Part[] = [{ places: [...firsts] }];
  for (let part; (part = parts.pop());) {
    const { places, isWide } = part;
    if (places.length < 2) {
      order.push(...places);
      continue;
    }
    const start = places[(mix(order.length + places.length) >>> 0) % places.length];
    const pivot = isWide ? minimalBelow(start, places, elements, isLessOrEqual) : start;
    const [below, equal, apart, above]: number[][] = [[], [], [], []];
    for (const place of places) {
      const isAbove = place === pivot || isLessOrEqual(elements[pivot], elements[place]);
      const isBelow =
        place === pivot ||
        ((isAbove || !isWide) && isLessOrEqual(elements[place], elements[pivot]));
      (isAbove ? (isBelow ? equal : above) : isBelow ? below : apart).push(place);
    }
    for (const place of equal) firsts[place] = equal[0];
    parts.push(
      { places: above },
      { places: apart, isWide: 2 * apart.length > places.length },
      { places: [equal[0]] },
      { places: below },
    );
  }
  return { order, firsts };
}

function minimalBelow<T>(
  start: number,
  places: readonly number[],
  elements: readonly T[],
  isLessOrEqual: (a: T, b: T) => boolean,
): number {
  let least = start;
  for (const place of places) if (isLessOrEqual(elements[place], elements[least])) least = place;
  return least;
}
