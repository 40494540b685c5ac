import { AbstractFiniteSet } from './abstract-finite-set.js';
import { requireIterable } from './arguments.js';
import { CONTENT_OF } from './content.js';
import { MissingElementError } from './errors.js';
import { RECOGNISER, type Recogniser, recogniserOf, Representatives } from './recognition.js';
import { ValueLookup } from './value-lookup.js';

/** Elements that are known to differ, which the constructor takes as they are, and `make`s on first use. */
class Distinct<T> implements Iterable<T> {
  constructor(
    readonly size: number,
    readonly make: () => readonly T[],
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.make().values();
  }
}

/** The universe of `elements`, which must differ and never change. O(1): its index is made on first use. */
export function universeOfDistinct<T>(elements: readonly T[]): FiniteUniverse<T> {
  return lazyUniverse(elements.length, () => elements);
}

/** The same for `size` elements that may never be needed. */
export function lazyUniverse<T>(size: number, make: () => readonly T[]): FiniteUniverse<T> {
  return new FiniteUniverse(new Distinct(size, make));
}

/** An immutable set whose elements are numbered from 0, in the order of their first appearance. */
export class FiniteUniverse<T> extends AbstractFiniteSet<T> {
  readonly #source: Distinct<T>;
  #made: readonly T[] | undefined;
  #known: ValueLookup<T, number> | undefined;
  readonly #representatives: Representatives<T> | undefined;

  /** O(n). A repeated element keeps its first place. The elements of a poset are still found by its order. */
  constructor(elements: Iterable<T> = []) {
    super();
    if (elements instanceof Distinct) {
      this.#source = elements;
      return;
    }
    const [distinct, indices] = [[] as T[], new ValueLookup<T, number>()];
    const recogniser = recogniserOf(elements);
    const representatives = (this.#representatives = recogniser && new Representatives(recogniser));
    for (const given of requireIterable(elements, 'The elements')) {
      const element = representatives ? representatives.of(given, true) : given;
      if (!indices.has(element)) indices.set(element, distinct.push(element) - 1);
    }
    this.#source = new Distinct(distinct.length, () => distinct);
    this.#known = indices;
  }

  get #elements(): readonly T[] {
    return (this.#made ??= this.#source.make());
  }

  get #indices(): ValueLookup<T, number> {
    if (this.#known) return this.#known;
    const indices = new ValueLookup<T, number>();
    this.#elements.forEach((element, i) => indices.set(element, i));
    return (this.#known = indices);
  }

  /** The number of elements. O(1). */
  override get size(): number {
    return this.#source.size;
  }

  /** Whether `element` is in the universe. O(1). */
  override has(element: T): boolean {
    return this.#indices.has(this.#own(element));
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
    const index = this.#indices.get(this.#own(element));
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

  /** @internal */
  override [RECOGNISER](): Recogniser<T> | undefined {
    return this.#representatives?.recogniser;
  }

  /** @internal */
  override [CONTENT_OF](): unknown {
    return this.#elements;
  }

  #own(element: T): T {
    return this.#representatives ? this.#representatives.of(element) : element;
  }
}

/** The place of the first of `items` that repeats an earlier one, or -1. `universe` is theirs, if it is at hand. */
export function firstRepeat<T>(
  items: readonly T[],
  universe: FiniteUniverse<T> = new FiniteUniverse(items),
): number {
  if (universe.size === items.length) return -1;
  return items.findIndex((item, i) => universe.index(item) !== i);
}
