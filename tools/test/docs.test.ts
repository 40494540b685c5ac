// Runs the `ts` blocks of each page as one program, on the built packages. What it prints must be what
// the page shows: the comment after a `console.log(…);`, and the lines that start with `//>`.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { blocksOf, pagesIn, runBlock, showsPicture } from '../shell-blocks.js';

const root = join(__dirname, '../..');
const pages: string[] = pagesIn(root);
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

it.each(pages.filter((page) => blocksOf(root, page).length > 0))(
  '%s has commands that do what it shows',
  async (page) => {
    for (const block of blocksOf(root, page)) {
      const { stdout, pictures } = await runBlock(root, block);
      for (const part of block.shows?.split('…') ?? [])
        expect(squeezed(stdout)).toContain(squeezed(part));
      // If this fails, run: npm run docs
      for (const [name, svg] of pictures)
        if (showsPicture(root, page, name))
          expect(readFileSync(join(root, 'docs/images', name), 'utf8')).toBe(svg);
    }
  },
);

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
