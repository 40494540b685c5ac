import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE, Miner, rootTable } from '@hassekit/concepts/internal';
import { InputError, LimitError } from '@hassekit/set';
import fc from 'fast-check';
import { allConcepts, conceptKey, contextFrom, isWithin, tables, upTo } from './model.js';

function drain(miner: Miner, most = Infinity) {
  const found = [];
  while (found.length < most && miner.record(1) > 0) found.push(miner.records.join());
  return found;
}
const contranominal = (size: number) =>
  contextFrom({ width: size, rows: upTo(size).map((g) => upTo(size).filter((m) => m !== g)) });

describe('the concepts of a context', () => {
  it.each([
    ['one word', tables(9, 8)],
    ['31 to 33 attributes', tables(7, 33, 31)],
    ['several words', tables(8, 130, 60)],
    ['lists', tables(7, 420, 200)],
    ['many objects', tables(70, 7)],
  ])('are those of the definition, in rows of %s', (_, arbitrary) => {
    fc.assert(
      fc.property(arbitrary, fc.nat(3), (table, minSupport) => {
        const context = contextFrom(table);
        const found = [...context.concepts({ minSupport })];
        expect(found.map(conceptKey).sort()).toEqual(
          allConcepts(table, minSupport).map(conceptKey).sort(),
        );
        expect(found.map((c) => c.size)).toEqual(found.map((c) => [...c].length));
        expect(context.countConcepts({ minSupport })).toBe(found.length);
      }),
      { numRuns: 80 },
    );
  });

  it('come after all that are above them', () => {
    fc.assert(
      fc.property(tables(), (table) => {
        const extents = [...contextFrom(table).concepts()].map((c) => [...c]);
        extents.forEach((a, i) =>
          expect(extents.slice(0, i).some((b) => isWithin(b, a))).toBe(false),
        );
      }),
    );
  });

  it('have no empty intent when all objects share an attribute', () => {
    const context = FormalContext.fromObjects({ g: ['a0', 'a1'], h: ['a1'] });
    expect([...context.concepts()].map(String)).toEqual(['({g, h}, {a1})', '({g}, {a0, a1})']);
  });

  it('stream from a search that could never finish', () => {
    const concepts = contranominal(200).concepts();
    expect(upTo(3).map(() => concepts.next().value.size)).toEqual([200, 199, 199]);
  });

  it('throw past the limit, and not at it', () => {
    expect(contranominal(4).countConcepts({ limit: 16 })).toBe(16);
    expect(() => [...contranominal(4).concepts({ limit: 15 })]).toThrow(LimitError);
  });

  it('report progress, and stop on a signal', () => {
    const seen: number[] = [];
    contranominal(13).countConcepts({ onProgress: ({ found }) => seen.push(found) });
    expect(seen).toEqual([4096, 8192, 8192]);
    const controller = new AbortController();
    const options = {
      signal: controller.signal,
      onProgress: () => controller.abort(new Error('enough')),
    };
    expect(() => contranominal(60).countConcepts(options)).toThrow('enough');
    expect(() => contranominal(1).concepts(options)).toThrow('enough');
  });

  it.each([{ minSupport: 0.5 }, { minSupport: -1 }, { limit: NaN }])(
    'refuse %p at once',
    (options) => {
      expect(() => contranominal(2).concepts(options)).toThrow(InputError);
    },
  );
});

describe('the miner', () => {
  const widths = fc.record({ word: fc.nat(5), bits: fc.nat(9) });
  const rootOf = (table, minSupport) => rootTable(contextFrom(table)[INCIDENCE], minSupport);

  it('gives the same sequence wherever it switches between kinds of rows', () => {
    fc.assert(
      fc.property(tables(25, 13), fc.nat(3), widths, (table, minSupport, narrow) => {
        const root = rootOf(table, minSupport);
        expect(drain(new Miner(root, narrow))).toEqual(drain(new Miner(root)));
      }),
      { numRuns: 400 },
    );
  });

  it('gives the same sequence however it is split into tasks', () => {
    fc.assert(
      fc.property(
        tables(14, 11),
        widths,
        fc.integer({ min: 1, max: 9 }),
        (table, narrow, stint) => {
          const root = rootOf(table, 1);
          const miners = [new Miner(root, narrow), new Miner(root)];
          const found = [];
          const tasks = miners[0].split();
          for (let turn = 0; tasks.length > 0; turn++) {
            const task = tasks.shift()!;
            const middle = (task.from + task.to) >> 1;
            if (turn % 3 === 0 && middle > task.from) {
              tasks.unshift({ ...task, to: middle }, { ...task, from: middle });
              continue;
            }
            const miner = miners[turn % 2];
            miner.start(task);
            found.push(...drain(miner, stint));
            tasks.unshift(...miner.split());
          }
          expect(found).toEqual(drain(new Miner(root)));
        },
      ),
    );
  });
});
