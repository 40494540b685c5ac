// Installs and builds, each only if its inputs changed. Uses nothing but Node, since it runs
// before any dependency is there.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const packages = readdirSync(join(root, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => join(root, 'packages', entry.name))
  .filter((folder) => existsSync(join(folder, 'package.json')));

function run(title, command) {
  console.error(`${title}…`);
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true });
  if (status === 0) return;
  console.error(`${stdout}${stderr}\n\`${command}\` failed.`);
  process.exit(1);
}

/** Whether node_modules holds each required package of the lock file, at its version. */
function isInstalled() {
  const record = join(root, 'node_modules/.package-lock.json');
  if (!existsSync(record)) return false;
  const [wanted, present] = [join(root, 'package-lock.json'), record].map(
    (file) => JSON.parse(readFileSync(file, 'utf8')).packages,
  );
  return Object.entries(wanted).every(
    ([path, { optional, version }]) =>
      path === '' || optional || (path in present && present[path].version === version),
  );
}

function sourceDigest() {
  const files = [join(root, 'tsconfig.base.json'), join(root, 'package-lock.json')];
  for (const folder of packages) {
    files.push(join(folder, 'tsconfig.json'));
    for (const source of [join(folder, 'src'), join(folder, 'assembly')].filter(existsSync)) {
      const names = readdirSync(source, { recursive: true }).sort();
      files.push(...names.filter((f) => /\.c?tsx?$/.test(f)).map((f) => join(source, f)));
    }
  }
  const hash = createHash('sha256');
  for (const file of files) hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

if (!isInstalled())
  run('Installing', 'npm ci --global=false --ignore-scripts --include=dev --no-audit --no-fund');

const stamp = join(root, 'node_modules/.hassekit-build');
const digest = sourceDigest();
const isBuilt =
  existsSync(stamp) &&
  readFileSync(stamp, 'utf8') === digest &&
  packages.every((folder) => existsSync(join(folder, 'dist')));
if (!isBuilt) {
  run('Building', 'npm run build --global=false');
  writeFileSync(stamp, digest);
}
