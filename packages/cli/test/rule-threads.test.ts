import { createHash } from 'node:crypto';
import { FormalContext } from '@hassekit/concepts';
import { ruleOutput, ruleStreamOf } from '@hassekit/render/internal';
import { AssociationRules } from '@hassekit/rules';
import { SortedBasis } from '@hassekit/rules/internal';
import { threadedRules } from '../src/rule-threads.js';

async function digest(pieces) {
  const hash = createHash('md5');
  for await (const piece of pieces) hash.update(piece);
  return hash.digest('hex');
}

it.each(['text', 'csv'] as const)('writes the same %s rules on threads', async (format) => {
  const context = FormalContext.random({ objects: 60, attributes: 21, density: 0.65, seed: 1 });
  const rules = new SortedBasis(
    new AssociationRules(context, { minSupport: 3, minConfidence: 0.5 }),
    'none',
  );
  const threaded = threadedRules(ruleStreamOf(rules, { format, measures: ['count'] })!, {
    threads: 2,
    delay: 0,
  });
  expect(await digest(threaded)).toBe(
    await digest(ruleOutput(rules, { format, measures: ['count'] })),
  );
});
