import {
  type AbstractFiniteSet,
  type AbstractMutableSet,
  MissingElementError,
} from '@hassekit/set';
import { MutableSetView, type Recogniser, SetView } from '@hassekit/set/internal';
import { allElements, NUMBERING, recogniserFor } from '../hasse/numbering.js';
import type { ElementsAndOrder, UnlessPrimitive } from '../order/arguments.js';
import { type OrderLike, orderOf } from '../order/partial-order.js';
import { AbstractCoveringRelation } from './abstract-covering-relation.js';
import { CoverGraph } from './cover-graph.js';
import { ABOVE, BELOW, type Side } from './locate.js';

/** Passes a graph to a constructor in the place of its elements. */
export class Adopted<T> implements Iterable<T> {
  constructor(readonly graph: CoverGraph<T>) {}

  [Symbol.iterator](): Iterator<T> {
    return allElements(this.graph[NUMBERING]());
  }
}

export const recogniserOfGraph = <T>(graph: CoverGraph<T>): Recogniser<T> | undefined =>
  graph.recognises ? recogniserFor(graph[NUMBERING]()) : undefined;

/** The graph of `elements` under `order`, or the one that they carry. */
export function graphOf<T>(elements: Iterable<T>, order: OrderLike<T> | undefined): CoverGraph<T> {
  if (elements instanceof Adopted) return elements.graph;
  const graph = new CoverGraph(orderOf(order).isLessOrEqual);
  graph.extend(elements);
  return graph;
}

/**
 * The covering relation of elements under an order. Change its {@link domain}, and the links follow.
 * All the sets that it gives are live views.
 */
export class CoveringRelation<T> extends AbstractCoveringRelation<T> {
  readonly #graph: CoverGraph<T>;

  /** Of sets, or of elements that are `PartiallyComparable`. */
  constructor(elements?: Iterable<T & object>);
  /** The same from generic code, where the type of the elements is still open. */
  constructor(elements: UnlessPrimitive<T> | undefined);
  /** An empty one, whose elements are those that `order` takes. */
  constructor(elements: readonly never[], order: OrderLike<T>);
  /** O(n²) comparisons at worst. */
  constructor(elements: Iterable<T> | undefined, order: OrderLike<NoInfer<T>> | undefined);
  /** Either, for a subclass that hands its arguments on. */
  constructor(...given: ElementsAndOrder<T>);
  constructor(elements: Iterable<T> = [], order?: OrderLike<T>) {
    super();
    this.#graph = graphOf(elements, order);
  }

  /** The elements, level by level from the top. */
  get domain(): AbstractMutableSet<T> {
    const graph = this.#graph;
    return new MutableSetView({
      elements: () => allElements(graph[NUMBERING]()),
      recogniser: () => recogniserOfGraph(graph),
      size: () => graph.size,
      has: (element) => graph.find(element) >= 0,
      add: (element) => graph.add(element),
      delete: (element) => graph.delete(element),
      extend: (elements) => graph.extend(elements),
    });
  }

  /** The same set as {@link domain}. */
  override get coDomain(): AbstractMutableSet<T> {
    return this.domain;
  }

  /** The domain, twice. */
  override get universes(): readonly [AbstractMutableSet<T>, AbstractMutableSet<T>] {
    return [this.domain, this.domain];
  }

  /** The number of covering pairs. O(1). */
  override get size(): number {
    return this.#graph.edgeCount;
  }

  /** The minimal elements. O(1). */
  override get sources(): AbstractFiniteSet<T> {
    return this.#extremes(BELOW);
  }

  /** The maximal elements. O(1). */
  override get sinks(): AbstractFiniteSet<T> {
    return this.#extremes(ABOVE);
  }

  /** The elements directly above `element`. O(1); the dual of {@link predecessors}. */
  successors(element: T): AbstractFiniteSet<T> {
    return this.#covers(element, ABOVE);
  }

  /** The elements directly below `element`. O(1); the dual of {@link successors}. */
  override predecessors(element: T): AbstractFiniteSet<T> {
    return this.#covers(element, BELOW);
  }

  /** Adds `elements` to the domain, or none of them if a comparison throws. */
  extend(elements: Iterable<T>): this {
    this.#graph.extend(elements);
    return this;
  }

  /** A relation that starts as this one and then changes on its own. O(n + e). */
  copy(): CoveringRelation<T> {
    const graph = this.#graph;
    return new CoveringRelation(new Adopted(CoverGraph.of(graph[NUMBERING]())));
  }

  #extremes(side: Side): AbstractFiniteSet<T> {
    const graph = this.#graph;
    return new SetView({
      elements: () => Array.from(graph.extremes(side), (node) => graph.keyAt(node)),
      recogniser: () => recogniserOfGraph(graph),
      size: () => graph.extremes(side).size,
      has: (element) => graph.extremes(side).has(graph.find(element)),
    });
  }

  #covers(element: T, side: Side): AbstractFiniteSet<T> {
    const graph = this.#graph;
    const nodes = (): readonly number[] => {
      const node = graph.find(element);
      if (node < 0) throw new MissingElementError(element, 'the poset');
      return graph.covers(node, side);
    };
    nodes();
    return new SetView({
      elements: () => nodes().map((node) => graph.keyAt(node)),
      recogniser: () => recogniserOfGraph(graph),
      size: () => nodes().length,
      has: (other) => nodes().includes(graph.find(other)),
    });
  }
}
