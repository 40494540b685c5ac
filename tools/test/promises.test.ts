import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { VERSION } from '../../packages/io/src/json/document.js';
import { brokenLines, brokenPromises } from '../api-promise.js';

const root = join(__dirname, '../..');

describe('the released API', () => {
  it('is all still there', () => expect(brokenPromises(join(root, 'api'))).toEqual([]));

  const report = (...members: string[]) =>
    `export interface AOptions {\n${members.join('\n')}\n}\nexport class B {\n    size: number;\n}\n`;
  const released = report('    size?: number | string;');

  it('may grow', () => {
    expect(brokenLines(released, report('    size?: number | string;', '    more?: 1;'))).toEqual(
      [],
    );
  });

  it.each([
    ['removed', report()],
    ['narrowed', report('    size?: number;')],
    ['given a new demand', report('    size?: number | string;', '    more: 1;')],
  ])('may not be %s', (_, present) => expect(brokenLines(released, present)).toHaveLength(1));
});

describe('the stored samples', () => {
  // The tests of io and analysis open each of these.
  const samples = ['io', 'analysis'].flatMap((name) => {
    const folder = join(root, 'packages', name, 'test/samples');
    return readdirSync(folder).map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  });

  it('cover every version of every format that can be opened', () => {
    const source = readFileSync(join(root, 'packages/io/src/json/stored.ts'), 'utf8');
    const formats = Array.from(
      source.matchAll(/^ {2}'(hassekit\.[a-z-]+)':/gm),
      (match) => match[1],
    );
    const wanted = formats.flatMap((format) =>
      Array.from({ length: VERSION }, (_, i) => `${format} ${i + 1}`),
    );
    const present = samples
      .map(([, text]) => JSON.parse(text))
      .map(({ format, version }) => `${format} ${version}`);
    expect(new Set(present)).toEqual(new Set(wanted));
  });

  it('are as they were released', () => {
    const digest = (text: string) =>
      createHash('sha256').update(text.replaceAll('\r\n', '\n')).digest('hex').slice(0, 12);
    expect(Object.fromEntries(samples.map(([name, text]) => [name, digest(text)]))).toEqual({
      'study.v1.json': '6da3a8d50311',
      'context.v1.json': '04e7403d959c',
      'exploration.v1.json': '2688428abe1e',
      'graded-context.v1.json': 'af565ff673f0',
      'graded-lattice.v1.json': '37816ce86e59',
      'graded-rules.v1.json': '2b72322a8f5f',
      'lattice.v1.json': 'a098f9b88ed2',
      'map.v1.json': '34f3b51b5529',
      'partial-lattice.v1.json': '138b2323d63c',
      'poset.v1.json': 'a18420f8e07e',
      'rules.v1.json': '4f4b6e8027b9',
    });
  });
});
