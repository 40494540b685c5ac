import { AbstractDirectedAcyclicGraph } from '@hassekit/relational';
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
 * are the edges of the Hasse diagram. The domain runs from the top down.
 */
export abstract class AbstractCoveringRelation<T> extends AbstractDirectedAcyclicGraph<T> {
  /** Each element with its covers, from the top down: no element comes before one above it. */
  neighbourhoods(): IterableIterator<Neighbourhood<T>> {
    return this.#neighbourhoodsOf(this.domain);
  }

  /** The {@link neighbourhoods} from the bottom up. */
  reversedNeighbourhoods(): IterableIterator<Neighbourhood<T>> {
    return this.#neighbourhoodsOf([...this.domain].reverse());
  }

  *#neighbourhoodsOf(elements: Iterable<T>): IterableIterator<Neighbourhood<T>> {
    for (const element of elements) {
      yield {
        element,
        successors: this.successors(element),
        predecessors: this.predecessors(element),
      };
    }
  }
}
