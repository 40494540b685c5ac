import { constants, type Stats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import { batches, type Pieces } from '@hassekit/io/internal';
import { writeFile } from '@hassekit/io/node';
import { InputError } from '@hassekit/set';
import { explainFileError, UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { clearProgress } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The formats that an extension may stand for, beside that of its own name. */
const FORMATS_OF_EXTENSION = new Map([
  ['txt', ['text', 'implications']],
  ['md', ['markdown', 'table']],
  ['tex', ['latex', 'tikz']],
  ['gv', ['dot']],
  ['ndjson', ['jsonl']],
  ['dat', ['fimi']],
  ['ctx', ['cxt']],
]);

/** The format that `--to` names, or else the extension of `--output`; by default the first. */
export function chooseFormat<F extends string>(
  formats: readonly F[],
  { to, output, count }: Flags,
): F {
  if (to !== undefined) return to as F;
  const extension = extname(output ?? '')
    .slice(1)
    .toLowerCase();
  if (extension === '' || count) return formats[0];
  const format = formats.find(
    (name) => name === extension || FORMATS_OF_EXTENSION.get(extension)?.includes(name),
  );
  if (format) return format;
  throw new UsageError(`No format here goes with ".${extension}". Use --to ${formats.join(', ')}.`);
}

const statIfAny = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

/** Fails at once if the result could not be written to `path`, or would replace the input. */
export async function checkOutput(path: string, input: string): Promise<void> {
  const [target, source] = await Promise.all([path, input].map(statIfAny));
  if (target?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  if (target?.isFile() && target.ino === source?.ino && target.dev === source.dev) {
    throw new UsageError(`${path} is the input. Choose another --output.`);
  }
  await access(target ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw explainFileError(error, `Cannot write ${path}`);
  });
}

/** Writes `pieces` as they come, to standard output or, whole or not at all, to `path`. */
export async function writeOutput(pieces: Pieces, path: string | undefined): Promise<void> {
  try {
    await (path === undefined ? writeToStdout(pieces) : writeToFile(pieces, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw explainFileError(error, `Cannot write ${path ?? 'to standard output'}`);
  }
}

async function writeToStdout(pieces: Pieces): Promise<void> {
  // A failure reaches the callback below; without a listener it would also crash the process.
  process.stdout.on('error', () => undefined);
  for await (const batch of batches(pieces)) {
    if (process.stdout.isTTY) clearProgress();
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(batch, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function writeToFile(pieces: Pieces, path: string): Promise<void> {
  const controller = new AbortController();
  const stopListening = (): void => SIGNALS.forEach((signal) => process.off(signal, interrupt));
  const interrupt = (signal: NodeJS.Signals): void => {
    controller.abort();
    stopListening();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  await writeFile(path, pieces, { signal: controller.signal }).finally(stopListening);
}
