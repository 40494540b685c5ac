import { writeContext, writeJson, writeRules } from '@hassekit/io';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { contextOf, isGraded, readAny } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { say } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.convert, flags);
  const loaded = await readAny(file, flags);
  if (loaded.kind === 'graded-lattice') say('Only the table of the stored lattice is written.');
  if (isGraded(loaded))
    return writeOutput(await (await import('../graded.js')).convert(loaded, to), flags.output);
  if (loaded.kind === 'rules') {
    if (to === 'json') return writeOutput(writeJson(loaded.basis), flags.output);
    if (to !== 'implications')
      throw new UsageError('The input holds rules. Use --to json or --to implications.');
    if ([...loaded.basis].some(({ support }) => support !== undefined))
      say('This format leaves out the supports.');
    return writeOutput(writeRules(loaded.basis), flags.output);
  }
  if (to === 'implications')
    throw new UsageError(
      'The input is a table. For its rules, use: hassekit rules --to implications',
    );
  const context = await contextOf(loaded, file);
  if (loaded.kind !== 'context') say(`Only the table of the stored ${loaded.kind} is written.`);
  return writeOutput(writeContext(context, to, { onNotice: say }), flags.output);
}
