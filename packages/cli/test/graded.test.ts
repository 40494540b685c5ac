import { example, hassekit } from './command.js';

const TABLE = 'name,a,b\ng,1,0\nh,0.5,50%\ni,"0,5",X\n';
const out = (words: string, input = TABLE) => hassekit(words, input).stdout;

it('mines degrees under each logic', () => {
  expect(
    ['godel', 'lukasiewicz', 'lukasiewicz --one-sided'].map((logic) =>
      out(`concepts - --count --logic ${logic}`),
    ),
  ).toEqual(['5\n', '6\n', '5\n']);
  expect(hassekit('lattice - --count --logic product', TABLE).stderr).toContain(
    '11 grades, precision 1',
  );
  expect(out('rules - --logic godel')).toContain('100%  {} -> a [0.5]');
});

it('keeps the degrees and the logic in every output', () => {
  expect(
    JSON.parse(out('concepts - --logic godel --to jsonl --measures support').split('\n')[0]),
  ).toEqual({ extent: { g: 1, h: 1, i: 1 }, intent: { a: 0.5 }, support: 1, logic: 'godel' });
  expect(out('concepts - --logic godel --to csv')).toContain('"g, h, i",a [0.5],godel');
  expect(out('lattice - --logic godel --to svg')).toContain('b [0.5]');
  expect(out('report - --logic godel', TABLE.replace('g,', '<b>,'))).toMatch(
    /godel logic on 3 grades, 5 concepts.*&lt;b>/s,
  );
  for (const command of ['lattice', 'rules']) {
    const stored = out(`${command} - --logic lukasiewicz --to json`);
    expect([out(`${command} - --to json`, stored), out('concepts - --count', stored)]).toEqual([
      stored,
      '6\n',
    ]);
  }
  expect(out('concepts - --logic godel', out('convert - --logic godel --to csv'))).toBe(
    out('concepts - --logic godel'),
  );
});

it('refuses a bad degree with its cell, and flags that do not apply', () => {
  expect(hassekit('concepts - --logic godel', TABLE.replace('50%', '1.5'))).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/line 3, column 3: "1.5" under "b"/),
  });
  expect(
    hassekit('concepts - --logic lukasiewicz', TABLE.replace('50%', '0.1234')).stderr,
  ).toContain('Round');
  for (const flags of ['--one-sided', '--logic godel --precision 2'])
    expect(hassekit(['concepts', example('hotels.csv'), ...flags.split(' ')]).status).toBe(2);
});
