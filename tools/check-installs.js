// Installs the packages as users do, in folders outside the checkout, and uses them there.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'rolldown';
import { packages, root } from './packages.js';

const NEEDS_NODE = /^(parallel|cluster)$|\/node$/;
const scratch = mkdtempSync(join(tmpdir(), 'hassekit-installs-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
  ),
);

/** On Windows, npm and the tools of packages are scripts, which only a shell can start. */
async function run(cwd, program, ...words) {
  const shell = process.platform === 'win32' && (program === 'npm' || program.includes('.bin'));
  const [file, ...given] = [program, ...words].map((word, i) =>
    shell && (i > 0 || word !== 'npm') ? `"${word}"` : word,
  );
  return (await promisify(execFile)(file, given, { cwd, env, shell, maxBuffer: 2 ** 26 })).stdout;
}
const tool = (name) => join(root, 'node_modules/.bin', name);
const tarballOf = ({ short, manifest }) =>
  join(scratch, `hassekit-${short}-${manifest.version}.tgz`);

function withDependencies(own) {
  const needed = packages.filter(
    ({ manifest }) => manifest.name in (own.manifest.dependencies ?? {}),
  );
  return [...new Set([own, ...needed.flatMap(withDependencies)])];
}

async function installed(name, ...specifiers) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specifiers);
  return folder;
}

/** npm hoists, so an install alone would not show an import that is not declared. */
function checkDeclared({ folder, manifest }) {
  const declared = { ...manifest.dependencies, ...manifest.optionalDependencies };
  for (const file of readdirSync(join(folder, 'dist'), { recursive: true })) {
    if (!/\.(js|d\.ts)$/.test(file) || file.startsWith('browser')) continue;
    const text = readFileSync(join(folder, 'dist', file), 'utf8');
    for (const [, name] of text.matchAll(
      /(?:^(?:im|ex)port .*from |import\()["']((?:@[\w-]+\/)?\w[\w:-]*)/gm,
    ))
      assert(isBuiltin(name) || name in declared, `${manifest.name} does not declare ${name}.`);
  }
}

async function checkEntries(folder, scope, entries) {
  const names = entries.map(({ name }) => `${scope}/${name}`);
  const imports = names.map((name, i) => `export * as entry${i} from '${name}';\n`).join('');
  writeFileSync(join(folder, 'use.js'), imports);
  writeFileSync(join(folder, 'types.ts'), imports);
  await run(folder, process.execPath, 'use.js');
  await run(
    folder,
    process.execPath,
    '--input-type=commonjs',
    '-e',
    names.map((name) => `require('${name}');`).join(''),
  );
  await run(
    folder,
    tool('tsc'),
    '--strict',
    '--noEmit',
    '--skipDefaultLibCheck',
    '--module',
    'node20',
    '--target',
    'es2023',
    'types.ts',
  );
}

async function checkBrowserBundle(folder, name) {
  writeFileSync(join(folder, 'browser.js'), `export * from '@hassekit/${name}';`);
  const onLog = (_, { code, message, ids = [] }) => {
    const isOwnCycle = code === 'CIRCULAR_DEPENDENCY' && ids.some((id) => id.includes('@hassekit'));
    assert(code !== 'UNRESOLVED_IMPORT' && !isOwnCycle, message);
  };
  await build({
    input: join(folder, 'browser.js'),
    platform: 'browser',
    write: false,
    checks: { circularDependency: true },
    onLog,
  });
}

async function checkMainJob(folder) {
  const command = join(folder, 'node_modules/.bin/hassekit');
  const table = join(root, 'examples/animals.csv');
  assert.match(await run(folder, command, 'report', table), /19 concepts, 37 edges, 6 rules/);
  assert.match(
    await run(folder, command, 'lattice', table, '--to', 'svg', '--layout', 'graphviz'),
    /<svg/,
  );
}

async function checkPackage(own) {
  await run(root, tool('publint'), tarballOf(own), '--strict');
  const folder = await installed(own.short, ...withDependencies(own).map(tarballOf));
  if (own.short === 'cli') return checkMainJob(folder);
  checkDeclared(own);
  await run(root, tool('attw'), tarballOf(own), '--profile', 'esm-only');
  await checkEntries(folder, '@hassekit', own.entries);
  for (const { name } of own.entries)
    if (!NEEDS_NODE.test(name)) await checkBrowserBundle(folder, name);
}

/** From a commit of the working tree, so that what is checked is what is here. */
async function checkGit() {
  const own = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).dependencies;
  for (const name of packages.flatMap(({ manifest }) => Object.keys(manifest.dependencies ?? {})))
    assert(name in own, `The root package does not repeat the dependency ${name}.`);
  const repository = join(scratch, 'hassekit.git');
  const git = (...words) =>
    run(
      root,
      'git',
      '--git-dir',
      repository,
      '--work-tree',
      root,
      '-c',
      'user.name=check',
      '-c',
      'user.email=',
      ...words,
    );
  await run(scratch, 'git', 'init', '--bare', repository);
  await git('add', '--all');
  await git('commit', '--message', 'The working tree');
  const folder = await installed('from-git', `git+${pathToFileURL(repository)}`);
  await checkMainJob(folder);
  await checkEntries(
    folder,
    'hassekit',
    packages.flatMap(({ entries }) => entries),
  );
}

await run(root, 'npm', 'pack', '--workspaces', '--pack-destination', scratch);
const checks = [
  ['git', checkGit],
  ...packages.map((own) => [own.manifest.name, () => checkPackage(own)]),
].values();
async function work() {
  for (const [name, check] of checks) {
    const failure = await check().catch((error) => error);
    console.log(
      failure
        ? `${name} failed: ${failure.message}\n${failure.stdout ?? ''}`
        : `${name} installs and works.`,
    );
    if (failure) process.exitCode = 1;
  }
}
await Promise.all([work(), work()]);
