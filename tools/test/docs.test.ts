// Runs the `ts` blocks of each page as one program, on the built packages. What it prints must be what
// the page shows: the comment after a `console.log(…);`, and the lines that start with `//>`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';

const root = join(__dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'packages'))
    .filter((name) => !name.startsWith('.'))
    .map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const codeOf = (page: string) =>
  [...readFileSync(join(root, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)]
    .map((match) => match[1])
    .join('\n');
const squeezed = (text: string) => text.replace(/\s+/g, ' ').trim();

it.each(pages.filter(codeOf))('%s prints what it shows', (page) => {
  const source = codeOf(page);
  const shown = [...source.matchAll(/(?:console\.log\(.*; \/\/|^\/\/>)(.*)$/gm)].map(
    (match) => match[1],
  );
  const { code } = transformSync(source, {
    jsc: { target: 'es2023', parser: { syntax: 'typescript' } },
  });
  const run = spawnSync(process.execPath, ['--input-type=module'], {
    cwd: root,
    input: code,
    encoding: 'utf8',
  });
  expect([run.stderr, squeezed(run.stdout)]).toEqual(['', squeezed(shown.join(' '))]);
});

it('all pages, and the tests of inference, compile for a strict consumer', () => {
  // Only a folder within the checkout finds the packages by their names.
  const cache = join(root, 'node_modules/.cache');
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, 'pages-'));
  const files = pages.filter(codeOf).map((page) => {
    const file = join(folder, `${page.replaceAll('/', '-')}.mts`);
    writeFileSync(file, codeOf(page));
    return file;
  });
  const flags =
    '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target esnext --types node'.split(
      ' ',
    );
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const { status, stdout } = spawnSync(
    process.execPath,
    [tsc, ...flags, ...files, 'tools/test/types/inference.ts'],
    { cwd: root, encoding: 'utf8' },
  );
  rmSync(folder, { recursive: true });
  expect([stdout, status]).toEqual(['', 0]);
});
