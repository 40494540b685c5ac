// The parts of this package that need Node's file system.
import { closeSync, createReadStream, openSync, rmSync, type Stats } from 'node:fs';
import { type FileHandle, open, realpath, rename, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { batches, type Pieces } from './batches.js';
import type { ReadOptions } from './options.js';
import { readContext, type ReadResult } from './read-context.js';

/** Reads a context from the file at `path`, as `readContext` does from its bytes. */
export async function readContextFile(
  path: string | URL,
  options?: ReadOptions,
): Promise<ReadResult> {
  return readContext(createReadStream(path, { highWaterMark: 2 ** 22 }), options);
}

/** How to write a file. */
export interface WriteFileOptions {
  /** Aborting it removes the unfinished file at once, and fails the write. */
  readonly signal?: AbortSignal;
}

/** Writes the `pieces` from any of the writers to `path`, whole or not at all. A file that is there keeps its mode. */
export async function writeFile(
  path: string,
  pieces: Pieces,
  { signal }: WriteFileOptions = {},
): Promise<void> {
  const writeAll = async (file: FileHandle): Promise<void> => {
    try {
      for await (const batch of batches(pieces)) await file.writeFile(batch, { signal });
    } finally {
      await file.close();
    }
  };
  const old = await stat(path).catch((): Stats | undefined => undefined);
  // A device or a pipe cannot be replaced.
  if (old && !old.isFile()) return writeAll(await open(path, 'w'));

  const target = old ? await realpath(path) : path;
  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${crypto.randomUUID()}.tmp`,
  );
  const discard = (): void => rmSync(draft, { force: true });
  signal?.addEventListener('abort', discard);
  try {
    // Made at once, so that there is no moment at which an abort would miss it.
    closeSync(openSync(draft, 'wx', old?.mode));
    await writeAll(await open(draft, 'r+'));
    await rename(draft, target);
  } finally {
    signal?.removeEventListener('abort', discard);
    discard();
  }
}
