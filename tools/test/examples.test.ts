// Runs each example. It must print what its `//>` lines show, and a notebook what its cells show.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(__dirname, '../../examples');
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
function printed(words: string[], input?: string) {
  const { stderr, stdout } = spawnSync(process.execPath, words, {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
  return stderr + stdout;
}

it.each(readdirSync(folder).filter((name) => name.endsWith('.js')))(
  '%s prints what it shows',
  (name) => {
    const shown = [...read(name).matchAll(/^\/\/> (.*\n)/gm)].map((match) => match[1]);
    expect(printed([name])).toBe(shown.join(''));
  },
);

it('the notebook prints what it shows', () => {
  const cells = JSON.parse(read('notebook.ipynb')).cells.filter(
    (cell) => cell.cell_type === 'code',
  );
  const shown = cells.flatMap(({ outputs }) => outputs.flatMap(({ text }) => text ?? []));
  expect(
    printed(['--input-type=module'], cells.map(({ source }) => source.join('')).join('\n')),
  ).toBe(shown.join(''));
});
