import { AbstractBinaryRelation, type Pair } from '@hassekit/relational';
import { type PairTable, tabulate } from '@hassekit/relational/internal';
import { type AbstractFiniteSet, type FiniteUniverse, InputError } from '@hassekit/set';
import {
  indicesIn,
  INSPECT,
  type InspectArguments,
  inspectFields,
  isIterable,
  isPlainObject,
  quote,
  requireList,
  type Sorted,
  SubSet,
} from '@hassekit/set/internal';
import { type AbstractClosure, WRAP } from '../closure/abstract-closure.js';
import type { Concept } from '../concept.js';
import { ConceptCursor, type MiningOptions } from '../mining/concept-cursor.js';
import { ContextClosure } from './context-closure.js';
import { Incidence } from './incidence.js';

/** The key of a context's table by numbers. */
export const INCIDENCE: unique symbol = Symbol('incidence');

/** Objects and attributes to declare ahead: this fixes their order, and keeps those with no cross. */
export interface ContextUniverses<G, M> {
  /** The first objects. */
  readonly objects?: Iterable<G>;
  /** The first attributes. */
  readonly attributes?: Iterable<M>;
}

/** Crosses that are numbered already, which the constructor takes as they are. */
class NumberedCrosses<G, M> implements Iterable<Pair<G, M>> {
  constructor(readonly table: PairTable<G, M>) {}

  [Symbol.iterator](): Iterator<Pair<G, M>> {
    return new FormalContext(this)[Symbol.iterator]();
  }
}

/**
 * A formal context, or cross table: which objects have which attributes. It is an immutable binary
 * relation, so `size` is its number of crosses, and it takes space for those only.
 *
 * @typeParam G - The type of the objects.
 * @typeParam M - The type of the attributes.
 */
export class FormalContext<G = string, M = string> extends AbstractBinaryRelation<G, M> {
  /** The objects, in the order of the rows. */
  readonly objects: FiniteUniverse<G>;
  /** The attributes, in the order of the columns. */
  readonly attributes: FiniteUniverse<M>;
  /** The closure operator on the objects: `closure.close(objects)` is their least concept. */
  readonly closure: AbstractClosure<G, Concept<G, M>>;
  /** @internal */
  readonly [INCIDENCE]: Incidence;

  /** From `[object, attribute]` pairs, such as the links of any binary relation. O(crosses). */
  constructor(crosses: Iterable<Pair<G, M>> = [], universes: ContextUniverses<G, M> = {}) {
    super();
    const own = crosses instanceof AbstractBinaryRelation ? crosses : undefined;
    const { objects = own?.domain ?? [], attributes = own?.coDomain ?? [] } = universes;
    const { domain, coDomain, rows }: PairTable<G, M> =
      crosses instanceof NumberedCrosses
        ? crosses.table
        : tabulate(crosses, requireList(objects, 'objects'), requireList(attributes, 'attributes'));
    this.objects = domain;
    this.attributes = coDomain;
    this[INCIDENCE] = new Incidence(rows, coDomain.size);
    this.closure = new ContextClosure(domain, coDomain, this[INCIDENCE]);
  }

  /**
   * From each object's attributes, as a record or as entries such as those of a `Map`. Pass
   * `attributes` to fix their order, or to have some that no object has. O(crosses).
   *
   * @example
   * ```ts
   * FormalContext.fromObjects({ duck: ['flies', 'swims'], owl: ['flies'] });
   * ```
   */
  static fromObjects<G = string, M = string>(
    rows: Iterable<readonly [G, Iterable<M>]> | Readonly<Record<string, Iterable<M>>>,
    attributes: Iterable<M> = [],
  ): FormalContext<G, M> {
    if (!isPlainObject(rows) && !isIterable(rows)) {
      throw new InputError(`The objects must be a record or a Map, not ${quote(rows)}.`);
    }
    const entries = (isIterable(rows) ? [...rows] : Object.entries(rows)) as [G, Iterable<M>][];
    const crosses = entries.flatMap((entry) => {
      if (!Array.isArray(entry) || entry.length !== 2) {
        throw new InputError(`An entry must be [object, attributes], not ${quote(entry)}.`);
      }
      const own = requireList(entry[1], `The attributes of ${quote(entry[0])}`);
      return Array.from(own, (attribute): Pair<G, M> => [entry[0], attribute]);
    });
    return new FormalContext(crosses, { objects: entries.map((entry) => entry[0]), attributes });
  }

