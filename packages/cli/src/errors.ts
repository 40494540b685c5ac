import { getSystemErrorMap } from 'node:util';
import { type AmbiguityError, shellWords } from '@hassekit/io/internal';
import { InputError, LimitError } from '@hassekit/set';

/** The command line itself is wrong. It ends the command with status 2. */
export { OptionError as UsageError } from '@hassekit/io/internal';

/** A file with several readings, of which the user must choose one. */
export class ChoiceError extends InputError {
  constructor(
    file: string,
    readonly alternatives: AmbiguityError['alternatives'],
  ) {
    super(`${file} can be read in ${alternatives.length} ways. Choose one:`);
  }

  /** Each reading, with the command line `words` as it would ask for that. */
  linesFor(words: readonly string[]): string[] {
    return this.alternatives.flatMap(({ meaning, flags }) => [
      `  ${meaning}`,
      `    hassekit ${shellWords([...words, ...flags])}`,
    ]);
  }
}

/** Turns a failure of the file system into a message. Any other error comes back as it is. */
export function explainFileError(error: unknown, action: string): unknown {
  const { errno } = error as NodeJS.ErrnoException;
  if (errno === undefined) return error;
  const [code, description] = getSystemErrorMap().get(errno) ?? ['', 'the system refused'];
  return new InputError(`${action}: ${code === 'EISDIR' ? 'it is a folder' : description}.`);
}

/** Adds to a {@link LimitError} what the user can do about it with the command's `flags`. */
export function withLimitAdvice(error: unknown, flags: readonly (string | undefined)[]): unknown {
  if (!(error instanceof LimitError)) return error;
  const advice =
    flags.includes('--min-support') && !/uncut|Round the degrees/.test(error.message)
      ? `Keep the best supported with --min-support, or raise --limit.${flags.includes('--check') ? ' With exceptions, --max-premises and --non-redundant give far fewer.' : ''}`
      : error.message.includes('Round the degrees')
        ? `Or ${flags.includes('--one-sided') ? 'use --one-sided, or ' : ''}raise --limit.`
        : 'Raise --limit.';
  return new LimitError(
    `${error.message.replace(/ Raise minSupport.*/, '')} ${advice}`,
    error.limit,
  );
}
