import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, example, hassekit, scratchFolder } from './command.js';

const ANIMALS = example('animals.csv');
const rules = (...words: string[]) => hassekit(['rules', ANIMALS, ...words]);

describe('rules', () => {
  it('has every basis', () => {
    expect(rules('--basis', 'direct').stdout).toContain('flies, swims -> has feathers, lays eggs');
    expect(rules('--basis', 'hasse').stdout).toMatch(/^support {2}rule\n +100% {2}\{\} -> \$0\n/);
    expect(rules('--min-confidence', '75%').stdout).toMatch(
      /^support {2}confidence +lift {2}rule\n.*37\.5% +75% +1\.20 {2}has fur -> hunts/s,
    );
    expect(rules('--simplify', 'simp,rsimp', '--count').stdout).toBe('6\n');
    expect([
      rules('--simplify', 're').status,
      rules('--basis', 'direct', '--max-premises', '1').status,
      rules('--basis', 'direct', '--limit', '1').status,
    ]).toEqual([2, 2, 1]);
  });

  it('checks a rule, with evidence', () => {
    expect(rules('--check', 'has feathers -> lays eggs').stdout).toBe(
      'has feathers -> lays eggs holds, for 4 objects with the premises.\n  1. has feathers -> lays eggs gives lays eggs\n',
    );
    expect(rules('--check', 'flies -> hunts').stdout).toContain(
      'fails for 1 of the 3 objects with the premises:\n  duck\n',
    );
    expect(hassekit(['rules', '-', '--check', 'b -> a'], 'a -> b; b -> c').stdout).toContain(
      'does not follow. This set keeps every exact rule, but lacks a:\n  {b, c}',
    );
    expect(
      JSON.parse(
        hassekit(['rules', '-', '--check', 'a -> c', '--to', 'json'], 'a -> b; b -> c').stdout,
      ),
    ).toMatchObject({ holds: true, derivation: [{ added: ['b'] }, { added: ['c'] }] });
    expect(rules('--check', 'sings -> flies')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('no attribute "sings"'),
    });
  });

  it('converts a file of rules', () => {
    expect(hassekit('rules - --basis direct', 'a -> b\nb -> c\n').stdout).toBe(
      'a -> b, c\nb -> c\n',
    );
  });
});

describe('convert', () => {
  it('scales as told, and passes stored results on', () => {
    const { stdout, stderr } = hassekit(
      'convert - --to table --scale size=ordinal:low,high --scale note=ignore',
      'name,size,note\ng,low,x\nh,high,z\n',
    );
    expect([stdout.split('\n').slice(0, 3), stderr]).toEqual([
      ['| name | size \\>= low | size \\>= high |', '| --- | :-: | :-: |', '| g | X |  |'],
      expect.stringMatching(/\n {2}note +ignored +left out\n/),
    ]);
    const stored = hassekit(['lattice', ANIMALS, '--to', 'json', '--measures', 'stability']).stdout;
    expect(hassekit('lattice - --to json', stored).stdout).toBe(stored);
  });
});

describe('explore', () => {
  const folder = scratchFolder();
  const [table, state] = ['table.csv', 'state.json'].map((name) => join(folder, name));
  beforeAll(() => writeFileSync(table, ',a,b\ng,X,X\n'));

  it('loses no answer to an interrupt, and goes on from there', async () => {
    const child = spawn(process.execPath, [BIN, 'explore', table, '-o', state]);
    child.stdin.write('n\nh\nb\n');
    let said = '';
    for await (const data of child.stderr.iterator({ destroyOnReturn: false }))
      if ((said += data).includes('Does everything have b?')) break;
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([0, null]);
    expect(JSON.parse(readFileSync(state, 'utf8')).objects).toEqual(['g', 'h']);

    const { stdout, stderr } = hassekit(['explore', table, '-o', state], 'maybe\nn\ni\nb\ny\n');
    expect([stdout, stderr]).toEqual([
      '-> b\n',
      expect.stringContaining('Finished, with 1 rule and 2 examples'),
    ]);
  });

  it('replaces no other file', () => {
    expect(hassekit(['explore', ANIMALS, '-o', state], '').stderr).toContain(
      'is no exploration of',
    );
  });
});

it.each([
  'premises;conclusions;support;confidence\na, b;c;0,5;0,75\n',
  'premises\tconclusions\tsupport\tconfidence\na, b\tc\t0.5\t0.75\n',
  '"premises","conclusions","support","confidence"\r\n"a, b","c","0.5","0.75"\r\n',
])('reads its CSV of rules as a spreadsheet saves it: %j', (text) => {
  expect(JSON.parse(hassekit('rules - --to json', text).stdout).rules).toMatchObject([
    { premises: ['a', 'b'], conclusions: ['c'], support: 0.5, confidence: 0.75 },
  ]);
});

it('says when it guesses the encoding of rules', () => {
  expect(hassekit('rules -', Buffer.from('café, thé -> crème\n', 'latin1')).stderr).toContain(
    '--encoding',
  );
});
