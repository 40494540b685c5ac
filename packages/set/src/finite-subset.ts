import { AbstractFiniteSet } from './abstract-finite-set.js';
import { requireIterable } from './arguments.js';
import { InputError } from './errors.js';
import { FiniteUniverse } from './finite-universe.js';
import { indicesIn } from './indexed-set.js';
import {
  allBits,
  areBitsWithin,
  type Bits,
  bitsOf,
  countBits,
  hasBit,
  listBits,
  setBit,
} from './indices/bits.js';
import { quote } from './printing.js';
import { RECOGNISER, type Recogniser } from './recognition.js';

type Own<S extends AbstractFiniteSet<unknown>> = ReturnType<S['fromIterable']>;

/**
 * An immutable subset of a {@link FiniteUniverse}, held as one bit for each element of that. Between
 * two subsets of one universe, every set operation works on 32 elements at a time.
 */
export class FiniteSubSet<T> extends AbstractFiniteSet<T> {
  /** The universe that this is a subset of. */
  readonly universe: FiniteUniverse<T>;
  #bits: Bits;
  #size: number | undefined;

  /** @throws {@link MissingElementError} if one of `elements` is not in `universe`. */
  constructor(universe: FiniteUniverse<T>, elements: Iterable<T> = []) {
    super();
    if (!(universe instanceof FiniteUniverse)) {
      throw new InputError(`A FiniteSubSet needs a FiniteUniverse, not ${quote(universe)}.`);
    }
    this.universe = universe;
    this.#bits = bitsOf(universe.size, indicesIn(universe, elements));
  }

  /** The subset with the given `intervals`. O(size). */
  static fromIntervals<T>(
    universe: FiniteUniverse<T>,
    intervals: Iterable<number>,
  ): FiniteSubSet<T> {
    const subset = new FiniteSubSet(universe);
    const bounds = [...requireIterable(intervals, 'The intervals')];
    const fits = (bound: number, i: number): boolean =>
      Number.isInteger(bound) && bound >= (bounds[i - 1] ?? 0) && bound <= universe.size;
    if (bounds.length % 2 !== 0 || !bounds.every(fits)) {
      throw new InputError(
        `Intervals are ascending pairs of bounds from 0 to ${universe.size}, not ${quote(bounds)}.`,
      );
    }
    for (let i = 0; i < bounds.length; i += 2) {
      for (let index = bounds[i]; index < bounds[i + 1]; index++) setBit(subset.#bits, index);
    }
    return subset;
  }

  /** The number of elements. Counted once, by words. */
  override get size(): number {
    return (this.#size ??= countBits(this.#bits));
  }

  /**
   * The runs of consecutive elements: the number of each run's first, then of the one after its
   * last. In the universe `abcdef`, the subset `abde` has `[0, 2, 3, 5]`. O(size).
   */
  get intervals(): number[] {
    const bounds: number[] = [];
    for (const index of listBits(this.#bits)) {
      if (bounds.at(-1) === index) bounds[bounds.length - 1]++;
      else bounds.push(index, index + 1);
    }
    return bounds;
  }

  /** Whether `element` is in the subset. O(1). */
  override has(element: T): boolean {
    return this.universe.has(element) && hasBit(this.#bits, this.universe.index(element));
  }

  /** The elements, in the order of the universe. */
  *[Symbol.iterator](): Iterator<T> {
    for (const index of listBits(this.#bits)) yield this.universe.at(index) as T;
  }

  /** The subset of the same universe that holds `elements`. */
  override fromIterable(elements: Iterable<T>): FiniteSubSet<T> {
    return new FiniteSubSet(this.universe, elements);
  }

  /** The elements of the universe that are not in this subset. */
  complement(): Own<this> {
    return this.#combine(allBits(this.universe.size), (own, all) => all & ~own);
  }

  /** The elements of either set. All of `other` must be in the universe. */
  override union(other: Iterable<T>): Own<this> {
    return this.#isSibling(other)
      ? this.#combine(other.#bits, (a, b) => a | b)
      : super.union(other);
  }

  /** The elements of both sets. */
  override intersection(other: Iterable<T>): Own<this> {
    return this.#isSibling(other)
      ? this.#combine(other.#bits, (a, b) => a & b)
      : super.intersection(other);
  }

  /** The elements of this set that are not in `other`. */
  override difference(other: Iterable<T>): Own<this> {
    return this.#isSibling(other)
      ? this.#combine(other.#bits, (a, b) => a & ~b)
      : super.difference(other);
  }

  /** The elements of just one of the sets. All of `other` must be in the universe. */
  override symmetricDifference(other: Iterable<T>): Own<this> {
    return this.#isSibling(other)
      ? this.#combine(other.#bits, (a, b) => a ^ b)
      : super.symmetricDifference(other);
  }

  /** Whether `other` has every element of this set. */
  override isSubsetOf(other: Iterable<T>): boolean {
    return this.#isSibling(other)
      ? areBitsWithin(this.#bits, other.#bits)
      : super.isSubsetOf(other);
  }

  /** Whether this set has every element of `other`. */
  override isSupersetOf(other: Iterable<T>): boolean {
    return this.#isSibling(other)
      ? areBitsWithin(other.#bits, this.#bits)
      : super.isSupersetOf(other);
  }

  /** Whether the two sets share no element. */
  override isDisjointFrom(other: Iterable<T>): boolean {
    if (!this.#isSibling(other)) return super.isDisjointFrom(other);
    return this.#bits.every((word, w) => (word & other.#bits[w]) === 0);
  }

  /** Whether `other` is one of our sets with the same elements. */
  override equals(other: unknown): boolean {
    if (!this.#isSibling(other)) return super.equals(other);
    return this.#bits.every((word, w) => word === other.#bits[w]);
  }

  /** @internal */
  override [RECOGNISER](): Recogniser<T> | undefined {
    return this.universe[RECOGNISER]();
  }

  #isSibling(other: unknown): other is FiniteSubSet<T> {
    return other instanceof FiniteSubSet && other.universe === this.universe;
  }

  #combine(other: Bits, operation: (own: number, other: number) => number): Own<this> {
    const bits = this.#bits.map((word, w) => operation(word, other[w]));
    const result = new FiniteSubSet(this.universe);
    result.#bits = bits;
    const hasOwnKind = this.fromIterable !== FiniteSubSet.prototype.fromIterable;
    return (hasOwnKind ? this.fromIterable(result) : result) as Own<this>;
  }
}
