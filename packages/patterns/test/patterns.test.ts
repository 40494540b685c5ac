import { ConceptClosure, ConceptLattice, Population } from '@hassekit/concepts';
import * as patterns from '@hassekit/patterns';
import { LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { isWithin, subsets, upTo } from '../../concepts/test/model.js';
import { bag } from '../../set/test/contract.js';

const create = (values, description, strategy) =>
  ConceptLattice.create(Population.from(values), [description], [strategy]);
const groups = (values, description, strategy) =>
  [...create(values, description, strategy)].map((c) => [...c].map((i) => values[i]).join(''));
const intentOf = (values, description) =>
  [...new ConceptClosure(Population.from(values), [description]).close(upTo(values.length)).intent]
    .map(String)
    .sort();
const words = (letters: string, maxLength: number) =>
  fc.array(fc.constantFrom(...letters), { maxLength }).map((list) => list.join(''));

describe.each([
  ['Boolean', fc.boolean(), true],
  ['Category', fc.constantFrom('a', 'b', 1, '1', 'a, b'), true],
  ['Interval', fc.integer({ min: -3, max: 3 }), true],
  ['ConvexHull', fc.tuple(fc.nat(3), fc.nat(3)).map((p) => p.map((x) => x / 10)), true],
  ['Divisibility', fc.integer({ min: 1, max: 24 }), true],
  ['Prefix', words('ab😀', 3), true],
  ['Substring', words('ab', 5), true],
  ['Subsequence', words('abc', 4), false],
])('%s', (name, values, isComplete) => {
  const fields = name === 'ConvexHull' ? [0, 1] : [];
  const [description, strategy] = ['Description', 'Strategy'].map(
    (kind) => new patterns[name + kind](...fields),
  );

  it('describes by a closure operator, whose closed sets its strategy finds', () => {
    fc.assert(
      fc.property(fc.array(fc.option(values, { freq: 8 }), { maxLength: 6 }), (individuals) => {
        const lattice = create(individuals, description, strategy);
        const sets = subsets(upTo(individuals.length));
        const closed = sets.map((set) => [...lattice.closure.close(set)]);
        sets.forEach((set, i) =>
          expect(
            sets.every((other, j) => !isWithin(set, closed[j]) || isWithin(closed[i], closed[j])),
          ).toBe(true),
        );
        const [found, all] = [[...lattice].map((c) => [...c]), closed].map((lists) => [
          ...new Set(bag(lists.filter((list) => list.length > 0))),
        ]);
        expect(all).toEqual(isComplete ? found : expect.arrayContaining(found));
      }),
      { numRuns: 60 },
    );
  });
});

describe('the worked examples', () => {
  it('divisibility', () => {
    const population = Population.from([
      [48, 15],
      [36, 3],
      [64, 10],
    ]);
    const lattice = ConceptLattice.create(
      population,
      [0, 1].map((i) => new patterns.DivisibilityDescription(i)),
      [0, 1].map((i) => new patterns.DivisibilityStrategy(i)),
    );
    expect([lattice.size, lattice.cover.size]).toEqual([7, 9]);
  });

  it('normal and quantile cuts', () => {
    const interval = new patterns.IntervalDescription();
    expect(bag(groups([1, 2, 3, 4, 10], interval, new patterns.NormalStrategy()))).toEqual(
      bag(['123410', '1234', '123', '234', '12', '23', '34', '2', '3', '']),
    );
    expect(groups([0.1, 0.7], interval, new patterns.NormalStrategy())).toEqual(['0.10.7']);
    expect(
      bag(groups([1, 2, 3, 4], interval, new patterns.QuantileStrategy(undefined, 2))),
    ).toEqual(bag(['1234', '12', '34', '1', '2', '3', '4', '']));
  });
});

describe('predicates', () => {
  it('read well', () => {
    expect(intentOf([{ m: 3 }, { m: 5 }], new patterns.IntervalDescription('m'))).toEqual([
      'm <= 5',
      'm >= 3',
    ]);
    expect(intentOf(['b', 'a', '1'], new patterns.CategoryDescription())).toEqual([
      'x in {"1", a, b}',
    ]);
    expect(intentOf(['nation', 'station'], new patterns.SubstringDescription())).toEqual([
      'x contains "ation"',
    ]);
    expect(
      intentOf(
        [
          [0.1, 0.1],
          [0.2, 0.3],
          [0.3, 0.5],
        ],
        new patterns.ConvexHullDescription(0, 1),
      ),
    ).toEqual(['(x[0], x[1]) between (0.1, 0.1) and (0.3, 0.5)']);
  });

  it('say nothing of a field with a missing value, and refuse a value of another kind', () => {
    expect(intentOf([{ m: 3 }, {}], new patterns.IntervalDescription('m'))).toEqual([]);
    expect(() => intentOf([{ m: '3' }], new patterns.IntervalDescription('m'))).toThrow(
      'The field "m" must hold finite numbers, not "3".',
    );
  });

  it('hold exactly the maximal common subsequences', () => {
    const has = (word: string, pattern: string) => new RegExp([...pattern].join('.*')).test(word);
    fc.assert(
      fc.property(fc.array(words('abc', 7), { minLength: 1, maxLength: 3 }), (all) => {
        const common = [...new Set(subsets([...all[0]]).map((s) => s.join('')))].filter(
          (p) => p && all.every((word) => has(word, p)),
        );
        const maximal = common.filter((p) => !common.some((q) => q !== p && has(q, p)));
        expect(intentOf(all, new patterns.SubsequenceDescription())).toEqual(
          maximal.map((p) => `x has <${[...p].join(', ')}>`).sort(),
        );
      }),
    );
    expect(() =>
      intentOf(
        [upTo(80), upTo(80).map((i) => i ^ 1)],
        new patterns.SubsequenceDescription(undefined, { limit: 50 }),
      ),
    ).toThrow(LimitError);
  });
});
