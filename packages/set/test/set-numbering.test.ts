import { SetNumbering, sortedOf } from '@hassekit/set/internal';
import fc from 'fast-check';

describe('a numbering of sets', () => {
  it('numbers sets in the order of their first coming, in whatever order their members are', () => {
    const sets = fc.array(fc.uniqueArray(fc.nat(6)), { maxLength: 200, size: 'max' });
    fc.assert(
      fc.property(sets, (given) => {
        const numbering = new SetNumbering();
        const model: string[] = [];
        for (const set of given) {
          const key = set.toSorted().join();
          expect(numbering.find(set)).toBe(model.indexOf(key));
          if (!model.includes(key)) model.push(key);
          expect(numbering.add(set)).toBe(model.indexOf(key));
        }
        expect(Array.from(numbering.toLists(), (set) => set.join())).toEqual(model);
      }),
      { numRuns: 20 },
    );
  });
});

it('sorts indices and drops their repeats', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(70), { maxLength: 100, size: 'max' }), (indices) => {
      expect([...sortedOf(indices)]).toEqual([...new Set(indices)].sort((a, b) => a - b));
    }),
  );
});
