import { ConceptLattice, FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import { InputError, LimitError } from '@hassekit/set';
import { Meter } from '@hassekit/set/internal';
import fc from 'fast-check';
import { lowerCovers } from '../src/lattice/covers.js';
import { ExtensionSweep } from '../src/lattice/extension-sweep.js';
import { searchTree } from '../src/lattice/search-tree.js';
import {
  allConcepts,
  conceptKey,
  contextFrom,
  coverPairs,
  isWithin,
  tables,
  upTo,
} from './model.js';

const pairKeys = (pairs) => [...pairs].map((pair) => pair.map(conceptKey).join(' < ')).sort();

describe('ConceptLattice', () => {
  it.each([
    ['small', tables(9, 8)],
    ['wide', tables(6, 150, 30)],
    ['long', tables(60, 6)],
  ])('has the concepts and covers of the definition, for %s tables', (_, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, fc.nat(4), (table, minSupport) => {
        const lattice = ConceptLattice.fromContext(contextFrom(table), { minSupport });
        const model = allConcepts(table).filter(
          (c) => c.extent.length >= minSupport || c.intent.length === table.width,
        );
        const covers = coverPairs(model, (a, b) => isWithin(a.extent, b.extent));
        expect([...lattice].map(conceptKey).sort()).toEqual(model.map(conceptKey).sort());
        expect(pairKeys(lattice.cover)).toEqual(pairKeys(covers));
        expect([lattice.size, lattice.cover.size]).toEqual([model.length, covers.length]);
        const sizes = [...lattice].map((c) => c.size);
        expect(sizes).toEqual(sizes.toSorted((a, b) => b - a));
      }),
      { numRuns: 100 },
    );
  });

  it('finds the same covers when all hashes collide', () => {
    fc.assert(
      fc.property(tables(10, 8), fc.nat(2), (table, minSupport) => {
        const tree = searchTree(contextFrom(table)[INCIDENCE], { minSupport });
        const [poor, good] = [() => 0, undefined].map((hash) =>
          lowerCovers(tree, new ExtensionSweep(tree, table.width, hash), new Meter({}, '')),
        );
        expect([...poor]).toEqual([...good]);
      }),
    );
  });

  it('meets and joins at the nearest common bounds, also when cut', () => {
    fc.assert(
      fc.property(tables(6, 5), fc.nat(3), (table, minSupport) => {
        const lattice = ConceptLattice.fromContext(contextFrom(table), { minSupport });
        const all = [...lattice];
        for (const a of all) {
          for (const b of all) {
            expect(lattice.isLessOrEqual(a, b)).toBe(isWithin([...a], [...b]));
            expect(lattice.meet(a, b)).toEqual(all.find((c) => c.isSubsetOf(a) && c.isSubsetOf(b)));
            expect(lattice.join(a, b)).toEqual(all.findLast((c) => c.isSupersetOf([...a, ...b])));
          }
        }
      }),
      { numRuns: 40 },
    );
  });

  it('recognises concepts of its context however they were made, and equal ones of another', () => {
    const rows = { duck: ['flies', 'swims'], owl: ['flies'], carp: ['swims'] };
    const context = FormalContext.fromObjects(rows);
    const lattice = ConceptLattice.fromContext(context);
    expect([...context.concepts()].map((c) => lattice.has(c))).toEqual([true, true, true, true]);
    expect(lattice.cover.successors(context.conceptOfObjects(['duck'])).size).toBe(2);
    const foreign = FormalContext.fromObjects(rows).conceptOfObjects(['duck']);
    expect(lattice.meet(foreign, lattice.maximum).equals(foreign)).toBe(true);
    const stranger = FormalContext.fromObjects({ yeti: [] }).conceptOfObjects(['yeti']);
    expect(() => lattice.meet(stranger, lattice.maximum)).toThrow('another closure');
    expect(() => ConceptLattice.fromContext(context, { limit: 3 })).toThrow(LimitError);
    expect(() => ConceptLattice.fromContext(rows as any)).toThrow(InputError);
  });

  it('builds a chain of 400 concepts', () => {
    const lattice = ConceptLattice.fromContext(
      contextFrom({ width: 400, rows: upTo(400).map((g) => upTo(g + 1)) }),
    );
    expect([lattice.size, lattice.cover.size]).toEqual([400, 399]);
  });
});
