// The two relations that every poset offers, as live views on it.
import { AbstractEndoRelation, type Pair } from '@hassekit/relational';
import type { AbstractFiniteSet } from '@hassekit/set';
import { liveSet, nodeOf, NUMBERING, type Numbering } from '../hasse/numbering.js';
import { AbstractCoveringRelation } from './abstract-covering-relation.js';

interface Poset<T> extends AbstractFiniteSet<T> {
  [NUMBERING](): Numbering<T>;
  isLessOrEqual(a: T, b: T): boolean;
  successors(element: T): AbstractFiniteSet<T>;
  predecessors(element: T): AbstractFiniteSet<T>;
}

export class CoverView<T> extends AbstractCoveringRelation<T> {
  readonly #poset: Poset<T>;

  constructor(poset: Poset<T>) {
    super();
    this.#poset = poset;
  }

  get domain(): AbstractFiniteSet<T> {
    return this.#poset;
  }

  override get size(): number {
    return this.#poset[NUMBERING]().hasse.down.items.length;
  }

  successors(element: T): AbstractFiniteSet<T> {
    return this.#covers(element, 'up');
  }

  override predecessors(element: T): AbstractFiniteSet<T> {
    return this.#covers(element, 'down');
  }

  #covers(element: T, direction: 'up' | 'down'): AbstractFiniteSet<T> {
    return liveSet(this.#poset, (n) => n.hasse[direction].at(nodeOf(n, element)));
  }
}

export class OrderView<T> extends AbstractEndoRelation<T> {
  readonly #poset: Poset<T>;

  constructor(poset: Poset<T>) {
    super();
    this.#poset = poset;
  }

  get domain(): AbstractFiniteSet<T> {
    return this.#poset;
  }

  override has(pair: Pair<T>): boolean {
    return (
      Array.isArray(pair) &&
      pair.length === 2 &&
      pair.every((element) => this.#poset.has(element)) &&
      this.#poset.isLessOrEqual(pair[0], pair[1])
    );
  }

  successors(element: T): AbstractFiniteSet<T> {
    return this.#poset.successors(element);
  }

  override predecessors(element: T): AbstractFiniteSet<T> {
    return this.#poset.predecessors(element);
  }
}
