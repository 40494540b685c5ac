import { FiniteUniverse, InputError, MissingElementError } from '@hassekit/set';
import {
  firstRepeat,
  INSPECT,
  type InspectArguments,
  inspectItems,
  quote,
  requireEntries,
  requireFunction,
  requireIterable,
  type Sorted,
} from '@hassekit/set/internal';

export const SOME: unique symbol = Symbol('some');

const wholes = new WeakSet<readonly unknown[]>();

/** Whether a description or a strategy has been given a whole population. */
export const isWholePopulation = (individuals: readonly unknown[]): boolean =>
  wholes.has(individuals);

/**
 * Individuals of any type, each under a key. It is immutable, and the individuals must not change.
 *
 * @typeParam K - The type of the keys, which extents hold.
 * @typeParam I - The type of the individuals, which predicates test.
 */
export class Population<K = string, I = unknown> implements Iterable<[K, I]> {
  /** The keys. */
  readonly keys: FiniteUniverse<K>;
  /** The individuals, in the order of their keys. */
  readonly individuals: readonly I[];

  /** From a record, or from `[key, individual]` entries such as those of a `Map`. No key may repeat. */
  constructor(entries: Iterable<readonly [K, I]> | Readonly<Record<string, I>>) {
    const all = requireEntries(entries, 'A population') as [K, I][];
    const keys = all.map(([key]) => key);
    this.keys = new FiniteUniverse(keys);
    const repeat = firstRepeat(keys, this.keys);
    if (repeat >= 0) throw new InputError(`The key ${quote(keys[repeat])} is given twice.`);
    this.individuals = Object.freeze(all.map(([, individual]) => individual));
    wholes.add(this.individuals);
  }

  /** The population of `individuals`, each under the key that `keyOf` gives; by default, its place from 0. */
  static from<I, K = number>(
    individuals: Iterable<I>,
    keyOf: (individual: I, index: number) => K = (_, index) => index as K,
  ): Population<K, I> {
    requireFunction(keyOf, 'The key');
    return new Population(
      Array.from(
        requireIterable(individuals, 'The individuals'),
        (one, i) => [keyOf(one, i), one] as const,
      ),
    );
  }

  /** The number of individuals. O(1). */
  get size(): number {
    return this.keys.size;
  }

  /** The individual under `key`, which must be there. O(1). */
  get(key: K): I {
    if (!this.keys.has(key)) throw new MissingElementError(key, 'the population');
    return this.individuals[this.keys.index(key)];
  }

  /** The `[key, individual]` entries. */
  [Symbol.iterator](): Iterator<[K, I]> {
    return Array.from(this.keys, (key, i): [K, I] => [key, this.individuals[i]]).values();
  }

  /** @internal The individuals with these numbers. */
  [SOME](numbers: Sorted): readonly I[] {
    return numbers.length === this.size
      ? this.individuals
      : Object.freeze(Array.from(numbers, (i) => this.individuals[i]));
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectItems(this, ...how);
  }
}
