import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import {
  AssociationBasis,
  AssociationRules,
  BasicBasis,
  CanonicalBasis,
  Rule,
  SimplifiedBasis,
} from '@hassekit/rules';
import { RuleSearch, shortConceptRules, SortedBasis } from '@hassekit/rules/internal';
import { Meter } from '@hassekit/set/internal';
import fc from 'fast-check';
import { contextFrom, upTo } from '../../concepts/test/model.js';

const subsetsOf = (items: number[]): number[][] =>
  items.reduce((sets, item) => [...sets, ...sets.map((set) => [...set, item])], [[]] as number[][]);
const countIn = (table, set: number[]) =>
  table.rows.filter((row) => set.every((m) => row.includes(m))).length;
const closureIn = (table, set: number[]) =>
  upTo(table.width).filter((m) => countIn(table, [...set, m]) === countIn(table, set));

const tables = fc.integer({ min: 1, max: 7 }).chain((width) =>
  fc.record({
    width: fc.constant(width),
    rows: fc.array(fc.subarray(upTo(width), { minLength: width >> 2 }), {
      maxLength: 14,
      size: 'max',
    }),
  }),
);
const optional = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const basisBounds = {
  minSupport: fc.integer({ min: 1, max: 3 }),
  minConfidence: fc.constantFrom(0, 0.3, 0.5, 0.75, 1),
  maxPremises: optional(fc.nat(3)),
};
const bounds = fc.record({
  ...basisBounds,
  minLift: optional(fc.constantFrom(1, 1.2, 2)),
  minPremises: optional(fc.nat(2)),
  conclusions: optional(fc.subarray(upTo(7))),
  nonRedundant: fc.boolean(),
});

/** The rules by their definition, each with its counts. */
function allRules(
  table,
  {
    minSupport,
    minConfidence,
    maxPremises = 9,
    minLift = 0,
    minPremises = 0,
    conclusions = upTo(table.width),
    nonRedundant = false,
  },
) {
  const confidenceOf = (set, y) => countIn(table, [...set, y]) / countIn(table, set);
  return subsetsOf(upTo(table.width)).flatMap((set) =>
    conclusions
      .map((y) => ({
        set,
        y,
        a: countIn(table, set),
        b: countIn(table, [y]),
        k: countIn(table, [...set, y]),
      }))
      .filter(
        ({ y, a, b, k }) =>
          !set.includes(y) &&
          k >= minSupport &&
          k / a >= minConfidence &&
          (k * table.rows.length) / (a * b) >= minLift,
      )
      .filter(() => set.length >= minPremises && set.length <= maxPremises)
      .filter(
        ({ y }) =>
          !nonRedundant ||
          subsetsOf(set).every(
            (part) => part.length === set.length || confidenceOf(part, y) < confidenceOf(set, y),
          ),
      ),
  );
}
const spelt = (rules: Iterable<Rule<number>>) =>
  Array.from(rules, (rule) => `${rule} ${rule.support} ${rule.confidence} ${rule.lift}`).sort();

describe('all rules', () => {
  it('are those of the definition, under any bounds and by any path of the search', () => {
    const tunings = fc.record({
      mostKept: fc.constantFrom(0, 6, 1e6),
      mostSearches: fc.constantFrom(0, 9),
      wordWidth: fc.constantFrom(0, 3, 64),
    });
    fc.assert(
      fc.property(tables, bounds, tunings, (table, given: any, tuning) => {
        const conclusions = given.conclusions?.filter((m) => m < table.width);
        const options = { ...given, conclusions };
        const expected = allRules(table, options);
        const context = contextFrom(table);
        expect(
          Array.from(
            new AssociationRules(context, options),
            (rule) => `${[...rule.premises]}>${[...rule.conclusions]} ${rule.count}`,
          ).sort(),
        ).toEqual(expected.map(({ set, y, k }) => `${set}>${y} ${k}`).sort());
        const { maxPremises = Infinity, minLift = 0, minPremises = 0 } = given;
        const rows = new RuleSearch(
          context[INCIDENCE],
          {
            ...given,
            maxPremises,
            minLift,
            minPremises,
            conclusions: conclusions && Int32Array.from(conclusions),
            tuning,
          },
          new Meter({}, 'rules'),
        );
        const found: string[] = [];
        while (rows.next())
          found.push(`${rows.items.subarray(rows.start, rows.end)} ${rows.a} ${rows.b} ${rows.k}`);
        expect(found.sort()).toEqual(
          expected.map(({ set, y, a, b, k }) => `${[...set, y]} ${a} ${b} ${k}`).sort(),
        );
      }),
      { numRuns: 500 },
    );
  });

  it('sort by any measure', () => {
    fc.assert(
      fc.property(
        tables,
        fc.constantFrom('support', 'lift', 'conviction', 'leverage', 'pValue'),
        (table, name: any) => {
          const rules = new AssociationRules(contextFrom(table), {
            minConfidence: 0.3,
            maxPremises: 2,
          });
          const best = Array.from(rules, (rule) => rule[name]).sort((a, b) =>
            name === 'pValue' ? a - b : b - a,
          );
          for (const source of [rules, new BasicBasis(rules)])
            expect(Array.from(new SortedBasis(source, name), (rule) => rule[name])).toEqual(best);
        },
      ),
      { numRuns: 40 },
    );
  });

  it('come one at a time from a search that has no end', () => {
    const [first, second] = new AssociationRules(contextFrom({ width: 60, rows: [upTo(60)] }));
    expect([first.confidence, second.confidence]).toEqual([1, 1]);
  });
});

