// Writes the root package's entries, so that an install from git has `hassekit/poset` and the others.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { packages, root } from './packages.js';

for (const { name } of packages.flatMap(({ entries }) => entries)) {
  const path = join(root, 'dist', name);
  mkdirSync(dirname(path), { recursive: true });
  for (const extension of ['.js', '.d.ts'])
    writeFileSync(path + extension, `export * from '@hassekit/${name}';\n`);
}
