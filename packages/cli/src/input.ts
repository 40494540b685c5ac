import type { FormalContext, MiningOptions } from '@hassekit/concepts';
import type { Input, Provenance, ReadOptions } from '@hassekit/io';
import {
  AmbiguityError,
  type Content,
  contextIn,
  gradedContextIn,
  OptionError,
  read,
  startReading,
} from '@hassekit/io/internal';
import { bytesOf } from '@hassekit/io/node';
import { HassekitError, InputError } from '@hassekit/set';
import { ChoiceError, explainFileError, UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { progressOf, say } from './terminal.js';

/** Gives `use` the bytes of FILE, or of standard input for `-`. Its failures and notices name the file. */
export async function readFrom<R>(file: string, use: (input: Input) => Promise<R>): Promise<R> {
  const name = file === '-' ? 'standard input' : file;
  try {
    const result = await use(file === '-' ? process.stdin : await bytesOf(file));
    for (const notice of (result as Partial<Provenance>).notices ?? []) say(`${name}: ${notice}`);
    return result;
  } catch (error) {
    if (error instanceof AmbiguityError) throw new ChoiceError(name, error.alternatives);
    if (error instanceof OptionError) throw new UsageError(`${name}: ${error.message}`);
    if (error instanceof HassekitError) throw new InputError(`${name}: ${error.message}`);
    throw explainFileError(error, `Cannot read ${name}`);
  }
}

export function readOptions(flags: Flags): ReadOptions & { isStrict: true } {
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
    isStrict: true,
    groupBy: flags.groupBy,
    items: flags.items,
    names: flags.names === '0' ? 0 : flags.names,
  };
}

export type Loaded = Exclude<Content, { kind: 'sheet' }> & Provenance;

export type Graded = Extract<Loaded, { kind: `graded-${string}` }>;

export const isGraded = (loaded: Loaded): loaded is Graded => loaded.kind.startsWith('graded-');

/** Whatever FILE holds. A table comes as a context: graded with --logic, and else scaled if need be. */
export async function readAny(file: string, flags: Flags): Promise<Loaded> {
  if (flags.precision !== undefined && flags.logic !== 'product')
    throw new UsageError('--precision goes with --logic product.');
  if (flags.logic && flags.scale) throw new UsageError('--scale does not go with --logic.');
  return readFrom(file, async (input) => {
    const reading = startReading(readOptions(flags));
    const found = await read(input, reading);
    if (flags.logic) {
      const context = gradedContextIn(found, reading, flags);
      // The product's precision changes the result, so it is always stated.
      if (flags.logic === 'product') reading.notices.push(`${context}. See --precision.`);
      return { ...found, kind: 'graded-context', context };
    }
    if (flags.oneSided && !found.kind.startsWith('graded-'))
      throw new UsageError('--one-sided goes with --logic.');
    return found.kind === 'sheet' || flags.scale
      ? { ...found, kind: 'context', context: contextIn(found, reading) }
      : (found as Loaded);
  });
}

/** The context that was loaded, or that of a stored lattice or exploration. */
export async function contextOf(loaded: Loaded, file: string): Promise<FormalContext> {
  try {
    return contextIn(loaded, startReading({}));
  } catch (error) {
    throw new InputError(`${file === '-' ? 'standard input' : file}: ${(error as Error).message}`);
  }
}

/** The options of a search for `results` in `context`. */
export function searchOptions(
  context: Pick<FormalContext, 'objects'>,
  flags: Flags,
  results: string,
): Omit<MiningOptions, 'signal'> {
  return {
    minSupport: flags.minSupport?.(context.objects.size),
    limit: flags.limit,
    onProgress: progressOf(results),
  };
}
