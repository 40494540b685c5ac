import { AbstractFiniteSet } from './abstract-finite-set.js';
import { AbstractMutableSet } from './abstract-mutable-set.js';
import { RECOGNISER, type Recogniser } from './recognition.js';

/** How a {@link SetView} reads its owner. Without `size` or `has`, it iterates to find out. */
export interface SetSource<T> {
  elements(): Iterable<T>;
  size?(): number;
  has?(element: T): boolean;
  recogniser?(): Recogniser<T> | undefined;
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

  override [RECOGNISER](): Recogniser<T> | undefined {
    return this.#source.recogniser?.();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#source.elements()[Symbol.iterator]();
  }
}

/** How a {@link MutableSetView} reads and changes its owner. */
export interface MutableSetSource<T> extends SetSource<T> {
  size(): number;
  has(element: T): boolean;
  add(element: T): unknown;
  delete(element: T): boolean;
  /** Adds all or none. Needed only where `add` can fail. */
  extend?(elements: Iterable<T>): unknown;
}

/** A window on elements that something else holds, through which they can be changed. */
export class MutableSetView<T> extends AbstractMutableSet<T> {
  readonly #source: MutableSetSource<T>;

  constructor(source: MutableSetSource<T>) {
    super();
    this.#source = source;
  }

  override get size(): number {
    return this.#source.size();
  }

  override has(element: T): boolean {
    return this.#source.has(element);
  }

  override [RECOGNISER](): Recogniser<T> | undefined {
    return this.#source.recogniser?.();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#source.elements()[Symbol.iterator]();
  }

  add(element: T): this {
    this.#source.add(element);
    return this;
  }

  delete(element: T): boolean {
    return this.#source.delete(element);
  }

  override extend(elements: Iterable<T>): this {
    if (!this.#source.extend) return super.extend(elements);
    this.#source.extend(elements);
    return this;
  }
}
