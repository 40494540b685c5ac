// The parts of this package that need Node's file system.
import { readFile } from 'node:fs/promises';
import type { ReadOptions } from './options.js';
import { readContext, type ReadResult } from './read-context.js';

/** Reads a context from the file at `path`, as `readContext` does from its bytes. */
export async function readContextFile(
  path: string | URL,
  options?: ReadOptions,
): Promise<ReadResult> {
  return readContext(await readFile(path), options);
}
