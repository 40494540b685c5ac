import { GradedBasis, GradedCanonicalBasis, GradedRule } from '@hassekit/fuzzy';
import { EquivalenceRegistry } from '@hassekit/rules';
import fc from 'fast-check';
import { isWithin, modelOf, pairsOf, tables, UNIT, vectorOf } from './model.js';

it('has one rule for each pseudo-intent, and closes as the table does', () => {
  fc.assert(
    fc.property(tables([0, 2, 5, 10]), fc.nat(2), (table, minSupport) => {
      const { context, sets, intent, crispExtent } = modelOf(table, 'godel');
      const closure = (b) => intent(crispExtent(b));
      const pseudo: number[][] = [];
      // The sets come in lexicographic order, so each is after its subsets.
      for (const b of sets) {
        if (
          !isWithin(closure(b), b) &&
          pseudo.every((p) => !isWithin(p, b) || isWithin(closure(p), b))
        )
          pseudo.push(b);
      }
      const premises = (basis) =>
        [...basis].map((rule) => String(vectorOf(rule.premises, table.width))).sort();
      expect(premises(new GradedCanonicalBasis(context, { minSupport }))).toEqual(
        pseudo
          .filter((b) => crispExtent(b).filter(Boolean).length >= minSupport)
          .map(String)
          .sort(),
      );
      const basis = new GradedCanonicalBasis(context);
      expect(sets.map((b) => vectorOf(basis.close(pairsOf(b)), table.width))).toEqual(
        sets.map(closure),
      );
    }),
    { numRuns: 400 },
  );
});

it.each(['godel', 'lukasiewicz', 'product'] as const)('gives the validity under %s', (logic) => {
  fc.assert(
    fc.property(tables([0, 2, 5, 10]), fc.noBias(fc.nat()), fc.noBias(fc.nat()), (table, i, j) => {
      const { context, sets, implies, extent, crispExtent } = modelOf(table, logic);
      const [a, b] = [sets[i % sets.length], sets[j % sets.length]];
      const rule = new GradedRule(pairsOf(a), pairsOf(b));
      expect([context.validity(rule), context.validity(rule, { hedge: 'identity' })]).toEqual(
        [crispExtent, extent].map(
          (has) => Math.min(UNIT, ...has(a).map((d, g) => implies(d, extent(b)[g]))) / UNIT,
        ),
      );
    }),
  );
});

it('keeps what follows under every equivalence rule', () => {
  const side = fc.array(fc.constantFrom(0, 0, 5, 10), { minLength: 3, maxLength: 3 }).map(pairsOf);
  const rules = fc.array(
    fc.tuple(side, side).map(([a, b]) => new GradedRule(a, b)),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(rules, fc.shuffledSubarray(EquivalenceRegistry.standard.names), (list, steps) => {
      const basis = new GradedBasis(list);
      const simplified = basis.simplify({ steps });
      expect([
        list.every((r) => simplified.entails(r)),
        [...simplified].every((r) => basis.entails(r)),
      ]).toEqual([true, true]);
    }),
    { numRuns: 300 },
  );
});

it('simplifies by degrees', () => {
  const basis = new GradedBasis([
    new GradedRule({ a: 0.5 }, { b: 0.5 }),
    new GradedRule({ a: 1, b: 0.5 }, { b: 0.3, c: 1 }),
  ]);
  expect(String(basis.simplify({ steps: ['simp'] }))).toBe('{a [0.5]} -> {b [0.5]}\n{a} -> {c}');
});
