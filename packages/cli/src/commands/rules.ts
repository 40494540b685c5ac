import { CanonicalBasis } from '@hassekit/rules';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { readInput, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.rules, flags);
  const { context } = await readInput(file, flags);
  const basis = new CanonicalBasis(context, {
    ...searchOptions(context, flags, 'rules'),
    limit: flags.limit ?? DEFAULT_LIMITS.rules,
  });
  if (flags.count) return writeOutput([`${basis.size}\n`], flags.output);
  if (to === 'json') {
    const { rulesJson } = await import('@hassekit/io/internal');
    return writeOutput(rulesJson(basis), flags.output);
  }
  const { percent, ruleTable, ruleText, writeTable } = await import('@hassekit/render/internal');
  if (to === 'text') return writeOutput(ruleText(basis), flags.output);
  return writeOutput(
    writeTable(ruleTable(basis, to === 'csv' ? String : percent), to),
    flags.output,
  );
}
