import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The path of a program on PATH, if it is there. */
export const pathOf = (program: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, program))
    .find(existsSync);

/** `describe` where `program` is installed. Elsewhere the block is skipped, except in CI, where it fails. */
export const describeWith = (program: string) =>
  pathOf(program) || process.env.CI ? describe : describe.skip;
