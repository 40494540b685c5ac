import type { Pair } from '@hassekit/relational';
import { FIFOSet, InputError, type SearchOptions } from '@hassekit/set';
import { Meter, requireCount, requireShare, seededRandom } from '@hassekit/set/internal';
import { Lattice } from './lattice/lattice.js';
import { PartiallyOrderedSet } from './partially-ordered-set.js';

const MOST_ELEMENTS = 100_000;

const upTo = (count: number, first = 0): number[] =>
  Array.from({ length: requireCount(count, 'The size') }, (_, i) => first + i);

const meterFor = (options: SearchOptions): Meter =>
  new Meter({ ...options, limit: options.limit ?? MOST_ELEMENTS }, 'elements');

/** Fails at once if a lattice of 2ⁿ elements, or one that is larger, would pass the limit. */
function requireRoom(exponent: number, options: SearchOptions): void {
  meterFor({ ...options, onProgress: undefined }).add(2 ** Math.max(0, exponent));
}

/** All that `uppersOf` leads to from `bottom`. Each element is made once, under its name. */
function grown<S>(
  bottom: S,
  uppersOf: (state: S) => S[],
  nameOf: (state: S) => string,
  options: SearchOptions,
): PartiallyOrderedSet<string> {
  const meter = meterFor(options);
  const states = new Map([[nameOf(bottom), bottom]]);
  const pairs: Pair<string>[] = [];
  meter.count();
  for (const [name, state] of states) {
    for (const upper of uppersOf(state)) {
      const upperName = nameOf(upper);
      if (!states.has(upperName)) meter.count();
      states.set(upperName, upper);
      pairs.push([name, upperName]);
    }
  }
  meter.finish();
  return PartiallyOrderedSet.fromPairs(pairs, states.keys());
}

/** Numbers side by side, with commas only where one may have two digits. */
const spelt = (numbers: readonly number[], most: number): string =>
  numbers.join(most > 9 ? ',' : '');

/** A binary tree: a leaf, or its two halves. */
type Tree = readonly [Tree, Tree] | undefined;

const rotations = (tree: Tree): Tree[] =>
  tree
    ? [
        ...(tree[0] ? [[tree[0][0], [tree[0][1], tree[1]]] as const] : []),
        ...rotations(tree[0]).map((left): Tree => [left, tree[1]]),
        ...rotations(tree[1]).map((right): Tree => [tree[0], right]),
      ]
    : [];
const bracketed = (tree: Tree): string =>
  tree ? `(${bracketed(tree[0])}${bracketed(tree[1])})` : 'x';

/** Elements `a1`, `a2`, … below `b1`, `b2`, …, where `isBelow` says so. */
function twoLevels(
  n: number,
  isBelow: (i: number, j: number) => boolean,
): PartiallyOrderedSet<string> {
  const numbers = upTo(n, 1);
  const pairs = numbers.flatMap((i) =>
    numbers.filter((j) => isBelow(i, j)).map((j): Pair<string> => [`a${i}`, `b${j}`]),
  );
  return PartiallyOrderedSet.fromPairs(
    pairs,
    ['a', 'b'].flatMap((letter) => numbers.map((i) => letter + i)),
  );
}

/** How to draw a random poset. */
export interface RandomPosetOptions {
  /** The chance that a number is put below a greater one. Default: 0.2. */
  readonly probability?: number;
  /** The same seed gives the same poset. Default: 1. */
  readonly seed?: number;
}

/** The posets that have names. Those that grow exponentially stop at 100,000 elements, unless `limit` says otherwise. */
export class StandardPosets {
  private constructor() {}

  /** 0 < 1 < … < n − 1. */
  static chain(n: number): PartiallyOrderedSet<number> {
    return PartiallyOrderedSet.fromPairs(
      upTo(n)
        .slice(1)
        .map((i) => [i - 1, i]),
      upTo(n),
    );
  }

  /** 0 to n − 1, no two of them comparable. */
  static antichain(n: number): PartiallyOrderedSet<number> {
    return PartiallyOrderedSet.fromPairs([], upTo(n));
  }

  /** The subsets of n things, as bit masks. */
  static boolean(n: number, options: SearchOptions = {}): Lattice<number> {
    meterFor(options).add(2 ** requireCount(n, 'The size'));
    const pairs = upTo(2 ** n).flatMap((mask) =>
      upTo(n).map((bit): Pair<number> => [mask, mask | (1 << bit)]),
    );
    return Lattice.fromPoset(PartiallyOrderedSet.fromPairs(pairs, [0]));
  }

  /** The divisors of n, by divisibility. O(√n). */
  static divisors(n: number): Lattice<number> {
    if (!Number.isSafeInteger(n) || n < 1)
      throw new InputError(`Divisors are of a whole number from 1 up, not ${n}.`);
    const divisors = new FIFOSet<number>();
    for (let d = 1; d * d <= n; d++) if (n % d === 0) divisors.add(d).add(n / d);
    return Lattice.fromPoset(
      new PartiallyOrderedSet(
        [...divisors].sort((a, b) => a - b),
        (a, b) => b % a === 0,
      ),
    );
  }

