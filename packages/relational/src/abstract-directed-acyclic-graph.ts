import type { AbstractFiniteSet } from '@hassekit/set';
import { SetView } from '@hassekit/set/internal';
import { AbstractEndoRelation } from './abstract-endo-relation.js';

/** A relation on a set in which no path of links returns to its start. */
export abstract class AbstractDirectedAcyclicGraph<T> extends AbstractEndoRelation<T> {
  /** The elements with no predecessor. Scans the domain, unless a subclass knows better. */
  get sources(): AbstractFiniteSet<T> {
    return this.#where((element) => this.predecessors(element).size === 0);
  }

  /** The elements with no successor; the dual of {@link sources}. */
  get sinks(): AbstractFiniteSet<T> {
    return this.#where((element) => this.successors(element).size === 0);
  }

  #where(test: (element: T) => boolean): AbstractFiniteSet<T> {
    return new SetView({
      elements: () => [...this.domain].filter(test),
      has: (element) => this.domain.has(element) && test(element),
    });
  }
}
