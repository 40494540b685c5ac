import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { upTo } from '../../concepts/test/model.js';
import { objectCountOf } from '@hassekit/analysis/internal';
import { parseSupport } from '../src/flags.js';
import { BIN, example, hassekitProcess as hassekit, scratchFolder } from './command.js';

const BIRDS = ',flies,swims\nduck,X,X\nowl,X,\ncarp,,\n';
/** A table with 2^40 concepts. */
const ENDLESS = upTo(40)
  .map((g) =>
    upTo(40)
      .filter((m) => m !== g)
      .join(' '),
  )
  .join('\n');
const out = (words: string, input = BIRDS) => hassekit(words, input).stdout;

describe('results', () => {
  it('info', () => {
    expect(JSON.parse(out('info - --to json'))).toMatchObject({
      objects: 3,
      attributes: 2,
      crosses: 3,
      format: 'csv',
    });
    expect(hassekit(['info', example('planets.cxt')]).stdout).toMatch(/format +cxt.*objects +8/s);
  });

  it('concepts', () => {
    expect(out('concepts - --min-support 50%')).toBe(
      '({duck, owl, carp}, {})\n({duck, owl}, {flies})\n',
    );
    expect(out('concepts - --to jsonl').split('\n')[2]).toBe(
      '{"extent":["duck"],"intent":["flies","swims"]}',
    );
    expect(out('concepts - --to csv').split('\n')[2]).toBe('"duck, owl",flies');
    expect(out('concepts - --count --min-support 4')).toBe('0\n');
  });

  it('lattice says when no concept has the support', () =>
    expect(hassekit(['lattice', example('planets.cxt'), '--min-support', '9']).stderr).toContain(
      'No concept has that many objects',
    ));

  it('lattice', () => {
    expect(JSON.parse(out('lattice - --to json --min-support 3'))).toMatchObject({
      format: 'hassekit.lattice',
      version: 1,
      objects: ['duck', 'owl', 'carp'],
      concepts: [
        { extent: [0, 1, 2], intent: [] },
        { extent: [0], intent: [0, 1] },
      ],
      covers: [[1, 0]],
    });
    expect(out('lattice - --count')).toBe('3 2\n');
    expect(out('lattice -')).toContain('2  ({duck}, {flies, swims})  below 1');
    expect(out('lattice - --to dot')).toContain('"n1" -> "n2"');
  });

  it('measures', () => {
    expect(JSON.parse(out('concepts - --to jsonl --measures all --min-support 3'))).toMatchObject({
      support: 1,
      stability: 0.5,
      separation: 1,
      density: 0,
      parts: '4',
      information: 1,
    });
    expect(
      JSON.parse(out('lattice - --to json --measures stability')).concepts.map((c) => c.stability),
    ).toEqual([0.5, 0.5, 1]);
    expect(out('concepts - --measures support')).toContain(
      '({duck}, {flies, swims})  support 0.3333',
    );
  });

  it('rules', () => {
    expect(JSON.parse(out('rules - --to json'))).toMatchObject({
      format: 'hassekit.rules',
      version: 1,
      attributes: ['flies', 'swims'],
      rules: [{ premises: ['swims'], conclusions: ['flies'], support: 1 / 3, confidence: 1 }],
    });
    expect(out('rules -', '1\n2\n3 1\n')).toBe(
      'support  rule\n  33.3%  3 -> 1\n\nNever occur together:\n  1, 2\n',
    );
  });

  it('report gives the same bytes on every run', () => {
    const page = out('report -');
    expect(page).toContain('<svg');
    expect(out('report -')).toBe(page);
  });

  it('keep control characters from the terminal', () => {
    expect(out('concepts -', ',\x1b[2Ja\ng,X\n')).toBe('({g}, {\\u001b[2Ja})\n');
  });
});

it('a share is rounded up exactly', () => {
  expect(
    ['7%', '7.01%', '.5%', '100%', '0%', '12'].map((text) =>
      objectCountOf(parseSupport(text), 100),
    ),
  ).toEqual([7, 8, 1, 100, 0, 12]);
});

describe('failures', () => {
  it.each([
    ['info missing.csv', 1, 'Cannot read missing.csv: no such file or directory.'],
    ['info .', 1, 'it is a folder'],
    ['concepts - --limit 2', 1, 'more concepts than the limit of 2'],
    ['info - -o missing/out.txt', 1, 'Cannot write missing/out.txt'],
    ['concepts - --cuont', 2, 'Did you mean --count?'],
    ['concepts - --min-support 0.5', 2, 'as in 2.5%'],
    ['lattice - -o out.docx', 2, 'Use --to'],
    ['rules', 2, 'missing required argument'],
  ])('%s exits with %i', (words, status, message) => {
    const result = hassekit(words, BIRDS);
    expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });
});

describe('an output file', () => {
  const folder = scratchFolder();
  const path = join(folder, 'out.csv');
  const expectUntouched = () => {
    expect(readFileSync(path, 'utf8')).toBe(BIRDS);
    expect(readdirSync(folder)).toEqual(['out.csv']);
  };
  beforeEach(() => writeFileSync(path, BIRDS));

  it('takes its format from its extension', () => {
    expect(hassekit(['rules', '-', '-o', path], BIRDS)).toEqual({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/^standard input: Read as a table: each row is an object.*\n$/),
    });
    expect(readFileSync(path, 'utf8')).toMatch(/^premises,conclusions/);
  });

  it('is untouched by bad input, by a limit, and by being the input', () => {
    expect(hassekit(['concepts', '-', '-o', path], ',a,b\ng,0\n').stderr).toContain(
      'standard input: line 2',
    );
    expect(hassekit(['concepts', '-', '--limit', '5000', '-o', path], ENDLESS).status).toBe(1);
    expect(hassekit(['concepts', path, '-o', path]).status).toBe(2);
    expectUntouched();
  });

  it('is untouched by an interrupt', async () => {
    const child = spawn(process.execPath, [BIN, 'concepts', '-', '-o', path]);
    child.stdin.end(ENDLESS);
    while (child.exitCode === null && readdirSync(folder).length === 1)
      await new Promise((resolve) => setTimeout(resolve, 20));
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expectUntouched();
  });
});

it('a closed pipe ends the command quietly', async () => {
  const child = spawn(process.execPath, [BIN, 'concepts', '-']);
  let stderr = '';
  child.stderr.on('data', (data) => (stderr += data));
  child.stdin.end(ENDLESS);
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect([await once(child, 'close'), stderr.replace(/.*Read as a table.*\n/, '')]).toEqual([
    [0, null],
    '',
  ]);
});

it.each([
  ['concepts - --limit 1', 'of 1. Keep the best supported with --min-support, or raise --limit.'],
  ['rules - --basis direct --limit 0', 'of 0. Keep the best supported with --min-support, or'],
  ['lattice - --logic godel --limit 1', 'one decimal place. Or use --one-sided, or raise --limit.'],
])('advises "%s" of the flags that help', (words, advice) => {
  const table = 'name,a,b,c\np,1,1,0\nq,0,1,1\nr,0,1,0\ns,1,0,0\nt,0,0,0\n';
  expect(hassekit(words, table).stderr).toContain(advice);
});
