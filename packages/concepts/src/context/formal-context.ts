import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { AbstractBinaryRelation, type Pair } from '@hassekit/relational';
import { type PairTable, tabulate } from '@hassekit/relational/internal';
import {
  type AbstractFiniteSet,
  FiniteUniverse,
  InputError,
  type SearchOptions,
} from '@hassekit/set';
import {
  IndexLists,
  INDICES,
  indicesIn,
  INSPECT,
  type InspectArguments,
  inspectFields,
  Meter,
  quote,
  requireCount,
  requireIterable,
  requireList,
  type Sorted,
  SubSet,
} from '@hassekit/set/internal';
import type { AbstractClosure } from '../closure/abstract-closure.js';
import { requireOwn, WRAP } from '../closure/closed-set.js';
import { type Concept, SATISFYING } from '../concept.js';
import { minimalGenerators } from '../generators/minimal-generators.js';
import {
  ConceptCursor,
  countConcepts,
  type MiningOptions,
  minSupportOf,
} from '../mining/concept-cursor.js';
import { aocIntents, attributeIntents, conceptPoset } from '../parts/concept-poset.js';
import { deltaOf, deltaStable } from '../parts/delta.js';
import { type Factor, type FactorOptions, factorsOf } from '../parts/factor-concepts.js';
import type { IntentCursor } from '../parts/intent-cursor.js';
import { maximalCursor } from '../parts/maximal.js';
import { topSupport } from '../parts/top.js';
import { AttributeScales, PLACES, placesSideBySide } from '../scaling/attribute-scales.js';
import type { Place } from '../scaling/places.js';
import { type Arrows, arrowsOf } from './arrows.js';
import { ContextClosure, INCIDENCE } from './context-closure.js';
import { Incidence } from './incidence.js';
import { lowerExtents, upperIntents } from './neighbours.js';
import { type RandomContextOptions, randomTable } from './random.js';
import { distinctRows, irreducibleRows } from './reduction.js';
import { crossesOfRows } from './rows.js';
import { complemented, restricted, sideBySide, transposed } from './tables.js';

/** Objects and attributes to declare ahead: this fixes their order, and keeps those with no cross. */
export interface ContextUniverses<G, M> {
  /** The first objects. */
  readonly objects?: Iterable<G>;
  /** The first attributes. */
  readonly attributes?: Iterable<M>;
}

