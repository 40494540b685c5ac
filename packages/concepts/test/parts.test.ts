import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { attributeLabels, countUpTo, INCIDENCE, objectLabels } from '@hassekit/concepts/internal';
import { readJson, writeJson } from '@hassekit/io';
import { AssociationBasis, CanonicalBasis, HasseDiagramOrderedBasis } from '@hassekit/rules';
import fc from 'fast-check';
import { allConcepts, contextFrom, coverPairs, isWithin, upTo } from './model.js';

const tables = fc.integer({ min: 0, max: 7 }).chain((width) =>
  fc.record({
    width: fc.constant(width),
    rows: fc.array(fc.subarray(upTo(width), { minLength: width >> 2 }), {
      maxLength: 16,
      size: 'max',
    }),
  }),
);
const spelt = (concepts) =>
  Array.from(concepts, ({ extent, intent }: any) => `${[...extent]}|${[...intent]}`).sort();
const check = (...property: any[]) =>
  fc.assert((fc.property as any)(...property), { numRuns: 200 });
const below = (all, { extent }) =>
  all.filter((other) => other.extent.length < extent.length && isWithin(other.extent, extent));
const deltaOf = (all, concept) =>
  concept.extent.length - Math.max(0, ...below(all, concept).map(({ extent }) => extent.length));

function expectOrder(poset, concepts) {
  expect(spelt(poset)).toEqual(spelt(concepts));
  const pairs = (covers) =>
    Array.from(covers, ([lower, upper]: any) => `${spelt([lower])}<${spelt([upper])}`).sort();
  expect(pairs(poset.cover)).toEqual(
    pairs(coverPairs(concepts, (a, b) => isWithin(a.extent, b.extent))),
  );
}

it('the top k are the best supported, with ties', () =>
  check(tables, fc.integer({ min: 1, max: 20 }), fc.nat(3), (table, k, minSupport) => {
    const all = allConcepts(table, minSupport);
    const least = all.map(({ extent }) => extent.length).sort((a, b) => b - a)[k - 1] ?? 0;
    expect(spelt(contextFrom(table).topConcepts(k, { minSupport }))).toEqual(
      spelt(all.filter(({ extent }) => extent.length >= least)),
    );
  }));

it('the top k of an endless lattice', () => {
  const context = contextFrom({
    width: 40,
    rows: upTo(40).map((g) => upTo(40).filter((m) => m !== g)),
  });
  expect([1, 2, 42].map((k) => context.topConcepts(k).length)).toEqual([1, 41, 821]);
});

it('maximal concepts have no frequent one below them, however wide the table', () =>
  check(
    tables,
    fc.integer({ min: 1, max: 4 }),
    fc.constantFrom(1, 20),
    (narrow, minSupport, copies) => {
      const wide = (attributes) =>
        attributes.flatMap((m) => upTo(copies).map((i) => m * copies + i));
      const all = allConcepts(narrow, minSupport);
      const expected = all
        .filter((concept) => below(all, concept).length === 0)
        .map(({ extent, intent }) => ({ extent, intent: wide(intent) }));
      expect(
        spelt(
          contextFrom({
            width: narrow.width * copies,
            rows: narrow.rows.map(wide),
          }).maximalConcepts({ minSupport }),
        ),
      ).toEqual(spelt(expected));
    },
  ));

it('Δ and the concepts that reach it are those of the definition', () =>
  check(tables, fc.nat(4), fc.nat(4), (table, minDelta, minSupport) => {
    const [context, all] = [contextFrom(table), allConcepts(table)];
    expect(all.map(({ intent }) => context.delta(context.conceptOfAttributes(intent)))).toEqual(
      all.map((concept) => deltaOf(all, concept)),
    );
    expect(spelt(context.deltaStableConcepts(minDelta, { minSupport }))).toEqual(
      spelt(
        all.filter(
          (concept) => deltaOf(all, concept) >= minDelta && concept.extent.length >= minSupport,
        ),
      ),
    );
  }));

it('factors are those of GreConD, and cover exactly the crosses', () =>
  check(tables, (table) => {
    const context = contextFrom(table);
    const open = new Set(table.rows.flatMap((row, g) => row.map((m) => `${g},${m}`)));
    const gainOf = ({ extent, intent }) =>
      [...extent]
        .flatMap((g) => [...intent].map((m) => `${g},${m}`))
        .filter((cross) => open.has(cross));
    for (const { concept, covered } of context.factors()) {
      let best: any;
      for (let last; !last || last !== best;) {
        last = best ?? { intent: [] };
        for (const next of upTo(table.width).map((m) =>
          context.conceptOfAttributes([...last.intent, m]),
        ))
          if (gainOf(next).length > (best ? gainOf(best).length : 0)) best = next;
      }
      expect(spelt([concept])).toEqual(spelt([best]));
      for (const cross of gainOf(concept)) open.delete(cross);
      expect(covered).toBeCloseTo(1 - open.size / context.size, 12);
    }
    expect(open.size).toBe(0);
    expect(
      [...context.factors({ coverage: 0.5 })].filter(({ covered }) => covered >= 0.5),
    ).toHaveLength(Math.min(1, context.size));
  }));

