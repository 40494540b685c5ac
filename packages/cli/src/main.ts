import { HassekitError } from '@hassekit/set';
import { CommanderError } from 'commander';
import { ChoiceError, UsageError } from './errors.js';
import { createProgram } from './program.js';
import { clearProgress, say } from './terminal.js';

/** Runs a command line. Returns the exit status: 1 for bad input or a limit, 2 for bad usage. */
export async function main(words: string[]): Promise<number> {
  // Notices that nobody listens to are no reason to stop.
  process.stderr.on('error', () => undefined);
  // Whoever writes a result hears of a failure through its callback. Help needs no reader.
  process.stdout.on('error', () => undefined);
  try {
    await createProgram().parseAsync(words, { from: 'user' });
    return 0;
  } catch (error) {
    // Commander has written its own message.
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (!(error instanceof HassekitError)) throw error;
    say(`error: ${error.message}`);
    if (error instanceof ChoiceError) for (const line of error.linesFor(words)) say(line);
    return error instanceof UsageError ? 2 : 1;
  } finally {
    clearProgress();
  }
}
