// Jest gives each suite a fresh copy of all modules, and to load and warm them for every file is a tenth of a
// whole run. So the files that start no server and no browser can share two suites. See jest.config.js.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Makes all test files of these packages part of the calling suite. */
export function includeTestsOf(packages: string[]) {
  for (const name of packages) {
    const folder = join(__dirname, '../../../packages', name, 'test');
    const files = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    for (const file of files.filter((path) => path.endsWith('.test.ts')).sort())
      describe(`${name}/test/${file}`, () => void jest.requireActual(join(folder, file)));
  }
}
