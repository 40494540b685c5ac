// The shell blocks of the docs that call the command. The tests run them, and the docs build takes its pictures from them.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** The pages of the manual, as paths from `root`. */
export function pagesIn(root) {
  const names = (folder) => readdirSync(join(root, folder)).filter((name) => !name.startsWith('.'));
  return [
    'README.md',
    ...names('packages').map((name) => `packages/${name}/README.md`),
    ...names('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
}

/** Each block that starts with the command, with the `text` block right after it as what it `shows`. */
export function blocksOf(root, page) {
  const blocks = readFileSync(join(root, page), 'utf8').matchAll(
    /^```sh\n((?:npx )?hassekit .*?)^```\n(?:\n```text\n(.*?)^```)?/gms,
  );
  return Array.from(blocks, ([, script, shows]) => ({ script, shows }));
}

/** Runs a block in a new folder with the examples. Gives what it printed, and by name the SVG pictures that it wrote. */
export async function runBlock(root, { script }) {
  const folder = mkdtempSync(join(tmpdir(), 'hassekit-docs-'));
  const functions = 'hassekit() { "$NODE" "$COMMAND" "$@"; }; npx() { "$@"; }';
  const env = {
    ...process.env,
    NODE: process.execPath,
    COMMAND: join(root, 'packages/cli/bin/hassekit.cjs'),
  };
  try {
    cpSync(join(root, 'examples'), join(folder, 'examples'), { recursive: true });
    const { stdout } = await promisify(execFile)('sh', ['-ec', `${functions}\n${script}`], {
      cwd: folder,
      env,
    });
    const names = readdirSync(folder).filter((name) => name.endsWith('.svg'));
    return {
      stdout,
      pictures: new Map(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')])),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const showsPicture = (root, page, name) =>
  readFileSync(join(root, page), 'utf8').includes(`images/${name})`);
