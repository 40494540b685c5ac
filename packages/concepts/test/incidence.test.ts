import { Incidence } from '@hassekit/concepts/internal';
import { IndexLists, seededRandom } from '@hassekit/set/internal';
import fc from 'fast-check';
import { isWithin, upTo } from './model.js';

it('derives extents and intents from short and long columns, dense and sparse', () => {
  const densities = [0.003, 0.02, 0.3, 0.6, 0.95, 1];
  fc.assert(
    fc.property(
      fc.nat(),
      fc.constantFrom(40, 255, 256, 257, 900),
      fc.array(fc.array(fc.nat(5), { maxLength: 8 }), { minLength: 5 }),
      (seed, size, asked) => {
        const random = seededRandom(seed);
        const rows = upTo(size).map(() => upTo(6).filter((m) => random() < densities[m]));
        const incidence = new Incidence(IndexLists.from(rows), 6);
        for (const attributes of asked) {
          const extent = upTo(size).filter((g) => isWithin(attributes, rows[g]));
          const found = incidence.extentOf(attributes);
          expect([found.join(), incidence.countOf(attributes)]).toEqual([
            extent.join(),
            extent.length,
          ]);
          expect([...incidence.intentOf(found)]).toEqual(
            upTo(6).filter((m) => extent.every((g) => rows[g].includes(m))),
          );
          for (const m of [0, 1, 2])
            expect(incidence.narrowed(found, m).join()).toBe(
              extent.filter((g) => rows[g].includes(m)).join(),
            );
        }
      },
    ),
    { numRuns: 30 },
  );
});
