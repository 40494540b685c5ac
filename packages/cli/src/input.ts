import { createReadStream } from 'node:fs';
import type { FormalContext, MiningOptions } from '@hassekit/concepts';
import type { Input, Provenance, ReadOptions } from '@hassekit/io';
import { type Content, contextIn, read, startReading } from '@hassekit/io/internal';
import { HassekitError, InputError } from '@hassekit/set';
import { explainFileError } from './errors.js';
import type { Flags } from './flags.js';
import { progressOf, say } from './terminal.js';

/** Gives `use` the bytes of FILE, or of standard input for `-`. Its failures and notices name the file. */
export async function readFrom<R>(file: string, use: (input: Input) => Promise<R>): Promise<R> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const result = await use(
      file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 2 ** 22 }),
    );
    for (const notice of (result as Partial<Provenance>).notices ?? []) say(`${name}: ${notice}`);
    return result;
  } catch (error) {
    if (error instanceof HassekitError) throw new InputError(`${name}: ${error.message}`);
    throw explainFileError(error, `Cannot read ${name}`);
  }
}

export function readOptions(flags: Flags): ReadOptions {
  const { from: format, encoding, delimiter, header, sheet, dateOrder, scale = true } = flags;
  const limits = {
    bytes: flags.maxBytes,
    cells: flags.maxCells,
    lineLength: flags.maxLineLength,
    nesting: flags.maxNesting,
  };
  return {
    format,
    encoding,
    delimiter,
    header,
    sheet,
    dateOrder,
    scale,
    limits,
    names: flags.names === '0' ? 0 : flags.names,
  };
}

export type Loaded = Exclude<Content, { kind: 'sheet' }> & Provenance;

/** Whatever FILE holds. A table comes as a context, scaled if need be. */
export async function readAny(file: string, flags: Flags): Promise<Loaded> {
  return readFrom(file, async (input) => {
    const reading = startReading(readOptions(flags));
    const found = await read(input, reading);
    return found.kind === 'sheet'
      ? { ...found, kind: 'context', context: await contextIn(found, reading) }
      : found;
  });
}

/** The context that was loaded, or that of a stored lattice or exploration. */
export async function contextOf(loaded: Loaded, file: string): Promise<FormalContext> {
  return contextIn(loaded, startReading({})).catch((error: Error) => {
    throw new InputError(`${file === '-' ? 'standard input' : file}: ${error.message}`);
  });
}

/** The context in FILE. */
export async function readInput(
  file: string,
  flags: Flags,
): Promise<Loaded & { context: FormalContext }> {
  const loaded = await readAny(file, flags);
  return { ...loaded, context: await contextOf(loaded, file) };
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
