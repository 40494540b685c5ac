import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const BIN = join(__dirname, '../bin/hassekit.cjs');
export const example = (name: string) => join(__dirname, '../../../examples', name);

/** Runs the built command. `words` is split at spaces, unless it is an array. */
export function hassekit(words: string | string[], input?: string | Uint8Array) {
  const list = typeof words === 'string' ? words.split(' ') : words;
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...list], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

/** A folder for the tests of one file, removed after them. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hassekit-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
