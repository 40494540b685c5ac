import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import type { FormalContext, MiningOptions } from '@hassekit/concepts';
import { readContext, type ReadResult } from '@hassekit/io';
import { HassekitError, InputError } from '@hassekit/set';
import { explainFileError } from './errors.js';
import type { Flags } from './flags.js';
import { progressOf, say } from './terminal.js';

/** Gives `read` the bytes of FILE, or of standard input for `-`, and passes on its notices. */
export async function readFrom<R extends { notices: readonly string[] }>(
  file: string,
  read: (bytes: Uint8Array) => Promise<R>,
): Promise<R> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const result = await read(await (file === '-' ? buffer(process.stdin) : readFile(file)));
    for (const notice of result.notices) say(`${name}: ${notice}`);
    return result;
  } catch (error) {
    if (error instanceof HassekitError) throw new InputError(`${name}: ${error.message}`);
    throw explainFileError(error, `Cannot read ${name}`);
  }
}

/** The context in FILE. */
export async function readInput(file: string, flags: Flags): Promise<ReadResult> {
  const { from: format, encoding, delimiter, header } = flags;
  const names = flags.names === '0' ? 0 : flags.names;
  return readFrom(file, (bytes) =>
    readContext(bytes, { format, encoding, delimiter, header, names }),
  );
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
