// The workspace's packages and their public entries.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const folders = readdirSync(join(root, 'packages'), { withFileTypes: true }).filter((entry) =>
  entry.isDirectory(),
);

export const packages = folders.map(({ name: short }) => {
  const folder = join(root, 'packages', short);
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  /** Each as `poset` or `io/node`, with its declarations. */
  const entries = Object.entries(manifest.exports)
    .filter(([subpath, target]) => target.types && subpath !== './internal')
    .map(([subpath, { types }]) => ({
      name: short + subpath.slice(1),
      types: join(folder, types),
    }));
  return { short, folder, manifest, entries };
});
