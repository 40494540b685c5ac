import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(__dirname, '../../../shared');

/** A path inside `../shared`, the folder of other projects' files beside the checkout. */
export const sharedPath = (path: string) => join(root, path);

/** `describe` where that folder is present; elsewhere the block is skipped. */
export const describeShared = existsSync(root) ? describe : describe.skip;

/** The rows of `contexts/expected.tsv` as records of strings; none without the folder. */
export function expectedContexts() {
  if (!existsSync(root)) return [];
  const [header, ...rows] = readFileSync(sharedPath('contexts/expected.tsv'), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((name, i) => [name, row[i] ?? ''])));
}
