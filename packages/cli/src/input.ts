import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { FormalContext, MiningOptions } from '@hassekit/concepts';
import { ParseError, readContext, type ReadResult } from '@hassekit/io';
import { InputError } from '@hassekit/set';
import { explainFileError } from './errors.js';
import type { Flags } from './flags.js';
import { progressOf, say } from './terminal.js';

/** Reads FILE, or standard input for `-`, and passes on the reader's notices. */
export async function readInput(file: string, flags: Flags): Promise<ReadResult> {
  const name = file === '-' ? 'standard input' : file;
  const { from: format, encoding, delimiter, header } = flags;
  const names = flags.names === '0' ? 0 : flags.names;
  try {
    const bytes = await (file === '-' ? buffer(process.stdin) : readFile(file));
    const result = await readContext(bytes, { format, encoding, delimiter, header, names });
    for (const notice of result.notices) say(`${name}: ${notice}`);
    return result;
  } catch (error) {
    if (error instanceof ParseError) throw new InputError(`${name}: ${error.message}`);
    throw explainFileError(error, `Cannot read ${name}`);
  }
}

/** The options of a search for `results` in `context`. */
export function searchOptions(
  context: FormalContext,
  flags: Flags,
  results: string,
): MiningOptions {
  if ((flags.threads ?? 1) > 1) say('The search runs on one thread.');
  return {
    minSupport: flags.minSupport?.(context.objects.size),
    limit: flags.limit,
    onProgress: progressOf(results),
  };
}