/** Crosses that are numbered already, which the constructor takes as they are. */
class NumberedCrosses<G, M> implements Iterable<Pair<G, M>> {
  constructor(
    readonly table: PairTable<G, M>,
    readonly places?: readonly Place[],
  ) {}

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
  readonly #scales: AttributeScales<M> | undefined;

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
    this.closure = new ContextClosure(this);
    const places = crosses instanceof NumberedCrosses ? crosses.places : undefined;
    this.#scales = places && new AttributeScales(coDomain, places);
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
    const { objects, crosses } = crossesOfRows(rows);
    return new FormalContext(crosses, { objects, attributes });
  }

  /** A context whose cells are drawn independently. O(cells). */
  static random(options: RandomContextOptions): FormalContext {
    return contextOf(randomTable(options));
  }

  /** If the attributes were made by scaling a table, what its scales know of them. A part of such a context keeps that. */
  get scales(): AttributeScales<M> | undefined {
    return this.#scales;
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
    return countConcepts(this[INCIDENCE], options);
  }

  /** The `count` concepts with most objects, the largest first, and all that tie with the last. A few short searches. */
  topConcepts(count: number, options: MiningOptions = {}): Concept<G, M>[] {
    if (requireCount(count, 'count') === 0) return [];
    const minSupport = topSupport(this[INCIDENCE], count, minSupportOf(options), options);
    return [...this.concepts({ ...options, minSupport })].sort((a, b) => b.size - a.size);
  }

  /** The concepts with `minSupport` objects, at least one, below which no other has that many. Lazy; it remembers those found. */
  maximalConcepts(options: MiningOptions = {}): IterableIterator<Concept<G, M>> {
    return this.#stream(maximalCursor(this[INCIDENCE], options));
  }

  /** Δ: how many objects `concept` has beyond its largest lower neighbour. Its stability is at most 1 − 2^−Δ. One pass over its rows. */
  delta(concept: Concept<G, M>): number {
    return deltaOf(this[INCIDENCE], requireOwn(this.closure, concept)[INDICES]());
  }

  /** The concepts whose {@link delta} is at least `minDelta`. Lazy; it meets few others, however large the lattice. */
  deltaStableConcepts(
    minDelta: number,
    options: MiningOptions = {},
  ): IterableIterator<Concept<G, M>> {
    const minSupport = Math.max(minSupportOf(options), requireCount(minDelta, 'minDelta'));
    if (minDelta <= 1) return this.concepts({ ...options, minSupport });
    const meter = new Meter(options, 'concepts');
    return meter.over(deltaStable(this[INCIDENCE], minDelta, minSupport, meter), (origin) =>
      this.closure[WRAP](origin),
    );
  }

  /** Few concepts whose rectangles together are the crosses, by GreConD. Lazy: each covers the most that it can of what is left. */
  factors(options: FactorOptions = {}): IterableIterator<Factor<G, M>> {
    return factorsOf(this, options);
  }

  /** The AOC-poset: the concepts of single objects and of single attributes. It has every label of the lattice, and at most one node for each. */
  aocPoset(options: SearchOptions = {}): AbstractPartiallyOrderedSet<Concept<G, M>> {
    return conceptPoset(this, aocIntents(this[INCIDENCE]), new Meter(options, 'concepts'), true);
  }

  /** The concepts of single attributes. One is below another if its attribute implies that one's. */
  attributePoset(options: SearchOptions = {}): AbstractPartiallyOrderedSet<Concept<G, M>> {
    return conceptPoset(
      this,
      IndexLists.from(attributeIntents(this[INCIDENCE])),
      new Meter(options, 'concepts'),
    );
  }

  /** The order of any `concepts` of this context, with no lattice built. Linear in the pairs that are comparable. */
  posetOf(
    concepts: Iterable<Concept<G, M>>,
    options: SearchOptions = {},
  ): AbstractPartiallyOrderedSet<Concept<G, M>> {
    const intents = Array.from(requireIterable(concepts, 'The concepts'), (concept) =>
      this.#intentOf(concept),
    );
    return conceptPoset(this, IndexLists.from(intents), new Meter(options, 'concepts'));
  }

  /** The concepts directly above `concept`, with no lattice built. One pass over the table. */
  upperNeighbours(concept: Concept<G, M>): Concept<G, M>[] {
    const incidence = this[INCIDENCE];
    return upperIntents(incidence, this.#intentOf(concept)).map((intent) =>
      this.closure[WRAP](incidence.extentOf(intent)),
    );
  }

  /** The concepts directly below `concept`, with no lattice built. One pass over its rows. */
  lowerNeighbours(concept: Concept<G, M>): Concept<G, M>[] {
    const extents = lowerExtents(this[INCIDENCE], requireOwn(this.closure, concept)[INDICES]());
    return extents.map((extent) => this.closure[WRAP](extent));
  }

  /** The least sets of attributes that have exactly the extent of `concept`. Lazy; there can be exponentially many. */
  minimalGenerators(
    concept: Concept<G, M>,
    options: SearchOptions = {},
  ): IterableIterator<AbstractFiniteSet<M>> {
    const meter = new Meter(options, 'generators');
    const found = minimalGenerators(this[INCIDENCE], this.#intentOf(concept), meter);
    return meter.over(found, (attributes) => new SubSet(this.attributes, attributes));
  }

  /** The context with objects and attributes exchanged. Its lattice is the dual. O(crosses). */
  transpose(): FormalContext<M, G> {
    return contextOf(transposed(this.#table));
  }

  /** The context with a cross in exactly the cells that have none here. O(cells). */
  complement(): FormalContext<G, M> {
    return contextOf(complemented(this.#table));
  }

  /** The context of some objects and attributes, in their present order. By default, all. O(crosses). */
  subcontext({
    objects = this.objects,
    attributes = this.attributes,
  }: ContextUniverses<G, M>): FormalContext<G, M> {
    const rows = indicesIn(this.objects, requireList(objects, 'objects'), 'the objects');
    const columns = indicesIn(
      this.attributes,
      requireList(attributes, 'attributes'),
      'the attributes',
    );
    return this.#part(rows, columns);
  }

  /** This context with `other` to its right. They must have the same objects, and share no attribute. */
  apposition<N>(other: FormalContext<G, N>): FormalContext<G, M | N> {
    if (!(other instanceof FormalContext))
      throw new InputError(`Expected a FormalContext, not ${quote(other)}.`);
    const table = sideBySide(this.#table, other.#table);
    return contextOf(table, placesSideBySide(this, other));
  }

  /** The context with only the first of equal rows, and of equal columns. Its lattice has the same shape. */
  clarify(): FormalContext<G, M> {
    return this.#keeping(distinctRows);
  }

  /** The clarified context less each row and column that is an intersection of others: the least with this lattice. */
  reduce(): FormalContext<G, M> {
    return this.#keeping(irreducibleRows);
  }

  /** The arrow relations. O(crosses × (objects + attributes)) at worst. */
  arrows(): Arrows<G, M> {
    return arrowsOf(this.#table, this[INCIDENCE]);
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

  get #table(): PairTable<G, M> {
    return { domain: this.objects, coDomain: this.attributes, rows: this[INCIDENCE].rows };
  }

  #keeping(choose: (incidence: Incidence) => Sorted): FormalContext<G, M> {
    return this.#part(choose(this[INCIDENCE]), choose(this[INCIDENCE].transposed()));
  }

  #part(rows: Sorted, columns: Sorted): FormalContext<G, M> {
    const places = this.#scales?.[PLACES].places;
    return contextOf(
      restricted(this.#table, rows, columns),
      places && Array.from(columns, (m) => places[m]),
    );
  }

  #intentOf(concept: Concept<G, M>): Sorted {
    return indicesIn(this.attributes, requireOwn(this.closure, concept).intent);
  }

  #extentOf(attributes: Iterable<M>): Sorted {
    return (this.closure as ContextClosure<G, M>)[SATISFYING](attributes);
  }

  *#stream(cursor: IntentCursor): IterableIterator<Concept<G, M>> {
    const incidence = this[INCIDENCE];
    while (cursor.next()) {
      const items = cursor.intent();
      // A plain array is cheaper to make than a typed one, and keeps no batch alive.
      const intent = new Array<number>(items.length);
      for (let i = 0; i < items.length; i++) intent[i] = items[i];
      yield this.closure[WRAP]({ incidence, intent, support: cursor.support });
    }
  }
}

/** The context of a table that is numbered already. O(1). */
export function contextOf<G, M>(
  table: PairTable<G, M>,
  places?: readonly Place[],
): FormalContext<G, M> {
  return new FormalContext(new NumberedCrosses(table, places));
}
