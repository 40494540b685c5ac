import { AbstractBinaryRelation, type Pair } from '@hassekit/relational';
import { type PairTable, reduceGraph, tabulateGraph } from '@hassekit/relational/internal';
import { type AbstractFiniteSet, InputError, LawError } from '@hassekit/set';
import {
  quote,
  recognised,
  RECOGNISER,
  type Recogniser,
  recogniserOf,
} from '@hassekit/set/internal';
import { AbstractPartiallyOrderedSet } from './abstract-partially-ordered-set.js';
import { CoverGraph } from './cover/cover-graph.js';
import {
  Adopted,
  CoveringRelation,
  graphOf,
  recogniserOfGraph,
} from './cover/covering-relation.js';
import { numberCovers } from './hasse/constructions.js';
import { allElements, isBelow, NUMBERING, type Numbering } from './hasse/numbering.js';
import type { ElementsAndOrder, UnlessPrimitive } from './order/arguments.js';
import type { OrderLike } from './order/partial-order.js';

/**
 * A mutable poset that keeps its covering relation up to date. A change during which a comparison
 * throws leaves it as it was.
 *
 * An object with no `equals` and `hashCode`, such as an array, is found by the order itself: two
 * that are each ≤ the other count as one element. Any other two such elements are a `LawError`.
 */
export class PartiallyOrderedSet<T> extends AbstractPartiallyOrderedSet<T> {
  readonly #graph: CoverGraph<T>;

  /** Of sets, or of elements that are `PartiallyComparable`. */
  constructor(elements?: Iterable<T & object>);
  /** The same from generic code, where the type of the elements is still open. */
  constructor(elements: UnlessPrimitive<T> | undefined);
  /** An empty one, whose elements are those that `order` takes. */
  constructor(elements: readonly never[], order: OrderLike<T>);
  /** Known comparisons imply most others: O(n²) comparisons at worst, and O(n log n) in a total order. */
  constructor(elements: Iterable<T> | undefined, order: OrderLike<NoInfer<T>> | undefined);
  /** Either, for a subclass that hands its arguments on. */
  constructor(...given: ElementsAndOrder<T>);
  constructor(elements: Iterable<T> = [], order?: OrderLike<T>) {
    super();
    this.#graph = graphOf(elements, order);
  }

  /**
   * The least order in which each `[lower, upper]` of `pairs` holds. `elements` adds those that are
   * in no pair. Objects are told apart as in any set, and an element added later stands apart.
   *
   * @throws `LawError` with the cycle, if there is one.
   */
  static fromPairs<T>(
    pairs: Iterable<Pair<T>>,
    elements: Iterable<T> = [],
  ): PartiallyOrderedSet<T> {
    return fromTable(reduceGraph(tableOf(pairs, elements)));
  }

  /**
   * As {@link fromPairs}, for pairs that are said to be exactly the covers. O(n) for a chain.
   *
   * @throws `LawError` with the cycle, or with a pair that is not a cover.
   */
  static fromCovers<T>(
    covers: Iterable<Pair<T>>,
    elements: Iterable<T> = [],
  ): PartiallyOrderedSet<T> {
    const given = tableOf(covers, elements);
    const reduced = reduceGraph(given);
    for (let lower = 0; lower < given.rows.count; lower++) {
      const upper = given.rows.at(lower).find((node) => !reduced.rows.has(lower, node));
      if (upper === undefined) continue;
      const pair = [given.domain.at(lower), given.domain.at(upper)];
      const fault = lower === upper ? 'its two elements are the same' : 'others lie between';
      throw new LawError(
        `${quote(pair)} is not a cover: ${fault}. fromPairs takes any pairs.`,
        pair,
      );
    }
    return fromTable(reduced);
  }

  /** @internal */
  override [NUMBERING](): Numbering<T> {
    return this.#graph[NUMBERING]();
  }

  /** @internal */
  override [RECOGNISER](): Recogniser<T> | undefined {
    return recogniserOfGraph(this.#graph);
  }

  /** The elements, level by level from the top. The first pass after a change takes O(n + e). */
  [Symbol.iterator](): Iterator<T> {
    return allElements(this[NUMBERING]());
  }

  /** Whether `a` ≤ `b`. With an order given, they need not be in the poset. */
  isLessOrEqual(a: T, b: T): boolean {
    const compare = this.#graph.isLessOrEqual;
    return compare ? compare(a, b) : isBelow(this[NUMBERING](), a, b);
  }

  /** The number of elements. O(1). */
  override get size(): number {
    return this.#graph.size;
  }

  /** Whether `element` is in the poset. O(1), unless it is an object that the order must recognise. */
  override has(element: T): boolean {
    return this.#graph.find(element) >= 0;
  }

  /** The covering relation. Changing its domain changes the poset. O(1). */
  override get cover(): CoveringRelation<T> {
    return new CoveringRelation(new Adopted(this.#graph));
  }

  /** The maximal elements. O(1). */
  override get top(): AbstractFiniteSet<T> {
    return this.cover.sinks;
  }

  /** The minimal elements. O(1). */
  override get bottom(): AbstractFiniteSet<T> {
    return this.cover.sources;
  }

  /** Puts `element` in its place, unless it is there. O(n) comparisons at worst. */
  add(element: T): this {
    this.#graph.add(element);
    return this;
  }

  /**
   * For a poset that was made of pairs: puts `lower` below `upper`, with all that follows. Either may be new. O(n + e).
   *
   * @throws `LawError` if `upper` is below `lower` already.
   */
  addPair(lower: T, upper: T): this {
    if (this.#graph.isLessOrEqual)
      throw new InputError(
        'This poset has an order of its own, so it takes no pair. Start from fromPairs(poset.cover).',
      );
    this.#graph.addPair(lower, upper);
    return this;
  }

  /** Adds all of `elements`, or none of them if a comparison throws. */
  extend(elements: Iterable<T>): this {
    this.#graph.extend(elements);
    return this;
  }

  /** Takes `element` out, keeps the order of the rest, and tells whether it was there. */
  delete(element: T): boolean {
    return this.#graph.delete(element);
  }

  /** Deletes every element. */
  clear(): void {
    this.#graph.clear();
  }

  /** A poset that starts as this one and then changes on its own. O(n + e). */
  copy(): PartiallyOrderedSet<T> {
    return new PartiallyOrderedSet(new Adopted(CoverGraph.of(this[NUMBERING]())));
  }
}

export function tableOf<T>(pairs: Iterable<Pair<T>>, elements: Iterable<T>): PairTable<T, T> {
  if (!(pairs instanceof AbstractBinaryRelation)) return tabulateGraph(pairs, elements);
  return tabulateGraph(
    pairs,
    recognised([...elements, ...pairs.domain, ...pairs.coDomain], recogniserOf(pairs.domain)),
  );
}

function fromTable<T>(covers: PairTable<T, T>): PartiallyOrderedSet<T> {
  return new PartiallyOrderedSet(new Adopted(CoverGraph.of(numberCovers(covers))));
}
