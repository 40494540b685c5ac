import { AbstractFiniteSet } from './abstract-finite-set.js';
import { requireIterable } from './arguments.js';
import { MissingElementError } from './errors.js';
import { ValueMap } from './value-map.js';

/** An immutable set whose elements are numbered from 0, in the order of their first appearance. */
export class FiniteUniverse<T> extends AbstractFiniteSet<T> {
  readonly #elements: T[] = [];
  readonly #indices = new ValueMap<T, number>();

  /** O(n). A repeated element keeps its first place. */
  constructor(elements: Iterable<T> = []) {
    super();
    for (const element of requireIterable(elements, 'The elements')) {
      if (!this.#indices.has(element)) this.#indices.set(element, this.#elements.push(element) - 1);
    }
  }

  /** The number of elements. O(1). */
  override get size(): number {
    return this.#elements.length;
  }

  /** Whether `element` is in the universe. O(1). */
  override has(element: T): boolean {
    return this.#indices.has(element);
  }

  /** The elements by ascending number. */
  [Symbol.iterator](): Iterator<T> {
    return this.#elements.values();
  }

  /** The elements by descending number. */
  *reversed(): IterableIterator<T> {
    for (let i = this.size - 1; i >= 0; i--) yield this.#elements[i];
  }

  /** The element with the number `index`, counted from the end if negative, as in an array. O(1). */
  at(index: number): T | undefined {
    return this.#elements[index] ?? this.#elements.at(index);
  }

  /**
   * The number of `element`. O(1).
   *
   * @throws {@link MissingElementError} if it is absent, or not from `start` to before `stop`.
   * Negative bounds count from the end, as in `slice`.
   */
  index(element: T, start = 0, stop = this.size): number {
    const index = this.#indices.get(element);
    if (index === undefined) throw new MissingElementError(element, 'the universe');
    const place = (bound: number): number => (bound < 0 ? bound + this.size : bound);
    if (index >= place(start) && index < place(stop)) return index;
    throw new MissingElementError(element, `the universe from ${start} to before ${stop}`);
  }

  /** How often `element` occurs: 1 or 0. O(1). */
  count(element: T): number {
    return this.has(element) ? 1 : 0;
  }

  /** A new universe of `elements`. */
  override fromIterable(elements: Iterable<T>): FiniteUniverse<T> {
    return new FiniteUniverse(elements);
  }
}
