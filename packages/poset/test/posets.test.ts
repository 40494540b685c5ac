import {
  AbstractPartiallyOrderedSet,
  bottom,
  CoveringRelation,
  lowerLimit,
  PartiallyOrderedSet,
  PartialOrder,
  top,
  upperLimit,
} from '@hassekit/poset';
import { FIFOSet, InputError, LawError, MissingElementError } from '@hassekit/set';
import fc from 'fast-check';
import { bag, describeMutableSet, upTo } from '../../set/test/contract.js';
import { coverPairs, expectPoset, maskLists, within } from './contract.js';

const sorted = (items: Iterable<number>) => [...items].sort((a, b) => a - b);
const ordered = (masks: number[]) => new PartiallyOrderedSet(masks, within);
const fromCovers = (masks: number[]) =>
  PartiallyOrderedSet.fromCovers(coverPairs(masks, within) as any, masks);
const witnessOf = (action: () => unknown) => {
  try {
    return action();
  } catch (error) {
    return error instanceof LawError ? error.witness : error;
  }
};

class Minimal extends AbstractPartiallyOrderedSet<number> {
  constructor(readonly masks: number[]) {
    super();
  }
  [Symbol.iterator]() {
    return this.masks.values();
  }
  isLessOrEqual(a: number, b: number) {
    return within(a, b);
  }
  push(mask: number) {
    this.masks.push(mask);
    this.invalidate();
  }
}

describeMutableSet('PartiallyOrderedSet', ordered);
describeMutableSet(
  'the domain of a CoveringRelation',
  (masks) => new CoveringRelation(masks, within).domain,
);

describe('the contract of a poset', () => {
  it.each([
    ['from an order', ordered],
    ['from covers', fromCovers],
    ['from pairs', (masks) => PartiallyOrderedSet.fromPairs(ordered(masks).order)],
    ['a minimal subclass', (masks) => new Minimal(masks)],
    ['a dual', (masks) => new PartiallyOrderedSet(masks, PartialOrder.from(within).dual()).dual()],
    ['a subposet', (masks) => ordered(upTo(32)).subposet(masks)],
  ])('holds %s', (_, make) => {
    fc.assert(
      fc.property(maskLists(), (masks) => expectPoset(make(masks), masks, within)),
      { numRuns: 40 },
    );
  });

  it('holds for filters, ideals and intervals, which follow changes', () => {
    fc.assert(
      fc.property(maskLists(12), (masks) => {
        const poset = ordered([1, 27]);
        const views = [poset.filter(1), poset.ideal(27), poset.interval(1, 27)];
        const all = [...poset.extend(masks)];
        [(x) => within(1, x), (x) => within(x, 27), (x) => within(1, x) && within(x, 27)].forEach(
          (test, i) => expectPoset(views[i], all.filter(test), within),
        );
      }),
      { numRuns: 20 },
    );
  });

  it('holds for products', () => {
    fc.assert(
      fc.property(maskLists(3), maskLists(3), (a, b) => {
        const product = ordered(a).product(ordered(b));
        expect(bag(product)).toEqual(bag(a.flatMap((x) => b.map((y) => [x, y]))));
        expectPoset(product, [...product], PartialOrder.product(within, within).isLessOrEqual);
      }),
      { numRuns: 20 },
    );
  });
});

