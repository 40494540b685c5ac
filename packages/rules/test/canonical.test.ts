import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { CanonicalBasis, Rule } from '@hassekit/rules';
import { InputError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import {
  closureOf,
  contextFrom,
  extentOf,
  keyOf,
  pseudoIntents,
  tables,
} from '../../concepts/test/model.js';

describe('CanonicalBasis', () => {
  it('has one rule for each pseudo-intent, with its closure and support', () => {
    fc.assert(
      fc.property(tables(12, 9), fc.constantFrom(0, 0, 1, 2, 3), (table, minSupport) => {
        const expected = pseudoIntents(table)
          .filter((p) => extentOf(table, p).length >= minSupport)
          .map((p) => [
            keyOf(p),
            keyOf(closureOf(table, p).filter((m) => !p.includes(m))),
            extentOf(table, p).length / (table.rows.length || 1),
          ]);
        const basis = new CanonicalBasis(contextFrom(table), { minSupport });
        const found = [...basis].map((r) => [keyOf(r.premises), keyOf(r.conclusions), r.support]);
        expect(found.sort()).toEqual(expected.sort());
        expect(basis.size).toBe(expected.length);
      }),
      { numRuns: 500 },
    );
  });

  it('is empty for two objects with one attribute each', () => {
    expect(new CanonicalBasis(FormalContext.fromObjects({ g: ['a'], h: ['b'] })).size).toBe(0);
  });

  const context = FormalContext.fromObjects({ g: ['a', 'b'], h: ['a', 'c'], i: ['a', 'd'] });

  it('starts from nothing when every object has an attribute', () => {
    expect(String([...new CanonicalBasis(context)][0])).toBe('-> a');
  });

  it('takes a lattice, and its cut', () => {
    const lattice = ConceptLattice.fromContext(context, { minSupport: 1 });
    const basis = new CanonicalBasis(lattice);
    expect([...basis]).toHaveLength(1);
    expect(new Rule([], ['a']).equals([...basis][0])).toBe(true);
    expect(basis.lattice).toBe(lattice);
    expect(new CanonicalBasis(context).lattice.size).toBe(5);
  });

  it('stops at its limit, and refuses other sources', () => {
    expect(new CanonicalBasis(context, { limit: 4 }).size).toBe(4);
    expect(() => new CanonicalBasis(context, { limit: 3 })).toThrow(LimitError);
    expect(() => new CanonicalBasis([] as any)).toThrow(InputError);
  });
});
