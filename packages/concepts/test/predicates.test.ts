import {
  ConceptClosure,
  ConceptLattice,
  Description,
  LimitFilter,
  Measure,
  Population,
  Predicate,
  SelectionFilter,
  Strategy,
} from '@hassekit/concepts';
import { LawError } from '@hassekit/set';
import fc from 'fast-check';
import { bag } from '../../set/test/contract.js';
import { allConcepts, coverPairs, isWithin, keyOf, tables, upTo } from './model.js';

/** The population of `rows`, described by the attributes that they share. */
function attributeWorld<M>(rows: M[][], attributes: M[]) {
  const predicates = attributes.map((m) =>
    Predicate.from(String(m), (row: M[]) => row.includes(m)),
  );
  class Shared extends Description<M[]> {
    describe(some: readonly M[][]) {
      return predicates.filter((p) => some.every((row) => p.test(row)));
    }
    describeNone() {
      return predicates;
    }
  }
  return {
    population: Population.from(rows),
    descriptions: [new Shared()],
    predicates,
    all: Strategy.from<M[]>(() => predicates),
  };
}
const extents = (concepts) => Array.from(concepts, (concept: any) => [...concept] as number[]);

describe('NextPriorityConcept', () => {
  it('gives the classical lattice when every attribute is a selector', () => {
    fc.assert(
      fc.property(tables(), (table) => {
        const { population, descriptions, all } = attributeWorld(table.rows, upTo(table.width));
        expect(bag(extents(ConceptLattice.create(population, descriptions, [all])))).toEqual(
          bag(allConcepts(table).map((c) => c.extent)),
        );
      }),
    );
  });

  it('is closed under meets, with exact covers, whatever the strategy', () => {
    fc.assert(
      fc.property(
        tables(9, 7),
        fc.func(fc.nat(511)),
        fc.nat(3),
        fc.boolean(),
        (table, pick, minSupport, isExpressible) => {
          const { population, descriptions, predicates } = attributeWorld(
            table.rows,
            upTo(table.width),
          );
          const offered = isExpressible
            ? predicates
            : [2, 3].map((k) =>
                Predicate.from(`length mod ${k}`, (row: number[]) => row.length % k === 0),
              );
          const strategy = Strategy.from<number[]>((some) =>
            offered.filter((_, i) => (pick(String(some)) >> i) & 1),
          );
          const found = [
            ...ConceptLattice.discover(population, descriptions, [strategy], { minSupport }),
          ];
          const sets = extents(found.map(({ concept }) => concept));
          for (const a of sets) {
            for (const b of sets) {
              const meet = a.filter((g) => b.includes(g));
              if (meet.length >= minSupport) expect(sets.map(keyOf)).toContain(keyOf(meet));
            }
          }
          const covers = bag(coverPairs(sets, isWithin));
          expect(
            bag(
              found.flatMap(({ concept, parents }) =>
                parents.map((parent) => extents([concept, parent])),
              ),
            ),
          ).toEqual(covers);
          const lattice = ConceptLattice.create(population, descriptions, [strategy], {
            minSupport,
          });
          expect([bag(extents(lattice)), bag([...lattice.cover].map(extents))]).toEqual([
            bag(sets),
            covers,
          ]);
        },
      ),
      { numRuns: 400 },
    );
  });

  const digits = attributeWorld(
    'ces os ep op ces op ce op ce cos'.split(' ').map((word) => [...word]),
    [...'ceops'],
  );
  const create = (strategy) =>
    ConceptLattice.create(digits.population, digits.descriptions, [strategy]);
  const best = new SelectionFilter([digits.all], Measure.support);

  it('gives the lattices of the digits', () => {
    expect(
      [digits.all, best].map(create).map((lattice) => [lattice.size, lattice.cover.size]),
    ).toEqual([
      [14, 23],
      [9, 12],
    ]);
    expect(extents(create(best))).toContainEqual([9]);
    expect(extents(create(new LimitFilter([digits.all], Measure.cardinality, { min: 6 })))).toEqual(
      [upTo(10)],
    );
  });

  it('keeps what it has when more is applied, and gains joins by extending', () => {
    const lattice = create(best);
    const before = [...lattice];
    const [square] = digits.predicates.slice(-1);
    lattice.apply([Strategy.from(() => [square])]);
    expect(
      [...before, lattice.maximum.restrict([square])].every((concept) => lattice.has(concept)),
    ).toBe(true);
    const all = [...lattice.extend([])];
    expect(all.every((a) => all.every((b) => lattice.join(a, b).equals(a.join(b))))).toBe(true);
    expect([lattice.population, lattice.descriptions]).toEqual([
      digits.population,
      digits.descriptions,
    ]);
    expect(String(lattice.closure.close([4]).descriptors.get(digits.descriptions[0]))).toBe(
      '{c, e, s}',
    );
    expect([...lattice.minimalGenerators(lattice.closure.close([9]))].map(String).sort()).toEqual([
      '{c, o}',
    ]);
  });

  it('gives a clear error and changes nothing', () => {
    let isBroken = false;
    const fragile = Description.from<string[]>(() => (isBroken ? (undefined as any).oops : []));
    const lattice = ConceptLattice.create(
      digits.population,
      [...digits.descriptions, fragile],
      [best],
    );
    expect(() => lattice.extend([create(best).minimum])).toThrow('another closure');
    expect(lattice.stability(create(best).maximum)).toBe(lattice.stability(lattice.maximum));
    expect(() => lattice.closure.close([10])).toThrow('10 is not in the universe');
    isBroken = true;
    expect(() => lattice.apply([digits.all])).toThrow(/^Description failed: .*oops/);
    expect(lattice.size).toBe(9);
    expect(() =>
      new ConceptClosure(digits.population, [Description.from(() => [Predicate.never])]).close([1]),
    ).toThrow(LawError);
    expect(() => Population.from('aba', (letter) => letter)).toThrow('"a" is given twice');
  });
});

it('measures score a cut', () => {
  const cut = {
    selected: [...'aabb'],
    rejected: [...'cccc'],
    population: Population.from(upTo(16)),
  };
  const measures = [
    Measure.cardinality,
    Measure.support,
    Measure.confidence,
    Measure.entropy((x) => x),
    Measure.informationGain((x) => x),
  ];
  expect(measures.map((measure) => measure.score(cut))).toEqual([4, 0.25, 0.5, 1, 1]);
});
