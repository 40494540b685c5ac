import { type AbstractFiniteSet, equals } from '@hassekit/set';
import { AbstractFinitaryRelation, requireRelation } from './abstract-finitary-relation.js';
import { type ByPlace, placeEntries } from './places.js';
import type { Tuple } from './tuple.js';

/** The tuples of a relation that have given items in given places. It follows the relation's changes. */
export class Selection<T extends Tuple = Tuple> extends AbstractFinitaryRelation<T> {
  readonly #relation: AbstractFinitaryRelation<T>;
  readonly #criteria: [place: number, item: unknown][];

  /** `criteria` gives the wanted item for each of some places, as in `{ 2: 3 }`. O(criteria). */
  constructor(relation: AbstractFinitaryRelation<T>, criteria: ByPlace<unknown>) {
    super();
    this.#relation = requireRelation(relation);
    this.#criteria = placeEntries(criteria, relation);
  }

  /** The universes of the relation. */
  get universes(): readonly AbstractFiniteSet<unknown>[] {
    return this.#relation.universes;
  }

  /** Whether the relation has `tuple` and it meets the criteria. */
  override has(tuple: Readonly<T>): boolean {
    return this.#relation.has(tuple) && this.#matches(tuple);
  }

  /** The tuples that meet the criteria. Scans the relation. */
  *[Symbol.iterator](): Iterator<T> {
    for (const tuple of this.#relation) if (this.#matches(tuple)) yield tuple;
  }

  #matches(tuple: Tuple): boolean {
    return this.#criteria.every(([place, item]) => equals(tuple[place], item));
  }
}
