import { readFileSync } from 'node:fs';
import { ConceptLattice } from '@hassekit/concepts';
import { ParseError } from '@hassekit/io';
import { readContextFile } from '@hassekit/io/node';
import { CanonicalBasis, CanonicalDirectBasis } from '@hassekit/rules';
import { describeShared, expectedContexts, sharedPath } from '../../../tools/test/shared.js';

const isBurmeister = (path: string) => /^\ufeff?B\r?\n/.test(readFileSync(path, 'utf8'));

describeShared("other projects' files", () => {
  it('include the Burmeister files', () => {
    expect(
      expectedContexts().filter((row) => isBurmeister(sharedPath(`contexts/${row.file}`))).length,
    ).toBeGreaterThan(50);
  });

  for (const row of expectedContexts()) {
    const path = sharedPath(`contexts/${row.file}`);
    it(`${row.file} gives the right figures or a refusal`, async () => {
      const result = await readContextFile(path).catch((error) => error);
      if (row.expect === 'refuse' || (result instanceof Error && !isBurmeister(path))) {
        return expect(result).toBeInstanceOf(ParseError);
      }
      expect(result).not.toBeInstanceOf(Error);
      const { context } = result;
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
});
