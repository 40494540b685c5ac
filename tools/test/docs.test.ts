// Runs the `ts` blocks of each page as one program, on the built packages. What it prints must be what
// the page shows: the comment after a `console.log(…);`, and the lines that start with `//>`.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';

const root = join(__dirname, '../..');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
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