describe('PartiallyOrderedSet', () => {
  it('orders the divisors of the example', () => {
    const poset = new PartiallyOrderedSet([210, 1155, 105, 15, 5, 7], PartialOrder.divisibility);
    expect([...poset]).toEqual([210, 1155, 105, 15, 7, 5]);
    expect([poset.domain.size, poset.domain.has(210), poset.domain.has(211)]).toEqual([
      6,
      true,
      false,
    ]);
    expect(
      [poset.top, poset.bottom, poset.filter(105).domain, poset.ideal(105).domain].map(sorted),
    ).toEqual([
      [210, 1155],
      [5, 7],
      [105, 210, 1155],
      [5, 7, 15, 105],
    ]);
    expect(
      [
        poset.cover.successors(105),
        poset.successors(105),
        poset.cover.predecessors(105),
        poset.predecessors(105),
      ].map(sorted),
    ).toEqual([
      [210, 1155],
      [105, 210, 1155],
      [7, 15],
      [5, 7, 15, 105],
    ]);
    expect(sorted(poset.extend([13]))).toEqual([5, 7, 13, 15, 105, 210, 1155]);
    expect(sorted(poset.lowerLimit(21))).toEqual([105, 210, 1155]);
    expect([...poset.cover.reversedNeighbourhoods()].map((n) => n.element)).toEqual(
      [...poset].reverse(),
    );
    expect(() => poset.filter(4)).toThrow(MissingElementError);
    expect(() => poset.interval(7, 15)).toThrow(LawError);
  });

  it('keeps its covers through random edits, and its copies and subposets as they were', () => {
    fc.assert(
      fc.property(
        maskLists(12),
        fc.array(fc.noBias(fc.nat(31)), { maxLength: 40 }),
        (masks, toggles) => {
          const [poset, explicit, model] = [ordered(masks), fromCovers(masks), new Set(masks)];
          const [copy, part] = [poset.copy(), poset.subposet(masks)];
          for (const mask of toggles) {
            if (model.delete(mask)) poset.delete(mask);
            else for (const set of [model, poset]) set.add(mask);
            explicit.delete(mask);
            expect(bag(poset.cover)).toEqual(bag(coverPairs([...model], within)));
          }
          expect(bag(explicit.cover)).toEqual(
            bag(
              coverPairs(
                masks.filter((m) => !toggles.includes(m)),
                within,
              ),
            ),
          );
          expect([bag(copy.cover), bag(part.cover)]).toEqual(
            [0, 1].map(() => bag(coverPairs(masks, within))),
          );
        },
      ),
    );
  });

  it('is as it was after a comparison throws, whichever does', () => {
    fc.assert(
      fc.property(maskLists(10), maskLists(6), fc.nat(60), (masks, more, budget) => {
        let left = Infinity;
        const poset = new PartiallyOrderedSet(masks, (a, b) => {
          if (left-- <= 0) throw new Error('refused');
          return within(a, b);
        });
        const sides = () =>
          Array.from(poset, (mask) => [
            poset.cover.predecessors(mask),
            poset.cover.successors(mask),
          ]);
        const state = () =>
          [poset, poset.cover, poset.top, poset.bottom, ...sides().flat()].map((set) => [...set]);
        left = budget;
        for (const change of [
          () => poset.delete(masks[0]),
          () => poset.extend(more),
          () => poset.add(31),
        ]) {
          const before = state();
          if (witnessOf(change) instanceof Error) expect(state()).toEqual(before);
        }
        expect(bag(poset.cover)).toEqual(bag(coverPairs([...poset], within)));
      }),
    );
  });

  it('finds arrays, native sets and records by the order', () => {
    const points = new PartiallyOrderedSet(
      [
        [1, 2],
        [2, 1],
        [1, 2],
        [3, 3],
      ],
      PartialOrder.product(),
    );
    expect([
      points.size,
      points.has([2, 1]),
      points.has([2, 2]),
      points.delete([3, 3]),
      points.top.size,
    ]).toEqual([3, true, false, true, 2]);
    expect([...points.intersection([[1, 2]])]).toEqual([[1, 2]]);
    expect(new PartiallyOrderedSet([new Set([1]), new FIFOSet([1, 2])]).maximum?.size).toBe(2);
    expect(
      new PartiallyOrderedSet(
        [{ n: 1 }],
        PartialOrder.byKey((x: any) => x.n),
      ).has({ n: 1 }),
    ).toBe(true);
  });

  it('takes elements that compare themselves', () => {
    const factor = (n: number) => ({ n, isLessOrEqual: (other) => other.n % n === 0 });
    expect(new PartiallyOrderedSet([5, 10, 11].map(factor)).cover.size).toBe(1);
    expect(() => new PartiallyOrderedSet([1, 2])).toThrow('needs an order');
  });

  it('refuses what is no order, with a witness', () => {
    expect(witnessOf(() => new PartiallyOrderedSet([1], (a, b) => a < b))).toEqual([1]);
    expect(witnessOf(() => new PartiallyOrderedSet([2, -2], (a, b) => b % a === 0))).toEqual([
      2, -2,
    ]);
    expect(() =>
      PartiallyOrderedSet.fromPairs([
        ['z', 'a'],
        ['a', 'b'],
        ['b', 'c'],
        ['c', 'a'],
      ]),
    ).toThrow('"a" < "b" < "c" < "a"');
    expect(
      witnessOf(() =>
        PartiallyOrderedSet.fromCovers([
          [1, 2],
          [2, 3],
          [1, 3],
        ]),
      ),
    ).toEqual([1, 3]);
  });

  it('holds a chain of 100,000 elements', () => {
    const chain = PartiallyOrderedSet.fromCovers(upTo(99_999).map((i) => [i, i + 1]));
    expect([
      chain.height,
      chain.width,
      chain.rank(99_999),
      chain.isLattice(),
      chain.isLessOrEqual(0, 99_999),
    ]).toEqual([100_000, 1, 99_999, true, true]);
    expect([
      chain.filter(1).size,
      [...chain.maximalChains()].length,
      [...chain.linearExtensions()].length,
    ]).toEqual([99_999, 1, 1]);
    expect([
      chain.mobius(0, 99_999),
      chain.isIsomorphicTo(chain.dual()),
      chain.delete(5),
      chain.cover.has([4, 6]),
    ]).toEqual([0n, true, true, true]);
  });
});

it('a subclass can change', () => {
  const poset = new Minimal([1, 2]);
  expect(poset.maximum).toBeUndefined();
  poset.push(3);
  expect(poset.maximum).toBe(3);
});

describe('orders', () => {
  it('compare', () => {
    expect(
      [
        [5, 10],
        [10, 5],
        [5, 5n],
        [5, 11],
        [3, 0],
        [0, 3],
      ].map(([a, b]) => PartialOrder.divisibility.compare(a, b)),
    ).toEqual(['less', 'greater', 'equal', 'incomparable', 'less', 'greater']);
    expect(PartialOrder.inclusion.compare([1, 2], new Set([2, 1, 3]))).toBe('less');
    expect(() => PartialOrder.divisibility.compare(1.5, 3)).toThrow(InputError);
    expect(() => PartialOrder.product().compare([1], [1, 2])).toThrow(InputError);
  });

  it('pick from any iterable', () => {
    const sets = (...lists: number[][]) => lists.map((list) => new Set(list));
    const values = sets([1, 2, 3], [1, 2, 3, 4], [2, 3, 4, 5]);
    expect([top(values), bottom(values)]).toEqual([values.slice(1), [values[0], values[2]]]);
    const small = sets([1, 2], [1, 2, 3], [2, 3]);
    expect([lowerLimit(small, new Set([2, 3])), upperLimit(small, new Set([2, 3]))]).toEqual([
      small.slice(1),
      small.slice(2),
    ]);
    expect(lowerLimit(small, new Set([2, 3]), undefined, { strict: true })).toEqual([small[1]]);
    expect(
      top(
        ['ab', 'c', 'de'],
        PartialOrder.byKey((word: string) => word.length),
      ),
    ).toEqual(['ab', 'de']);
  });
});
