import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import fc from 'fast-check';

// From one word to lists, so that every kind of row and every switch between two kinds is met.
it.each([33, 50, 64, 65, 128, 200])(
  'finds the intersections of rows of %i attributes',
  (attributes) => {
    fc.assert(
      fc.property(
        fc.nat(),
        fc.constantFrom(0.06, 0.3, 0.8),
        fc.nat(3),
        (seed, density, minSupport) => {
          const context = FormalContext.random({
            objects: density > 0.5 ? 9 : 22,
            attributes,
            density,
            seed,
          });
          const maskOf = (set) =>
            [...set].reduce((mask, m) => mask | (1n << BigInt(context.attributes.index(m))), 0n);
          const rows = [...context.objects].map((g) => maskOf(context.successors(g)));
          const intents = new Set([maskOf(context.attributes)]);
          for (const row of rows) for (const intent of [...intents]) intents.add(intent & row);
          const frequent = [...intents].filter(
            (b) => rows.filter((row) => (row & b) === b).length >= minSupport,
          );
          expect(
            [...context.concepts({ minSupport })].map(({ intent }) => maskOf(intent)).sort(),
          ).toEqual(frequent.sort());
          const lattice = ConceptLattice.fromContext(context);
          expect(lattice.cover.size).toBe(
            [...lattice].reduce((sum, c) => sum + context.lowerNeighbours(c).length, 0),
          );
        },
      ),
      { numRuns: 10 },
    );
  },
);
