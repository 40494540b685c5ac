import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import {
  AbstractResiduatedChain,
  GradedCanonicalBasis,
  GradedConceptLattice,
  GradedContext,
  GradedSet,
} from '@hassekit/fuzzy';
import { CanonicalBasis } from '@hassekit/rules';
import { LawError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { isWithin, modelOf, numbers, tables, UNIT, vectorOf } from './model.js';

const example = (logic) =>
  new GradedContext(
    ['g', 'h', 'i'],
    ['a', 'b'],
    [
      [1, 0],
      [0.5, 0.5],
      [0.5, 1],
    ],
    { logic },
  );

describe.each(['godel', 'lukasiewicz', 'product'] as const)('%s logic', (logic) => {
  const some = fc.oneof(tables([0, 5, 10]), tables([0, 1, 2, 3, 7, 10], 2));

  it('gives the concepts, covers and measures of the definitions', () => {
    fc.assert(
      fc.property(some, fc.boolean(), fc.nat(2), (table, oneSided, minSupport) => {
        const { context, sets, intent, ...model } = modelOf(table, logic);
        const extent = oneSided ? model.crispExtent : model.extent;
        const sizeOf = (b) => extent(b).filter((d) => d === UNIT).length;
        const all = sets.filter((b) => String(intent(extent(b))) === String(b));
        const keyOf = (c) =>
          `${vectorOf(c.extent, table.rows.length)}/${vectorOf(c.intent, table.width)}`;
        const keysOf = (intents) => intents.map((b) => `${extent(b)}/${b}`).sort();
        const options = { oneSided, minSupport };
        const frequent = all.filter((b) => sizeOf(b) >= minSupport);
        expect([...context.concepts(options)].map(keyOf).sort()).toEqual(keysOf(frequent));
        expect(context.countConcepts(options)).toBe(frequent.length);

        const kept = all.filter((b) => sizeOf(b) >= minSupport || b.every((d) => d === UNIT));
        const lattice = GradedConceptLattice.fromContext(context, options);
        expect([...lattice].map(keyOf).sort()).toEqual(keysOf(kept));
        for (const concept of [...lattice].slice(0, 12)) {
          const own = vectorOf(concept.intent, table.width);
          const below = (among) => among.filter((b) => isWithin(own, b) && !isWithin(b, own));
          const covers = below(kept).filter(
            (b, _, lower) => !lower.some((c) => c !== b && isWithin(c, b)),
          );
          expect([...lattice.cover.predecessors(concept)].map(keyOf).sort()).toEqual(
            keysOf(covers),
          );
          const alone = extent(own).filter(
            (d, g) => d === UNIT && below(all).every((b) => extent(b)[g] < UNIT),
          );
          expect(lattice.separation(concept)).toBe(alone.length);
          expect(context.conceptOfAttributes(concept.intent, options).equals(concept)).toBe(true);
        }
      }),
      { numRuns: 60 },
    );
  });

  it('gives the crisp results for 0 and 1', () => {
    fc.assert(
      fc.property(tables([0, 10], 5), (table) => {
        const { context } = modelOf(table, logic);
        const crisp = FormalContext.fromObjects(
          table.rows.map((row, g) => [g, numbers(table.width).filter((m) => row[m] > 0)] as const),
          numbers(table.width),
        );
        const texts = (items) => [...items].map(String).sort();
        expect(texts(GradedConceptLattice.fromContext(context))).toEqual(
          texts(ConceptLattice.fromContext(crisp)),
        );
        const sides = (basis, name) =>
          [...basis]
            .map((r) => [r.premises, r.conclusions].map((s) => [...s].map(name).sort()).join('>'))
            .sort();
        expect(sides(new GradedCanonicalBasis(context), ([m]) => m)).toEqual(
          sides(new CanonicalBasis(crisp), (m) => m),
        );
      }),
    );
  });
});

it('gives six concepts under Łukasiewicz, and five under Gödel', () => {
  const lattice = GradedConceptLattice.fromContext(example('lukasiewicz'));
  expect(
    [...lattice].map(({ intent }) => `${intent.degreeOf('a')} ${intent.degreeOf('b')}`).sort(),
  ).toEqual(['0.5 0', '0.5 0.5', '0.5 1', '1 0', '1 0.5', '1 1']);
  expect([
    lattice.isDistributive(),
    lattice.joinIrreducibles.size,
    lattice.sublattice(lattice.atoms).size,
  ]).toEqual([true, 3, 4]);
  expect([lattice.density(lattice.maximum), lattice.maximum.support]).toEqual([2 / 3, 1]);
  expect(example('godel').countConcepts()).toBe(5);
});

it('takes degrees as they were meant, and completes the chain', () => {
  const grades = (row, options) =>
    new GradedContext(['g'], numbers(row.length), [row], options).chain.grades;
  expect(grades([0.1 + 0.2, 0.3, 1 - 0.7], { logic: 'godel' })).toEqual([0, 0.3, 1]);
  expect(grades([0.4], { logic: 'lukasiewicz' })).toEqual([0, 0.2, 0.4, 0.6, 0.8, 1]);
  expect(grades([1 / 3], { logic: 'lukasiewicz' })).toHaveLength(4);
  expect(grades([0.25], { logic: 'product' })).toHaveLength(12);
  expect(grades([0.25], { logic: 'product', precision: 2 })).toHaveLength(101);
});

it('refuses what it cannot do, with advice', () => {
  const of = (degree, logic) => () => GradedContext.fromObjects({ g: { m: degree } }, { logic });
  expect(of(1.2, 'godel')).toThrow(
    'The degree of "g" for "m" must be a number from 0 to 1, not 1.2.',
  );
  expect(of(0.3337, 'lukasiewicz')).toThrow('Round the degrees');
  expect(of(0.5, 'zadeh')).toThrow('logic must be one of');
  expect(() => example('godel').extent({ a: 0.3 })).toThrow('Add it with the option grades');
  expect(() => GradedConceptLattice.fromContext(example('godel'), { limit: 4 })).toThrow(
    LimitError,
  );
});

it("takes a user's chain if it keeps the laws", () => {
  class Chain extends AbstractResiduatedChain {
    grades = [0, 0.5, 1];
    constructor(readonly times) {
      super();
    }
  }
  expect(example(new Chain((x, y) => Math.max(0, x + y - 1))).countConcepts()).toBe(6);
  for (const times of [(x, y) => x * y, Math.max, (x) => x])
    expect(() => example(new Chain(times))).toThrow(LawError);
});

it('has graded sets that are values', () => {
  const set = new GradedSet({ a: 0.5, b: 1, c: 0 });
  expect(
    [set.union({ a: 0.7 }), set.intersection({ b: 0.2 }), set.difference({ a: 0.5, b: 0.5 })].map(
      String,
    ),
  ).toEqual(['{a [0.7], b}', '{b [0.2]}', '{b}']);
  const same = new GradedSet(
    new Map([
      ['b', 1],
      ['a', 0.5],
    ]),
  );
  expect([set.size, set.cardinality, set.equals(same), set.hashCode()]).toEqual([
    2,
    1.5,
    true,
    same.hashCode(),
  ]);
  expect(String(new GradedSet({ 'a [0.5]': 1 }))).toBe('{a [0.5] [1]}');
});