  /** The objects and the attributes. */
  get universes(): readonly [FiniteUniverse<G>, FiniteUniverse<M>] {
    return [this.objects, this.attributes];
  }

  /** The number of crosses. O(1). */
  override get size(): number {
    return this[INCIDENCE].rows.items.length;
  }

  /** The attributes of `object`. O(their number). */
  successors(object: G): AbstractFiniteSet<M> {
    return this.intent([object]);
  }

  /** The objects that have `attribute`. O(their number). */
  override predecessors(attribute: M): AbstractFiniteSet<G> {
    return this.extent([attribute]);
  }

  /** The attributes that all of `objects` have, written A′. O(crosses in their rows). */
  intent(objects: Iterable<G>): AbstractFiniteSet<M> {
    const indices = indicesIn(this.objects, requireList(objects, 'The objects'), 'the objects');
    return new SubSet(this.attributes, this[INCIDENCE].intentOf(indices));
  }

  /** The objects that have all of `attributes`, written B′. O(crosses in their columns). */
  extent(attributes: Iterable<M>): AbstractFiniteSet<G> {
    return new SubSet(this.objects, this.#extentOf(attributes));
  }

  /** The least concept with all of `objects`: (A″, A′). */
  conceptOfObjects(objects: Iterable<G>): Concept<G, M> {
    return this.closure[WRAP](this.#extentOf(this.intent(objects)));
  }

  /** The greatest concept with all of `attributes`: (B′, B″). */
  conceptOfAttributes(attributes: Iterable<M>): Concept<G, M> {
    return this.closure[WRAP](this.#extentOf(attributes));
  }

  /**
   * The concepts, one at a time and none stored, each after all that are above it. The order is the
   * same on every run. Polynomial time for each, but there can be exponentially many.
   */
  concepts(options: MiningOptions = {}): IterableIterator<Concept<G, M>> {
    return this.#stream(new ConceptCursor(this[INCIDENCE], options));
  }

  /** The number of {@link concepts}, by the same search but without making an object of each. */
  countConcepts(options: MiningOptions = {}): number {
    const cursor = new ConceptCursor(this[INCIDENCE], options);
    while (cursor.next());
    return cursor.meter.found;
  }

  /** A context of `crosses`, whose objects and attributes include those of this one. */
  override fromIterable(crosses: Iterable<Pair<G, M>>): FormalContext<G, M> {
    return new FormalContext(crosses, this);
  }

  /** @internal */
  override [INSPECT](...how: InspectArguments): string {
    const fields = { objects: [...this.objects], attributes: [...this.attributes] };
    return inspectFields(this, { ...fields, crosses: this.size }, ...how);
  }

  #extentOf(attributes: Iterable<M>): Sorted {
    const list = requireList(attributes, 'The attributes');
    return this[INCIDENCE].extentOf(indicesIn(this.attributes, list, 'the attributes'));
  }

  *#stream(cursor: ConceptCursor): IterableIterator<Concept<G, M>> {
    const incidence = this[INCIDENCE];
    while (cursor.next()) {
      const { items, length } = cursor.intent();
      // A plain array is several times cheaper to make than a typed one.
      const intent = new Array<number>(length);
      for (let i = 0; i < length; i++) intent[i] = items[i];
      yield this.closure[WRAP]({ incidence, intent, support: cursor.support });
    }
  }
}

/** The context of a table that is numbered already. O(1). */
export function contextOf<G, M>(table: PairTable<G, M>): FormalContext<G, M> {
  return new FormalContext(new NumberedCrosses(table));
}
