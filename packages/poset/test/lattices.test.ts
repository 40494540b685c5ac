import { ConceptLattice } from '@hassekit/concepts';
import { AbstractLattice, Lattice, PartiallyOrderedSet, PartialOrder } from '@hassekit/poset';
import { LawError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { contextFrom, tables } from '../../concepts/test/model.js';
import { bag, upTo } from '../../set/test/contract.js';
import { coverPairs, expectLattice, joins, latticeMasks, maskLists, within } from './contract.js';

const fromMasks = (masks: number[]) => Lattice.fromPoset(new PartiallyOrderedSet(masks, within));
const BITS = { meet: (a: number, b: number) => a & b, join: (a: number, b: number) => a | b };
function closed(items: number[], { meet, join }): number[] {
  const all = [
    ...new Set([...items, ...items.flatMap((a) => items.flatMap((b) => [meet(a, b), join(a, b)]))]),
  ];
  return all.length === items.length ? all : closed(all, { meet, join });
}
const operationsOf = (masks: number[]) => ({
  meet: BITS.meet,
  join: (a, b) => joins(masks, within, a, b)[0],
});

class Minimal extends AbstractLattice<number> {
  constructor(readonly masks: number[]) {
    super();
  }
  [Symbol.iterator]() {
    return this.masks.values();
  }
  isLessOrEqual(a: number, b: number) {
    return within(a, b);
  }
}

describe('the contract of a lattice', () => {
  it.each([
    ['from a poset', fromMasks],
    ['from operations', (masks) => new Lattice(masks, operationsOf(masks))],
    ['a minimal subclass', (masks) => new Minimal(masks)],
    ['a dual', (masks) => fromMasks(masks).dual().dual()],
    ['an ideal', (masks) => fromMasks([...masks, 31]).ideal(15)],
  ])('holds %s', (_, make) => {
    fc.assert(
      fc.property(latticeMasks, (masks) => expectLattice(make(masks), masks, within)),
      { numRuns: 25 },
    );
  });

  it('holds for concept lattices', () => {
    fc.assert(
      fc.property(tables(4, 4), fc.nat(2), (table, minSupport) => {
        const lattice = ConceptLattice.fromContext(contextFrom(table), { minSupport });
        expectLattice(lattice, [...lattice], (a, b) => a.isSubsetOf(b));
      }),
      { numRuns: 25 },
    );
  });
});

describe('the laws', () => {
  it('fail with a true witness, exactly when the definition fails', () => {
    fc.assert(
      fc.property(latticeMasks, (masks) => {
        const lattice = fromMasks(masks);
        const { meet, join } = operationsOf(masks);
        const pairs = new Set(bag(coverPairs(masks, within)));
        const covers = (upper, lower) => pairs.has(JSON.stringify([lower, upper]));
        const least = Math.min(...masks);
        const triples = masks.flatMap((x) => masks.flatMap((y) => masks.map((z) => [x, y, z])));
        for (const [holds, witness, breaks] of [
          [
            lattice.isDistributive(),
            lattice.findDistributivityViolation(),
            ([x, y, z]) => meet(x, join(y, z)) !== join(meet(x, y), meet(x, z)),
          ],
          [
            lattice.isModular(),
            lattice.findModularityViolation(),
            ([x, y, z]) => within(x, z) && join(x, meet(y, z)) !== meet(join(x, y), z),
          ],
          [
            lattice.isSemimodular(),
            lattice.findSemimodularityViolation(),
            ([x, y]) => covers(x, meet(x, y)) && !covers(join(x, y), y),
          ],
          [
            lattice.isAtomistic(),
            lattice.findAtomisticViolation(),
            ([x]) =>
              masks.filter((a) => covers(a, least) && within(a, x)).reduce(join, least) !== x,
          ],
          [
            lattice.isComplemented(),
            lattice.findComplementViolation(),
            ([x]) => !masks.some((y) => meet(x, y) === least && join(x, y) === 15),
          ],
        ] as any) {
          expect([holds, witness ? breaks(witness) : false]).toEqual([
            !triples.some(breaks),
            !holds,
          ]);
        }
        expect(lattice.isAtomic()).toBe(true);
      }),
      { numRuns: 400 },
    );
  });

  it('are decided for 10,240 elements', () => {
    const [diamond, two] = [fromMasks([0, 1, 2, 4, 7]), fromMasks([0, 1])];
    const large = upTo(11).reduce<AbstractLattice<any>>((lattice) => lattice.product(two), diamond);
    expect([
      large.size,
      large.isLattice(),
      large.isDistributive(),
      large.isModular(),
      large.isComplemented(),
    ]).toEqual([10_240, true, false, true, true]);
  });
});

describe('generating', () => {
  it('closes under meet and join together', () => {
    expect(new Lattice([0b0011, 0b0110, 0b1000], BITS).size).toBe(10);
    fc.assert(
      fc.property(maskLists(4, 6), maskLists(2, 6), (first, more) => {
        const lattice = new Lattice([5, ...first], BITS);
        const copy = lattice.copy();
        expect(bag(lattice.extend(more))).toEqual(
          bag(closed([...new Set([5, ...first, ...more])], BITS)),
        );
        expect(bag(copy)).toEqual(bag(closed([...new Set([5, ...first])], BITS)));
      }),
      { numRuns: 60 },
    );
  });

  it('gives sublattices', () => {
    fc.assert(
      fc.property(
        latticeMasks.chain((masks) =>
          fc.tuple(fc.constant(masks), fc.subarray(masks, { minLength: 1 })),
        ),
        ([masks, some]) => {
          expect(bag(fromMasks(masks).sublattice(some).cover)).toEqual(
            bag(coverPairs(closed(some, operationsOf(masks)), within)),
          );
        },
      ),
    );
  });

  it('takes arrays and native sets that the operations make afresh', () => {
    const points = new Lattice(
      [
        [1, 3],
        [2, 0],
      ],
      {
        meet: (a, b) => a.map((x, i) => Math.min(x, b[i])),
        join: (a, b) => a.map((x, i) => Math.max(x, b[i])),
      },
    );
    expect([points.size, points.join([1, 3], [2, 0])]).toEqual([4, [2, 3]]);
    const sets = new Lattice([new Set('ab'), new Set('bc')], {
      meet: (a, b) => new Set([...a].filter((x) => b.has(x))),
      join: (a, b) => new Set([...a, ...b]),
    });
    expect(sets.minimum).toEqual(new Set('b'));
  });

  it('changes nothing when it fails', () => {
    const lattice = new Lattice([1, 2], BITS);
    expect(() => lattice.extend([4, 8, 16], { limit: 20 })).toThrow(LimitError);
    const divisors = Lattice.fromPoset(
      new PartiallyOrderedSet([1, 2, 3, 12, 36], PartialOrder.divisibility),
    );
    expect(() => divisors.extend([18])).toThrow(/[23] and [23] have no join/);
    expect([lattice.size, divisors.size, divisors.extend([6, 18]).join(2, 3)]).toEqual([4, 5, 6]);
  });

  it('refuses what is no lattice', () => {
    for (const make of [
      () => fromMasks([1, 2]),
      () => fromMasks([]),
      () => new Minimal([1, 2]).size,
      () => new Lattice([], BITS),
    ])
      expect(make).toThrow(LawError);
  });
});
