import { AbstractDirectedAcyclicGraph, Link } from '@hassekit/relational';
import { peel, tabulateGraph } from '@hassekit/relational/internal';
import type { AbstractFiniteSet } from '@hassekit/set';

/** An element with its covers. */
export interface Neighbourhood<T> {
  /** The element. */
  readonly element: T;
  /** The elements directly above it. */
  readonly successors: AbstractFiniteSet<T>;
  /** The elements directly below it. */
  readonly predecessors: AbstractFiniteSet<T>;
}

/**
 * The covering relation of an order: it links x to y when x < y with nothing in between. These
 * are the edges of the Hasse diagram.
 */
export abstract class AbstractCoveringRelation<T> extends AbstractDirectedAcyclicGraph<T> {
  /** Each element with its covers, from the top down: no element comes before one above it. */
  neighbourhoods(): IterableIterator<Neighbourhood<T>> {
    return this.#neighbourhoodsOf(this.#topDown());
  }

  /** The {@link neighbourhoods} from the bottom up. */
  reversedNeighbourhoods(): IterableIterator<Neighbourhood<T>> {
    return this.#neighbourhoodsOf(this.#topDown().reverse());
  }

  /** The links, element by element. The domain may shrink meanwhile. */
  override *[Symbol.iterator](): Iterator<Link<T>> {
    const { domain } = this;
    for (const lower of domain)
      if (domain.has(lower))
        for (const upper of [...this.successors(lower)]) yield new Link(lower, upper);
  }

  /** The domain in its own order if that runs from the top down, and else level by level. O(n + e). */
  #topDown(): T[] {
    const { domain, rows } = tabulateGraph<T>(this, this.domain);
    const isTopDown = Array.from(rows).every((uppers, node) =>
      uppers.every((upper) => upper < node),
    );
    return isTopDown
      ? [...domain]
      : Array.from(peel(rows.transpose(domain.size)), (node) => domain.at(node) as T);
  }

  *#neighbourhoodsOf(elements: Iterable<T>): IterableIterator<Neighbourhood<T>> {
    for (const element of elements) {
      if (!this.domain.has(element)) continue;
      yield {
        element,
        successors: this.successors(element),
        predecessors: this.predecessors(element),
      };
    }
  }
}
