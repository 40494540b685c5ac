import { constants, rmSync, type Stats } from 'node:fs';
import { access, type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import { InputError } from '@hassekit/set';
import { explainFileError, UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { clearProgress } from './terminal.js';

const BATCH_LENGTH = 1 << 16;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const FORMAT_OF_EXTENSION = new Map([
  ['txt', 'text'],
  ['md', 'markdown'],
  ['tex', 'latex'],
  ['gv', 'dot'],
  ['ndjson', 'jsonl'],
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
  const format = formats.find((name) => name === (FORMAT_OF_EXTENSION.get(extension) ?? extension));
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
export async function writeOutput(
  pieces: Iterable<string>,
  path: string | undefined,
): Promise<void> {
  try {
    await (path === undefined ? writeToStdout(pieces) : writeToFile(pieces, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw explainFileError(error, `Cannot write ${path ?? 'to standard output'}`);
  }
}

function* batches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}

async function writeToStdout(pieces: Iterable<string>): Promise<void> {
  // A failure reaches the callback below; without a listener it would also crash the process.
  process.stdout.on('error', () => undefined);
  for (const batch of batches(pieces)) {
    if (process.stdout.isTTY) clearProgress();
    await new Promise<void>((resolve, reject) => {
      process.stdout.write(batch, (error) => (error ? reject(error) : resolve()));
    });
  }
}

async function writeAndClose(pieces: Iterable<string>, file: FileHandle): Promise<void> {
  try {
    for (const batch of batches(pieces)) await file.writeFile(batch);
  } finally {
    await file.close();
  }
}

async function writeToFile(pieces: Iterable<string>, path: string): Promise<void> {
  const old = await statIfAny(path);
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return writeAndClose(pieces, await open(path, 'w'));

  const target = old ? await realpath(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.tmp`);
  const interrupt = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  const cleanUp = (): void => {
    rmSync(draft, { force: true });
    for (const signal of SIGNALS) process.off(signal, interrupt);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await writeAndClose(pieces, await open(draft, 'w', old?.mode));
    await rename(draft, target);
  } finally {
    cleanUp();
  }
}
