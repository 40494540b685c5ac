import { type AbstractFiniteSet, type FiniteUniverse } from '@hassekit/set';
import {
  indicesIn,
  INSPECT,
  type InspectArguments,
  inspectFields,
  label,
  requireList,
  type Sorted,
  sortedOf,
  SubSet,
} from '@hassekit/set/internal';
import { type Place, ScalePlaces } from './places.js';

export const PLACES: unique symbol = Symbol('places');

/**
 * What the scales of a context know: each attribute's column, and its place in that column's scale. So
 * `kg >= 400` implies `kg >= 6`, and `roof = flat` excludes `roof = tiled`, whatever the table holds.
 */
export class AttributeScales<M = string> {
  /** @internal */
  readonly [PLACES]: ScalePlaces;
  readonly #attributes: FiniteUniverse<M>;

  /** @internal One place for each of the `attributes`. */
  constructor(attributes: FiniteUniverse<M>, places: readonly Place[]) {
    this.#attributes = attributes;
    this[PLACES] = new ScalePlaces(places);
  }

  /** The name of the column that `attribute` comes from. O(1). */
  columnOf(attribute: M): string {
    return this[PLACES].places[this.#numbers([attribute])[0]].column;
  }

  /** The attributes that `column` became; none if there is no such column. O(attributes). */
  attributesOf(column: string): AbstractFiniteSet<M> {
    const numbers = this[PLACES].places.flatMap((place, m) => (place.column === column ? [m] : []));
    return new SubSet(this.#attributes, sortedOf(numbers));
  }

  /** `attributes` with the weaker thresholds that they imply. Linear in the result. */
  close(attributes: Iterable<M>): AbstractFiniteSet<M> {
    return new SubSet(this.#attributes, this[PLACES].close(this.#numbers(attributes)));
  }

  /** `attributes` without those that another of them implies. Linear in their {@link close}. */
  tighten(attributes: Iterable<M>): AbstractFiniteSet<M> {
    return new SubSet(this.#attributes, this[PLACES].tighten(this.#numbers(attributes)));
  }

  /** Whether two of `attributes` exclude each other, so that no object of any table has them all. */
  isImpossible(attributes: Iterable<M>): boolean {
    return this[PLACES].isImpossible(this.#numbers(attributes));
  }

  #numbers(attributes: Iterable<M>): Sorted {
    return indicesIn(this.#attributes, requireList(attributes, 'The attributes'), 'the attributes');
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    const columns = new Set(this[PLACES].places.map(({ column }) => column));
    return inspectFields(this, { columns: [...columns] }, ...how);
  }
}

interface Side {
  readonly attributes: Iterable<unknown>;
  readonly scales: { readonly [PLACES]: ScalePlaces } | undefined;
}

/** The places of two contexts' attributes, if either has scales. Columns of one name need not share a line, so the right one loses its bounds. */
export function placesSideBySide(left: Side, right: Side): Place[] | undefined {
  if (!left.scales && !right.scales) return undefined;
  const [own, others] = [left, right].map(
    ({ attributes, scales }): readonly Place[] =>
      scales?.[PLACES].places ?? Array.from(attributes, (name) => ({ column: label(name) })),
  );
  const taken = new Set(own.map(({ column }) => column));
  return [
    ...own,
    ...others.map((place) => (taken.has(place.column) ? { column: place.column } : place)),
  ];
}
