import type { AbstractFiniteSet } from '@hassekit/set';
import { FrozenSet, recogniserOf, SetView } from '@hassekit/set/internal';
import { AbstractEndoRelation } from './abstract-endo-relation.js';

/** A relation on a set in which no path of links returns to its start. */
export abstract class AbstractDirectedAcyclicGraph<T> extends AbstractEndoRelation<T> {
  /** The elements with no predecessor. One pass over the links, unless a subclass knows better. */
  get sources(): AbstractFiniteSet<T> {
    const elements = (): Iterable<T> =>
      new FrozenSet(this.domain).difference(Array.from(this, (link) => link.destination));
    return this.#view(elements, (element) => this.predecessors(element));
  }

  /** The elements with no successor; the dual of {@link sources}. */
  get sinks(): AbstractFiniteSet<T> {
    const elements = (): Iterable<T> =>
      [...this.domain].filter((element) => this.successors(element).size === 0);
    return this.#view(elements, (element) => this.successors(element));
  }

  #view(
    elements: () => Iterable<T>,
    neighboursOf: (element: T) => AbstractFiniteSet<T>,
  ): AbstractFiniteSet<T> {
    return new SetView({
      elements,
      has: (element) => this.domain.has(element) && neighboursOf(element).size === 0,
      recogniser: () => recogniserOf(this.domain),
    });
  }
}
