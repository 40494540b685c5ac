import { readdirSync, readFileSync } from 'node:fs';
import { ConceptLattice } from '@hassekit/concepts';
import { ParseError, readOrder, readRules } from '@hassekit/io';
import { readContextFile } from '@hassekit/io/node';
import { CanonicalBasis, CanonicalDirectBasis } from '@hassekit/rules';
import { describeShared, expectedContexts, sharedPath } from '../../../tools/test/shared.js';

describeShared("other projects' files", () => {
  for (const row of expectedContexts()) {
    it(`${row.file} is ${row.expect === 'refuse' ? 'refused' : 'read, with the right figures'}`, async () => {
      const reading = readContextFile(sharedPath(`contexts/${row.file}`), { scale: true });
      if (row.expect === 'refuse') return expect(reading).rejects.toThrow(ParseError);
      const { context } = await reading;
      const figures = {
        objects: () => context.objects.size,
        attributes: () => context.attributes.size,
        crosses: () => context.size,
        concepts: () => context.countConcepts(),
        edges: () => ConceptLattice.fromContext(context).cover.size,
        canonical: () => new CanonicalBasis(context).size,
        direct: () => new CanonicalDirectBasis(context).size,
      };
      for (const [name, compute] of Object.entries(figures)) {
        if (row[name] !== '') expect([name, compute()]).toEqual([name, Number(row[name])]);
      }
    });
  }

  it('tables, rules and orders load', async () => {
    const each = (folder: string, use) =>
      Promise.all(
        readdirSync(sharedPath(`contexts/${folder}`))
          .sort()
          .map((name) => use(sharedPath(`contexts/${folder}/${name}`))),
      );
    expect(
      await each(
        'tables',
        async (path) => (await readContextFile(path, { scale: true })).context.objects.size,
      ),
    ).toEqual([12, 435, 8, 344]);
    expect(
      await each('implications', async (path) => (await readRules(readFileSync(path))).size),
    ).toEqual([6, 3]);
    expect(
      await each('orders', async (path) => (await readOrder(readFileSync(path))).poset.size),
    ).toEqual([10]);
  });

  it('tic-tac-toe has 131,341 pairs of a proper premise and an attribute', async () => {
    const { context } = await readContextFile(sharedPath('datasets/tic-tac-toe.dat'));
    expect(
      [...new CanonicalDirectBasis(context)].reduce((sum, rule) => sum + rule.conclusions.size, 0),
    ).toBe(131_341);
  });
});