  /** Mₙ: 0 below each of 1 to n, and those below n + 1. Default: M₃. */
  static diamond(n = 3): Lattice<number> {
    return Lattice.fromPoset(
      PartiallyOrderedSet.fromPairs([
        [0, n + 1],
        ...upTo(n, 1).flatMap((i): Pair<number>[] => [
          [0, i],
          [i, n + 1],
        ]),
      ]),
    );
  }

  /** N₅: 0 < 1 < 4, and 0 < 2 < 3 < 4. */
  static pentagon(): Lattice<number> {
    return Lattice.fromPoset(
      PartiallyOrderedSet.fromPairs([
        [0, 1],
        [1, 4],
        [0, 2],
        [2, 3],
        [3, 4],
      ]),
    );
  }

  /** The partitions of 1 to n, such as `13|2`, the finest lowest. */
  static partitions(n: number, options: SearchOptions = {}): Lattice<string> {
    requireRoom(requireCount(n, 'The size') - 1, options);
    const merges = (blocks: number[][]): number[][][] =>
      blocks.flatMap((first, i) =>
        blocks.slice(i + 1).map((second) =>
          blocks
            .with(
              i,
              [...first, ...second].sort((a, b) => a - b),
            )
            .filter((block) => block !== second),
        ),
      );
    return Lattice.fromPoset(
      grown(
        upTo(n, 1).map((i) => [i]),
        merges,
        (blocks) => blocks.map((block) => spelt(block, n)).join('|'),
        options,
      ),
    );
  }

  /** The ways to put n pairs of brackets, such as `((xx)x)`, ordered by moving them to the right. */
  static tamari(n: number, options: SearchOptions = {}): Lattice<string> {
    requireRoom(requireCount(n, 'The size') - 1, options);
    return Lattice.fromPoset(
      grown(
        upTo(n).reduce<Tree>((tree) => [tree, undefined], undefined),
        rotations,
        bracketed,
        options,
      ),
    );
  }

  /** The partitions of the numbers up to n, such as `[2,1]`, by the inclusion of their diagrams. */
  static young(n: number, options: SearchOptions = {}): PartiallyOrderedSet<string> {
    requireCount(n, 'The size');
    const larger = (rows: number[]): number[][] =>
      rows.reduce((sum, row) => sum + row, 0) === n
        ? []
        : [
            ...rows.flatMap((row, i) =>
              i === 0 || row < rows[i - 1] ? [rows.with(i, row + 1)] : [],
            ),
            [...rows, 1],
          ];
    return grown([], larger, (rows) => `[${rows.join()}]`, options);
  }

  /** The permutations of 1 to n, such as `132`, ordered by swapping neighbours out of their order. */
  static weakOrder(n: number, options: SearchOptions = {}): Lattice<string> {
    requireRoom(requireCount(n, 'The size') - 1, options);
    const swaps = (list: number[]): number[][] =>
      list.flatMap((item, i) =>
        item < list[i + 1] ? [list.with(i, list[i + 1]).with(i + 1, item)] : [],
      );
    return Lattice.fromPoset(grown(upTo(n, 1), swaps, (list) => spelt(list, n), options));
  }

  /** The zigzag 0 < 1 > 2 < … of n elements. */
  static fence(n: number): PartiallyOrderedSet<number> {
    return PartiallyOrderedSet.fromPairs(
      upTo(n)
        .slice(1)
        .map((i) => (i % 2 ? [i - 1, i] : [i, i - 1])),
      upTo(n),
    );
  }

  /** A zigzag of 2n elements that closes on itself: each `a` is below its own `b` and the next. */
  static crown(n: number): PartiallyOrderedSet<string> {
    return twoLevels(n, (i, j) => j === i || j === (i % n) + 1);
  }

  /** Each of n elements `a` is below each `b` but its own. From n = 2, its dimension is n. */
  static standardExample(n: number): PartiallyOrderedSet<string> {
    return twoLevels(n, (i, j) => i !== j);
  }

  /** 0 to n − 1, where each is put below each greater one with this `probability`. O(n²). */
  static random(
    n: number,
    { probability = 0.2, seed = 1 }: RandomPosetOptions = {},
  ): PartiallyOrderedSet<number> {
    const random = seededRandom(requireCount(seed, 'seed'));
    requireShare(probability, 'probability');
    return PartiallyOrderedSet.fromPairs(
      upTo(n).flatMap((j) =>
        upTo(j)
          .filter(() => random() < probability)
          .map((i): Pair<number> => [i, j]),
      ),
      upTo(n),
    );
  }
}
