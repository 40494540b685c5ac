import type { AbstractEndoRelation } from '@hassekit/relational';
import { AbstractFiniteSet } from '@hassekit/set';
import type { AbstractCoveringRelation } from './cover/abstract-covering-relation.js';
import { CoverGraph } from './cover/cover-graph.js';
import { CoverView, OrderView } from './cover/poset-relations.js';
import { nodeOf, NUMBERING, type Numbering, setAt } from './hasse/numbering.js';

/**
 * A finite set with a partial order. It is the set of its elements; the relation ≤ is
 * {@link order}. A subclass needs an iterator and {@link isLessOrEqual}. In the costs, n is the
 * number of elements and e the number of covering pairs.
 */
export abstract class AbstractPartiallyOrderedSet<T> extends AbstractFiniteSet<T> {
  #numbering: Numbering<T> | undefined;

  /** Whether `a` ≤ `b`, for two elements of the poset. */
  abstract isLessOrEqual(a: T, b: T): boolean;

  /** @internal */
  [NUMBERING](): Numbering<T> {
    if (!this.#numbering) {
      const graph = new CoverGraph<T>((a, b) => this.isLessOrEqual(a, b));
      for (const element of this) graph.add(element);
      this.#numbering = graph.numbering();
    }
    return this.#numbering;
  }

  /** The number of elements. O(1). */
  override get size(): number {
    return this[NUMBERING]().hasse.size;
  }

  /** Whether `element` is in the poset. O(1), unless the order has to recognise it. */
  override has(element: T): boolean {
    return this[NUMBERING]().find(element) >= 0;
  }

  /** The relation ≤, as a live view. */
  get order(): AbstractEndoRelation<T> {
    return new OrderView(this);
  }

  /** The covering relation, as a live view. Its links run from lower to upper. */
  get cover(): AbstractCoveringRelation<T> {
    return new CoverView(this);
  }

  /** The elements at or above `element`. O(n + e); the dual of {@link predecessors}. */
  successors(element: T): AbstractFiniteSet<T> {
    const numbering = this[NUMBERING]();
    return setAt(numbering, numbering.hasse.filter(nodeOf(numbering, element)));
  }

  /** The elements at or below `element`. O(n + e); the dual of {@link successors}. */
  predecessors(element: T): AbstractFiniteSet<T> {
    const numbering = this[NUMBERING]();
    return setAt(numbering, numbering.hasse.ideal(nodeOf(numbering, element)));
  }
}
