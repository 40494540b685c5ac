import {
  ConceptLattice,
  FormalContext,
  ManyValuedContext,
  Population,
  Scale,
} from '@hassekit/concepts';
import { InputError } from '@hassekit/set';
import fc from 'fast-check';
import { bag } from '../../set/test/contract.js';
import { contextFrom, extentOf, isWithin, keyOf, tables, upTo } from './model.js';

const latticeOf = (context) => ConceptLattice.fromContext(context);

describe('operations on a context', () => {
  it('clarify, reduce and transpose keep the shape of the lattice', () => {
    fc.assert(
      fc.property(tables(), (table) => {
        const context = contextFrom(table);
        const [lattice, clarified, reduced] = [
          latticeOf(context),
          context.clarify(),
          context.reduce(),
        ];
        expect(
          [latticeOf(clarified), latticeOf(reduced), latticeOf(context.transpose()).dual()].map(
            (other) => lattice.isIsomorphicTo(other),
          ),
        ).toEqual([true, true, true]);
        expect([clarified.objects.size, clarified.attributes.size]).toEqual(
          [table.rows, upTo(table.width).map((m) => extentOf(table, [m]))].map(
            (lines) => new Set(lines.map(keyOf)).size,
          ),
        );
        expect([reduced.objects.size, reduced.attributes.size]).toEqual([
          lattice.joinIrreducibles.size,
          lattice.meetIrreducibles.size,
        ]);
      }),
    );
  });

  it('arrows and the complement are those of the definition', () => {
    fc.assert(
      fc.property(tables(), (table) => {
        const { rows } = table;
        const columns = upTo(table.width).map((m) => extentOf(table, [m]));
        const gaps = rows.flatMap((row, g) =>
          upTo(table.width)
            .filter((m) => !row.includes(m))
            .map((m) => [g, m]),
        );
        const isMaximal = (lines, i, j) =>
          lines.every(
            (other) =>
              !isWithin(lines[i], other) || other.length === lines[i].length || other.includes(j),
          );
        const down = gaps.filter(([g, m]) => isMaximal(rows, g, m));
        const isUp = ([g, m]: number[]) => isMaximal(columns, m, g);
        const arrows = contextFrom(table).arrows();
        expect(
          [contextFrom(table).complement(), arrows.down, arrows.up, arrows.double].map(bag),
        ).toEqual([gaps, down, gaps.filter(isUp), down.filter(isUp)].map(bag));
      }),
    );
  });

  it('subcontexts and apposition undo each other', () => {
    const whole = FormalContext.random({ objects: 6, attributes: 3, seed: 5 });
    const [left, right] = [['m1'], ['m3', 'm2']].map((attributes) =>
      whole.subcontext({ attributes }),
    );
    expect(
      left.apposition(new FormalContext(right, { objects: [...right.objects].reverse() })),
    ).toEqual(whole);
    expect(() => left.apposition(whole)).toThrow('Both contexts have "m1"');
    expect(() => left.apposition(right.subcontext({ objects: ['g1'] }))).toThrow(
      'only one has "g2"',
    );
  });

  it('a random context follows its seed and its density', () => {
    const make = (seed: number) =>
      FormalContext.random({ objects: 100, attributes: 100, density: 0.2, seed });
    expect([
      make(1).equals(make(1)),
      make(1).equals(make(2)),
      Math.abs(make(1).size - 2000) < 150,
    ]).toEqual([true, false, true]);
    expect(() => FormalContext.random({ objects: 1, attributes: 1, density: 2 })).toThrow(
      InputError,
    );
  });
});

describe('scaling', () => {
  const scaled = (values: unknown[], scale?: Scale) => {
    const { context } = new ManyValuedContext(Population.from(values.map((v) => ({ v })))).scale(
      scale ? { v: scale } : {},
    );
    return [...context.attributes]
      .map((m) => `${m} [${[...context.extent([m])].join('')}]`)
      .join('; ');
  };
  const days = [1, 2, 3].map((day) => new Date(Date.UTC(2020, 0, day)));

  it.each([
    [['a', 'b', null, 'a'], Scale.nominal(), 'v = a [03]; v = b [1]'],
    [[2, 1, NaN], Scale.ordinal(), 'v >= 1 [01]; v >= 2 [0]'],
    [['high', 'low'], Scale.ordinal(['low', 'high']), 'v >= low [01]; v >= high [0]'],
    [[1, 2, 3], Scale.interordinal([2]), 'v <= 2 [01]; v >= 2 [12]'],
    [[1, 2, 3, 4], Scale.biordinal(), 'v <= 1 [0]; v <= 2 [01]; v >= 3 [23]; v >= 4 [3]'],
    [
      ['bad', 'fair', 'good'],
      Scale.biordinal(['bad'], ['fair', 'good']),
      'v <= bad [0]; v >= fair [12]; v >= good [2]',
    ],
    [[1, 5, 9], Scale.binned([5, 8]), 'v < 5 [0]; 5 <= v < 8 [1]; v >= 8 [2]'],
    [[1, 2, 3, 4], Scale.binned(2), 'v < 3 [01]; v >= 3 [23]'],
    [[1, 2], Scale.custom({ even: (v: number) => v % 2 === 0 }), 'v: even [1]'],
    [
      ['lime', 'sky'],
      Scale.custom(FormalContext.fromObjects({ lime: ['green'], sky: ['blue'] })),
      'v: green [0]; v: blue [1]',
    ],
    [[true, false, undefined], undefined, 'v [0]'],
    [days, undefined, 'v >= 2020-01-02 [12]; v >= 2020-01-03 [2]'],
    [[7, 7], undefined, 'v = 7 [01]'],
    [
      [1.1, 1.9, 3.04, 3.3, 5.25, 6, 8.1, 9],
      undefined,
      'v >= 3 [234567]; v >= 5 [4567]; v >= 8 [67]',
    ],
  ])('of %j', (values, scale, expected) => expect(scaled(values, scale)).toBe(expected));

  it('reports what it chose', () => {
    const records = upTo(30).map((i) => ({
      note: `n${i}`,
      size: i || null,
      kind: i % 2 ? 'odd' : 'even',
    }));
    const { choices } = new ManyValuedContext(Population.from(records)).scale({
      kind: Scale.nominal(['odd']),
    });
    expect(
      choices.map((c) => [c.column, c.scale, c.isAutomatic, c.attributes.length, c.missing]),
    ).toEqual([
      ['note', 'ignored', true, 0, 0],
      ['size', 'ordinal', true, 3, 1],
      ['kind', 'nominal', false, 1, 0],
    ]);
  });

  it('names the column and the value that do not fit', () => {
    expect(() => scaled([1, 'x'], Scale.ordinal())).toThrow(
      'The column "v" does not fit its ordinal scale: "x" is no number',
    );
    expect(() => scaled(['mid'], Scale.ordinal(['low', 'high']))).toThrow(
      '"mid" is not among the steps',
    );
  });
});
