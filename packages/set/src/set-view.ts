import { AbstractFiniteSet } from './abstract-finite-set.js';

/** How a {@link SetView} reads its owner. Without `size` or `has`, it iterates to find out. */
export interface SetSource<T> {
  elements(): Iterable<T>;
  size?(): number;
  has?(element: T): boolean;
}

/** A read-only window on elements that something else holds, and that follows its changes. */
export class SetView<T> extends AbstractFiniteSet<T> {
  readonly #source: SetSource<T>;

  constructor(source: SetSource<T>) {
    super();
    this.#source = source;
  }

  override get size(): number {
    return this.#source.size?.() ?? super.size;
  }

  override has(element: T): boolean {
    return this.#source.has?.(element) ?? super.has(element);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#source.elements()[Symbol.iterator]();
  }
}
