// The parts of this package that need Node's file system.
import { closeSync, createReadStream, openSync, rmSync, type Stats } from 'node:fs';
import {
  chmod,
  chown,
  type FileHandle,
  open,
  readlink,
  realpath,
  rename,
  stat,
} from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { batches, type Pieces } from './batches.js';
import type { ReadOptions } from './options.js';
import { readContext, type ReadResult } from './read-context.js';

export type { Pieces, ReadOptions, ReadResult };

/** Reads a context from the file at `path`, as `readContext` does from its bytes. */
export async function readContextFile(
  path: string | URL,
  options?: ReadOptions,
): Promise<ReadResult> {
  return readContext(await bytesOf(path), options);
}

/** @internal A stream of a file. A table is needed whole, so it comes in one piece, which saves a copy. */
export async function bytesOf(path: string | URL): Promise<AsyncIterable<Uint8Array>> {
  const size = String(path).endsWith('.json') ? 0 : (await stat(path)).size;
  return createReadStream(path, {
    highWaterMark: size > 2 ** 16 && size < 2 ** 28 ? size : 2 ** 22,
  });
}

/** How to write a file. */
export interface WriteFileOptions {
  /** Aborting it removes the unfinished file at once, and fails the write. */
  readonly signal?: AbortSignal;
}

/** As many links as Linux follows. */
const MOST_LINKS = 40;

/** @internal The file that `path` leads to, even if it is not there yet; undefined if it names an open stream. */
export async function endOfLinks(path: string): Promise<string | undefined> {
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = await realpath(dirname(path));
    if (/^\/(dev|proc\/.+)\/fd$/.test(folder)) return undefined;
    const next = await readlink(path).catch(() => undefined);
    if (next === undefined) return path;
    path = resolve(folder, next);
  }
  return realpath(path);
}

/** Writes the `pieces` from any of the writers to `path`, whole or not at all. A file that is there keeps its mode, and a link stays one. */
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
  const target = await endOfLinks(path);
  // A device or a pipe cannot be replaced, and a file behind an open stream may be a log that grows.
  if (target === undefined || (old && !old.isFile())) return writeAll(await open(path, 'a'));

  const draft = join(
    dirname(target),
    `.${basename(target).slice(0, 60)}.${crypto.randomUUID()}.tmp`,
  );
  const discard = (): void => rmSync(draft, { force: true });
  signal?.addEventListener('abort', discard);
  try {
    // Made at once, so that there is no moment at which an abort would miss it.
    closeSync(openSync(draft, 'wx', old && 0o600));
    await writeAll(await open(draft, 'r+'));
    if (old) {
      // Only the superuser may give a file away, and for anyone else the new owner is right.
      await chown(draft, old.uid, old.gid).catch(() => undefined);
      await chmod(draft, old.mode);
    }
    await rename(draft, target);
  } finally {
    signal?.removeEventListener('abort', discard);
    discard();
  }
}
