import { AbstractClosure, ConceptLattice, FormalContext, MooreFamily } from '@hassekit/concepts';
import { PartiallyOrderedSet } from '@hassekit/poset';
import { InputError, LawError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { expectLattice, maskLists, within } from '../../poset/test/contract.js';
import { bag } from '../../set/test/contract.js';
import {
  closureOf,
  contextFrom,
  extentOf,
  intentOf,
  isWithin,
  keyOf,
  subsets,
  tables,
  upTo,
} from './model.js';

const intervals = AbstractClosure.from(upTo(6), (xs) =>
  upTo(6).filter((x) => x >= Math.min(...xs) && x <= Math.max(...xs)),
);
const byMembers = (pairs) =>
  Object.fromEntries(
    Array.from(pairs, ([set, value]: any) => [
      [...set].join(''),
      typeof value === 'bigint' ? value : Number(value.toFixed(3)),
    ]),
  );

describe('MooreFamily', () => {
  const family = new MooreFamily(intervals).extend([
    intervals.close([1, 2, 3]),
    intervals.close([2, 3, 4]),
  ]);
  const figures = (...values) =>
    Object.fromEntries(['23', '234', '123', '1234', '012345'].map((key, i) => [key, values[i]]));

  it('has the measures of the five intervals', () => {
    expect(byMembers(family.parts())).toEqual(figures(4n, 4n, 4n, 4n, 48n));
    expect([...family.probabilities()].map(([, p]) => p)).toEqual([
      0.75, 0.0625, 0.0625, 0.0625, 0.0625,
    ]);
    expect(byMembers(family.information())).toEqual(figures(4, 4, 4, 4, 0.415));
    expect(byMembers(family.stabilities())).toEqual(figures(1, 0.5, 0.5, 0.25, 0.75));
    expect(byMembers(family.logarithmicStabilities())).toEqual(
      figures(1, 0.226, 0.226, 0.075, 0.319),
    );
    const { globalEntropy, globalInformation, globalLogarithmicStability, globalStability } =
      family;
    expect(
      [globalEntropy, globalInformation, globalLogarithmicStability, globalStability].map((x) =>
        x.toFixed(3),
      ),
    ).toEqual(['1.311', '7.868', '0.335', '0.703']);
  });

  it('is a lattice closed under the meets and joins of its closure, with κ by its own members', () => {
    fc.assert(
      fc.property(fc.array(fc.subarray(upTo(6)), { maxLength: 3 }), (seeds) => {
        const grown = new MooreFamily(intervals).extend(seeds.map((seed) => intervals.close(seed)));
        const members = [...grown];
        expectLattice(grown, members, (a, b) => a.isSubsetOf(b));
        expect(
          members.every((a) => members.every((b) => grown.has(a.meet(b)) && grown.has(a.join(b)))),
        ).toBe(true);
        const least = subsets(upTo(6)).map((set) =>
          members.findLastIndex((member) => member.isSupersetOf(set)),
        );
        expect([...grown.parts()].map(([, k]) => Number(k))).toEqual(
          members.map((_, i) => least.filter((j) => j === i).length),
        );
      }),
      { numRuns: 30 },
    );
  });

  it('gives members by number or by mask', () => {
    expect([family.at(-1), family.at(5), family.index(intervals.close([1, 4]))]).toEqual([
      family.minimum,
      undefined,
      1,
    ]);
    expect(family.select([true, false, false, false, true])).toEqual(family.select([0, 4]));
    expect(() => family.select([true])).toThrow(InputError);
  });

  it('stays as it was after a failure, and apart from its copy', () => {
    const copy = family.copy();
    expect(() =>
      copy.extend([intervals.close([0]), AbstractClosure.from(upTo(6), (xs) => xs).close([1])]),
    ).toThrow('another closure');
    expect(() => copy.extend([intervals.close([0])], { limit: 5 })).toThrow(LimitError);
    expect([copy.size, copy.extend([intervals.close([2])]).size, family.size]).toEqual([5, 6, 5]);
  });

  it('refuses what is no closure operator', () => {
    expect(() => AbstractClosure.from([1, 2], () => []).close([1])).toThrow(LawError);
    expect(() => AbstractClosure.from([1, 2], () => [1, 3]).close([1])).toThrow(
      '3 is not in the universe',
    );
    const creeping = AbstractClosure.from(upTo(4), (xs) => [...xs, Math.min(3, xs.length)]);
    expect(() => new MooreFamily(creeping).extend([creeping.close([0])])).toThrow(LawError);
  });
});

describe('the measures of concepts', () => {
  it('count the subsets that close to each, also on a cut lattice', () => {
    fc.assert(
      fc.property(tables(9, 7), fc.nat(3), (table, minSupport) => {
        const closures = subsets(upTo(table.rows.length)).map((set) => keyOf(intentOf(table, set)));
        const lattice = ConceptLattice.fromContext(contextFrom(table), { minSupport });
        for (const [concept, parts] of lattice.parts()) {
          expect(Number(parts)).toBe(
            closures.filter((key) => key === keyOf(concept.intent)).length,
          );
          expect(lattice.separation(concept)).toBe(
            table.rows.filter((row) => keyOf(row) === keyOf(concept.intent)).length,
          );
        }
        expect(lattice.globalEntropy).toBeCloseTo(
          ConceptLattice.fromContext(contextFrom(table)).globalEntropy,
          12,
        );
      }),
      { numRuns: 300 },
    );
  });

  const context = FormalContext.fromObjects({
    g1: [...'ab'],
    g2: [...'ab'],
    g3: [...'ac'],
    g4: ['c'],
  });
  const lattice = ConceptLattice.fromContext(context);
  const name = (concept) => [...concept.intent].join('');

  it('are those of the worked example', () => {
    const rows = [...lattice].map((c) => [
      name(c),
      c.support,
      lattice.stability(c),
      lattice.separation(c),
      lattice.density(c),
      [...lattice.decompose(c)].map(name).sort(),
    ]);
    expect(bag(rows)).toEqual(
      bag([
        ['', 1, 0.375, 0, 0, []],
        ['a', 0.75, 0.375, 0, 1, ['a']],
        ['ab', 0.5, 0.75, 2, 1, ['ab']],
        ['c', 0.5, 0.5, 1, 1, ['c']],
        ['ac', 0.25, 0.5, 1, 1, ['a', 'c']],
        ['abc', 0, 1, 0, 0, ['ab', 'c']],
      ]),
    );
    expect([...lattice.pruneByStability(0.75)].map(name)).toEqual(['ab', 'abc']);
  });

  it('come with the operations on one concept', () => {
    const [ab, c] = [context.conceptOfObjects(['g1']), context.conceptOfAttributes(['c'])];
    expect([ab.join(c), ab.meet(c), ab.enlarge(['g3']), c.restrict(['a'])].map(name)).toEqual([
      '',
      'abc',
      'a',
      'ac',
    ]);
    const top = lattice.maximum;
    expect(
      [
        top.subsumption('g4'),
        top.supsumption('g3'),
        top.equivalence('g1'),
        top.equivalence('g4'),
      ].map(String),
    ).toEqual(['{g3, g4}', '{g3, g4}', '{g1, g2}', '{g4}']);
    expect(
      [
        lattice.newPredicates(ab),
        lattice.newIndividuals(c),
        [...lattice.extents()][1],
        [...lattice.intents()][1],
      ].map(String),
    ).toEqual(['{b}', '{g4}', '{g1, g2, g3}', '{a}']);
    expect(() => ab.enlarge(['g9'])).toThrow('"g9" is not in');
    expect(() => ab.subsumption('g4')).toThrow(InputError);
  });

  it('stay finite and right at 100,000 objects', () => {
    const big = ConceptLattice.fromContext(
      contextFrom({ width: 2, rows: upTo(100_000).map((g) => (g < 60_000 ? [0] : [1])) }),
    );
    const values = (pairs) => Array.from(pairs, ([, value]: any) => value);
    expect(values(big.parts()).reduce((a, b) => a + b) === 1n << 100_000n).toBe(true);
    expect(values(big.stabilities())).toEqual([1, 1, 1, 1]);
    expect(values(big.information())).toEqual([0, 40_000, 60_000, 100_000]);
    expect(values(big.logarithmicStabilities())).toEqual([
      0.4,
      59_999 / 60_000,
      39_999 / 40_000,
      1,
    ]);
    expect([big.globalEntropy, big.globalStability, big.globalLogarithmicStability]).toEqual([
      0, 1, 0.4,
    ]);
  });

  it('stop at a limit where the uncut lattice is endless', () => {
    const endless = contextFrom({
      width: 40,
      rows: upTo(40).map((g) => upTo(40).filter((m) => m !== g)),
    });
    expect(() =>
      ConceptLattice.fromContext(endless, { minSupport: 39 }).stabilities({ limit: 1000 }),
    ).toThrow('uncut lattice');
  });
});

it('neighbours and minimal generators need no lattice', () => {
  fc.assert(
    fc.property(tables(7, 7), (table) => {
      const context = contextFrom(table);
      const lattice = ConceptLattice.fromContext(context);
      for (const concept of lattice) {
        expect(bag(context.upperNeighbours(concept))).toEqual(
          bag(lattice.cover.successors(concept)),
        );
        expect(bag(context.lowerNeighbours(concept))).toEqual(
          bag(lattice.cover.predecessors(concept)),
        );
        const generators = subsets([...concept.intent]).filter(
          (set) => keyOf(closureOf(table, set)) === keyOf(concept.intent),
        );
        expect(bag(lattice.minimalGenerators(concept))).toEqual(
          bag(generators.filter((g) => !generators.some((h) => h !== g && isWithin(h, g)))),
        );
        expect([...concept]).toEqual(extentOf(table, generators[0]));
      }
    }),
    { numRuns: 60 },
  );
});

it('the completion of a poset has its cuts, and keeps its order', () => {
  fc.assert(
    fc.property(maskLists(7), (masks) => {
      const lattice = ConceptLattice.completionOf(new PartiallyOrderedSet(masks, within));
      const cuts = subsets(masks).map((set) =>
        keyOf(masks.filter((x) => set.every((y) => within(x, y)))),
      );
      expect(lattice.size).toBe(new Set(cuts).size);
      const image = (x: number) => lattice.context.conceptOfObjects([x]);
      for (const a of masks)
        for (const b of masks) expect(lattice.isLessOrEqual(image(a), image(b))).toBe(within(a, b));
    }),
    { numRuns: 50 },
  );
});
