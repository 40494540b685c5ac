import { PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { LawError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { bag, upTo } from '../../set/test/contract.js';
import { coverPairs, joins, maskLists, meets, within } from './contract.js';

const ordered = (masks: number[]) => new PartiallyOrderedSet(masks, within);
const ascending = (items: number[]) => items.toSorted((a, b) => a - b);
const comparable = (a: number, b: number) => within(a, b) || within(b, a);
const apart = (a: number, b: number) => a === b || !comparable(a, b);
const isAll = (test) => (set: number[]) => set.every((a) => set.every((b) => test(a, b)));
const maximalSets = (masks: number[], test) =>
  ascending(masks)
    .reduce<number[][]>(
      (all, x) => [...all, ...all.map((set) => [...set, x]).filter(isAll(test))],
      [[]],
    )
    .filter((set) => !masks.some((x) => !set.includes(x) && isAll(test)([...set, x])));
const permutations = (items: number[]): number[][] =>
  items.length === 0
    ? [[]]
    : items.flatMap((x) => permutations(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));
const forAll = (check: (masks: number[]) => void, lists = maskLists(12, 6), numRuns = 200) =>
  fc.assert(fc.property(lists, check), { numRuns });

describe('the structure of a poset', () => {
  it('has the chains and antichains of the definition', () => {
    forAll((masks) => {
      const poset = ordered(masks);
      const [chains, antichains] = [maximalSets(masks, comparable), maximalSets(masks, apart)];
      expect(bag(poset.maximalChains())).toEqual(masks.length ? bag(chains) : []);
      expect(bag([...poset.maximalAntichains()].map(ascending))).toEqual(bag(antichains));
      expect([poset.height, poset.width]).toEqual(
        [chains, antichains].map((sets) => Math.max(...sets.map((s) => s.length))),
      );
    });
  });

  it('proves its width by a chain cover and an antichain of one size', () => {
    forAll(
      (masks) => {
        const poset = ordered(masks);
        const [chains, antichain] = [poset.minimumChainCover(), poset.maximumAntichain()];
        expect(bag(chains.flat())).toEqual(bag(masks));
        expect([
          chains.every(isAll(comparable)),
          isAll(apart)(antichain),
          antichain.length,
        ]).toEqual([true, true, chains.length]);
      },
      fc.uniqueArray(fc.noBias(fc.nat(511)), { maxLength: 120, size: 'max' }),
    );
  });

  it('lists each linear extension once', () => {
    forAll(
      (masks) => {
        const extensions = permutations(masks).filter((p) =>
          p.every((a, i) => !p.slice(0, i).some((b) => within(a, b))),
        );
        expect(bag(ordered(masks).linearExtensions())).toEqual(bag(extensions));
      },
      maskLists(6, 4),
      80,
    );
    const wide = PartiallyOrderedSet.fromPairs([], upTo(40));
    expect(() => [...wide.linearExtensions({ limit: 100 })]).toThrow(LimitError);
  });

  it('has a Möbius function that sums to zero on each interval', () => {
    forAll(
      (masks) => {
        const poset = ordered(masks);
        for (const a of masks) {
          const sums = masks.map((b) =>
            masks.filter((x) => within(x, b)).reduce((sum, x) => sum + poset.mobius(a, x), 0n),
          );
          expect(sums.map(Number)).toEqual(masks.map((b) => Number(a === b)));
        }
      },
      maskLists(10, 4),
      50,
    );
    expect(new PartiallyOrderedSet(upTo(31), PartialOrder.divisibility).mobius(1, 30)).toBe(-1n);
  });

  it('gives ranks, or a loop that rules them out', () => {
    forAll((masks) => {
      const poset = ordered(masks);
      const loop = poset.findRankViolation();
      if (!loop)
        return expect(
          coverPairs(masks, within).filter(([a, b]) => poset.rank(b) !== poset.rank(a) + 1),
        ).toEqual([]);
      const steps = loop
        .map((x, i) => [x, loop[(i + 1) % loop.length]] as const)
        .map(([x, y]) => (poset.cover.has([x, y]) ? 1 : poset.cover.has([y, x]) ? -1 : NaN));
      expect(steps.reduce((a, b) => a + b)).toBeGreaterThan(0);
    });
  });

  it('gets the cases right that other tools got wrong', () => {
    const unranked = PartiallyOrderedSet.fromPairs([
      [4, 7],
      [4, 8],
      [5, 11],
      [5, 9],
      [6, 4],
      [6, 9],
      [7, 3],
      [8, 3],
      [9, 7],
      [9, 8],
      [10, 5],
      [11, 4],
    ]);
    expect(unranked.isRanked()).toBe(false);
    expect(() => unranked.rank(4)).toThrow(LawError);
    const small = PartiallyOrderedSet.fromPairs([
      [0, 1],
      [0, 2],
      [1, 3],
    ]);
    expect(small.levels().map(ascending)).toEqual([[0], [1, 2], [3]]);
    expect(small.dual().levels().map(ascending)).toEqual([[2, 3], [1], [0]]);
  });

  it('names a pair that keeps it from being a lattice', () => {
    forAll((inner) => {
      const masks = [...new Set([0, 63, ...inner])];
      const violation = ordered(masks).findLatticeViolation();
      const isLattice = masks.every((a) =>
        masks.every((b) => joins(masks, within, a, b).length === 1),
      );
      expect(violation === undefined).toBe(isLattice);
      if (violation)
        expect(
          { join: joins, meet: meets }[violation.missing](masks, within, ...violation.elements),
        ).not.toHaveLength(1);
    });
  });
});

describe('isomorphism', () => {
  it('is found exactly when there is one', () => {
    const lists = fc.uniqueArray(fc.noBias(fc.nat(7)), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(lists, lists, (a, b) => {
        const keeps = (pairs) =>
          pairs.every(([x, u]) => pairs.every(([y, v]) => within(x, y) === within(u, v)));
        const found = ordered(a).findIsomorphism(ordered(b));
        expect(found ? keeps(found) : false).toBe(
          permutations(b).some((p) => keeps(a.map((x, i) => [x, p[i]]))),
        );
      }),
    );
  });

  it('tells apart crowns that no local count does', () => {
    const crowns = (...sizes: number[]) =>
      PartiallyOrderedSet.fromPairs(
        sizes.flatMap((n, c) =>
          upTo(n).flatMap((i) => [i, (i + 1) % n].map((j) => [`${c}a${i}`, `${c}b${j}`] as const)),
        ),
      );
    expect(
      [crowns(6), crowns(3, 3), crowns(4, 2), crowns(2, 4)].map((other) =>
        crowns(2, 4).isIsomorphicTo(other),
      ),
    ).toEqual([false, false, true, true]);
    expect(
      ordered(upTo(256)).isIsomorphicTo(ordered(upTo(256).map((i) => (i * 77) % 256)).dual()),
    ).toBe(true);
  });
});