describe('the association basis', () => {
  it('gives every rule within the bounds, as the product along a chain', () => {
    fc.assert(
      fc.property(tables, fc.record(basisBounds), (table, options: any) => {
        const basis = new AssociationBasis(contextFrom(table), options);
        const steps = [...basis]
          .filter((rule) => !rule.isExact)
          .map((rule) => ({ from: closureIn(table, [...rule.premises]).join(), rule }));
        const confidenceOf = (set: number[], y: number, within: number[]): number | undefined => {
          if (basis.close(set).has(y)) return 1;
          for (const { from, rule } of steps) {
            const rest =
              from === closureIn(table, set).join() &&
              rule.conclusions.isSubsetOf(within) &&
              confidenceOf(closureIn(table, [...set, ...rule.conclusions]), y, within);
            if (rest) return rest * rule.confidence!;
          }
          return undefined;
        };
        for (const { set, y, a, k } of allRules(table, options))
          expect(confidenceOf(set, y, closureIn(table, [...set, y]))).toBeCloseTo(k / a, 12);
      }),
      { numRuns: 200 },
    );
  });

  it('is the same from frequent sets, from the lattice, and from concepts met one by one', () => {
    const wideTables = fc.constantFrom(31, 32, 33, 65).chain((width) =>
      fc.record({
        width: fc.constant(width),
        rows: fc.array(fc.subarray(upTo(width), { minLength: 12, maxLength: 16 }), {
          minLength: 8,
          maxLength: 8,
        }),
      }),
    );
    const anyTables = fc.oneof({ arbitrary: tables, weight: 30 }, wideTables);
    fc.assert(
      fc.property(anyTables, fc.record(basisBounds), (table, options: any) => {
        const context = contextFrom(table);
        const closed = (rules) =>
          spelt(
            [...rules].map((rule) =>
              rule.isExact
                ? rule
                : new Rule(closureIn(table, [...rule.premises]), rule.conclusions, rule),
            ),
          );
        const basis = new AssociationBasis(context, options);
        expect(closed(new AssociationBasis(ConceptLattice.fromContext(context), options))).toEqual(
          closed(basis),
        );
        if (options.maxPremises === undefined || table.rows.length < options.minSupport) return;
        const found: string[] = [];
        shortConceptRules(context[INCIDENCE], options, new Meter({}, 'rules'), (left, right) =>
          found.push(`${closureIn(table, [...left])}>${right}`),
        );
        expect(found.sort()).toEqual(
          [...basis]
            .filter((rule) => !rule.isExact)
            .map((rule) => `${closureIn(table, [...rule.premises])}>${[...rule.conclusions]}`)
            .sort(),
        );
      }),
      { numRuns: 300 },
    );
  });

  it('keeps the lift of rules that simplification changes', () => {
    const context = FormalContext.fromObjects({
      1: 'abcd'.split(''),
      2: ['a', 'b'],
      3: ['c'],
      4: ['b', 'e'],
    });
    const basis = new AssociationBasis(context, { minConfidence: 1 });
    const simplified = new SimplifiedBasis(basis, { steps: ['simp', 'rsimp'] });
    expect(spelt(simplified as never)).not.toEqual(spelt(basis as never));
    expect(simplified.filter({ lift: 1 }).size).toBe(simplified.size);
  });
});

describe('measures', () => {
  const ruleOf = (n, a, b, k) => {
    const rows = upTo(n).map((g) => [
      ...(g < a ? [0] : []),
      ...(g >= a - k && g < a - k + b ? [1] : []),
    ]);
    return new Rule([0], [1], { lift: 1 }).measuredIn(contextFrom({ width: 2, rows }));
  };

  it.each([
    [
      [9835, 19, 327, 12],
      [18.99565, 0.0011559, 2.62404, 212.0251, 6.116445e-14],
    ],
    [
      [2201, 145, 711, 141],
      [3.010243, 0.04278052, 24.53998, 299.3266, 1.029497e-67],
    ],
  ])('are those of arules for the counts %j', ([n, a, b, k], values) => {
    const { lift, leverage, conviction, chiSquared, pValue, count, coverage } = ruleOf(n, a, b, k);
    expect([count, coverage]).toEqual([k, a / n]);
    expect(
      [lift, leverage, conviction, chiSquared, pValue].map((value, i) => value! / values[i]),
    ).toEqual(values.map((_, i) => expect.closeTo(1, i === 1 ? 4 : 5)));
  });

  it("give Fisher's p as the sum of its definition, on either side of the mean", () => {
    const choose = (n, k) =>
      k < 0 || k > n ? 0 : upTo(k).reduce((product, i) => (product * (n - i)) / (i + 1), 1);
    for (const [a, b] of [
      [5, 7],
      [10, 9],
      [12, 3],
      [0, 4],
    ])
      for (let k = Math.max(0, a + b - 12); k <= Math.min(a, b); k++) {
        const sum = upTo(a + 1)
          .slice(k)
          .reduce((total, i) => total + (choose(b, i) * choose(12 - b, a - i)) / choose(12, a), 0);
        expect(ruleOf(12, a, b, k).pValue).toBeCloseTo(sum, 12);
      }
  });

  it('are known for the rules of an exact basis, and unknown for a typed rule, which is exact', () => {
    const [rule] = new CanonicalBasis(
      FormalContext.fromObjects({ duck: ['flies', 'swims'], owl: ['flies'], emu: [] }),
    );
    expect([rule.count, rule.conviction, rule.lift, Rule.parse('a -> b').pValue]).toEqual([
      1,
      Infinity,
      undefined,
      undefined,
    ]);
    expect(new BasicBasis([Rule.parse('a -> b')]).filter({ confidence: 0.9 }).size).toBe(1);
  });
});