it('the AOC-poset, the attribute poset and the poset of any concepts have their order', () =>
  check(tables, fc.nat(), (table, mask) => {
    const [context, all] = [contextFrom(table), allConcepts(table)];
    const ofAttribute = ({ extent, intent }) =>
      intent.some((m) => context.extent([m]).size === extent.length);
    const ofObject = ({ extent, intent }) =>
      extent.some((g) => table.rows[g].length === intent.length);
    expectOrder(
      context.aocPoset(),
      all.filter((concept) => ofAttribute(concept) || ofObject(concept)),
    );
    expectOrder(context.attributePoset(), all.filter(ofAttribute));
    const chosen = all.filter((_, i) => mask & (1 << i));
    const poset = context.posetOf(chosen.map(({ intent }) => context.conceptOfAttributes(intent)));
    expectOrder(poset, chosen);
    expect(all.filter(({ intent }) => poset.has(context.conceptOfAttributes(intent)))).toEqual(
      chosen,
    );
  }));

it('in any cut, a label stands only on its own concept', () =>
  check(tables, fc.nat(), (table, mask) => {
    const context = contextFrom(table);
    const lattice = ConceptLattice.fromContext(context);
    const poset = lattice.subposet([...lattice].filter((_, i) => i === 0 || mask & (1 << i)));
    for (const concept of poset) {
      expect([...attributeLabels(concept, poset.cover.successors(concept))]).toEqual([
        ...lattice.newPredicates(concept),
      ]);
      expect([...objectLabels(concept, poset.cover.predecessors(concept))]).toEqual([
        ...lattice.newIndividuals(concept),
      ]);
    }
  }));

describe('parts of a concept lattice', () => {
  it('are concept lattices, with the measures of the whole, and can be stored', () =>
    fc.assert(
      fc.asyncProperty(tables, fc.nat(), fc.nat(), async (table, i, j) => {
        const lattice = ConceptLattice.fromContext(contextFrom(table));
        const [a, b] = [i, j].map((index) => lattice.at(index % lattice.size)!);
        for (const [part, members] of [
          [lattice.filter(a), [...lattice].filter((c) => a.isSubsetOf(c))],
          [lattice.ideal(a), [...lattice].filter((c) => c.isSubsetOf(a))],
          [
            lattice.interval(a.meet(b), b),
            [...lattice].filter((c) => a.meet(b).isSubsetOf(c) && c.isSubsetOf(b)),
          ],
          [
            lattice.sublattice([a, b]),
            [...lattice].filter((c) => [a, b, a.meet(b), a.join(b)].some((one) => one.equals(c))),
          ],
        ] as const) {
          const plain = members.map((concept) => concept.toJSON());
          expectOrder(part, plain);
          expect(Array.from(part.stabilities(), ([, value]) => value)).toEqual(
            members.map((concept) => lattice.stability(concept)),
          );
          expect([part.at(0)!.equals(members[0]), [...part.intents()].length]).toEqual([
            true,
            members.length,
          ]);
          const stored: any = await readJson([...writeJson(part)].join(''));
          expectOrder(stored.lattice, plain);
          for (const Kind of [CanonicalBasis, AssociationBasis])
            expect(
              [...new Kind(part)].filter(
                (rule) => rule.isExact && rule.counterexamplesIn(lattice.context).size > 0,
              ),
            ).toEqual([]);
          const hasse = new HasseDiagramOrderedBasis(part);
          for (const { intent } of members)
            expect(
              hasse.close(intent).intersection(lattice.context.attributes).equals(intent),
            ).toBe(true);
        }
      }),
      { numRuns: 40 },
    ));

  it('follow their lattice as it grows', () => {
    const context = FormalContext.fromObjects({
      duck: ['flies', 'swims'],
      owl: ['flies'],
      emu: [],
    });
    const lattice = new ConceptLattice(context.closure);
    const ideal = lattice.ideal(lattice.maximum);
    lattice.extend([context.conceptOfObjects(['owl'])]);
    expect(Array.from(ideal.intents(), String)).toEqual(['{}', '{flies}']);
  });
});

it('counts up to a limit rightly, where the longest rows are tried first', () => {
  const rows = fc.array(fc.subarray(upTo(6)), { minLength: 24, maxLength: 60 });
  fc.assert(
    fc.property(rows, fc.nat(3), fc.nat(64), (rows, minSupport, limit) => {
      const table = { width: 6, rows };
      const { length } = allConcepts(table, minSupport);
      expect(countUpTo(contextFrom(table)[INCIDENCE], limit, minSupport, {}, 1)).toBe(
        length > limit ? undefined : length,
      );
    }),
  );
});
