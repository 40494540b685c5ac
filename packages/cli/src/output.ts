import { constants, fstatSync, type Stats } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { Pieces } from '@hassekit/io';
import { batches, FORMATS, INPUT_FORMATS, someOf } from '@hassekit/io/internal';
import { writeFile } from '@hassekit/io/node';
import { foreignIn } from '@hassekit/render/internal';
import { InputError } from '@hassekit/set';
import { explainFileError, UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { clearProgress, say } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** The extensions that stand for a format, beside its own name. */
const EXTENSIONS = new Map<string, readonly string[] | undefined>([
  ...INPUT_FORMATS.map((name) => [name, FORMATS[name].extensions] as const),
  ['text', ['txt']],
  ['markdown', ['md']],
  ['latex', ['tex']],
  ['tikz', ['tex']],
  ['dot', ['gv']],
  ['jsonl', ['ndjson']],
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
    (name) => name === extension || EXTENSIONS.get(name)?.includes(extension),
  );
  if (format) return format;
  throw new UsageError(`No format here goes with ".${extension}". Use --to ${formats.join(', ')}.`);
}

const statIfAny = (path: string): Promise<Stats | undefined> => stat(path).catch(() => undefined);

function statOfStream(descriptor: number): Stats | undefined {
  try {
    return fstatSync(descriptor);
  } catch {
    return undefined;
  }
}

const isSame = (a: Stats | undefined, b: Stats | undefined): boolean =>
  a !== undefined && a.ino === b?.ino && a.dev === b.dev && a.ino !== 0;

/** Whether `path` is standard output itself, as `/dev/stdout` is. The shell has opened that as the user wants it. */
async function isStandardOutput(path: string): Promise<boolean> {
  return isSame(await statIfAny(path), statOfStream(1));
}

/** Fails at once if the result could not be written to `path`, or would replace one of the `inputs`. */
export async function checkOutput(
  path: string,
  inputs: readonly (string | undefined)[],
): Promise<void> {
  const target = await statIfAny(path);
  if (target?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  for (const input of inputs) {
    const source = input === '-' ? statOfStream(0) : await statIfAny(input ?? '');
    if (target?.isFile() && isSame(target, source))
      throw new UsageError(`${path} is the input. Choose another --output.`);
  }
  await access(target ? path : dirname(path), constants.W_OK).catch((error: unknown) => {
    throw explainFileError(error, `Cannot write ${path}`);
  });
}

/** Writes `pieces` as they come, to standard output or, whole or not at all, to `path`. */
export async function writeOutput(pieces: Pieces, path: string | undefined): Promise<void> {
  try {
    const isStream = path === undefined || (await isStandardOutput(path));
    const checked = checkingLatex(pieces);
    await (isStream ? writeToStdout(checked) : writeToFile(checked, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
    throw explainFileError(error, `Cannot write ${path ?? 'to standard output'}`);
  }
}

/** `pieces` as they are. If they are LaTeX with characters that pdflatex lacks, a warning follows. */
async function* checkingLatex(pieces: Pieces): AsyncGenerator<string | Uint8Array> {
  const foreign = new Set<string>();
  let isLatex: boolean | undefined;
  for await (const batch of batches(pieces)) {
    isLatex ??= typeof batch === 'string' && batch.startsWith('% Needs \\usepackage');
    if (isLatex) for (const character of foreignIn(String(batch))) foreign.add(character);
    yield batch;
  }
  if (foreign.size > 0)
    say(
      `warning: pdflatex has no ${someOf([...foreign], 8)}, and shows their numbers. XeLaTeX and LuaLaTeX can set them.`,
    );
}

async function writeToStdout(pieces: Pieces): Promise<void> {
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
