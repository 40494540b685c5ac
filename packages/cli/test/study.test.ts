import { spawnSync } from 'node:child_process';
import { describeWith } from '../../../tools/test/tools.js';
import { BIN, example, hassekit } from './command.js';

const BEASTS = 'name,kg,fur\nfox,6,yes\nelk,400,yes\nemu,40,no\nhen,2,no\n';
const out = (words: string, input = BEASTS) => hassekit(words, input).stdout;

it('people read tight intents and rules, and programs whole ones', () => {
  for (const words of [
    'concepts -',
    'concepts - --to markdown',
    'lattice -',
    'lattice - --to dot --labels full',
    'rules - --to latex',
  ])
    expect([words, /= 6\b.{0,12}= 40\b/.test(out(words))]).toEqual([words, false]);
  expect(out('concepts - --to csv')).toContain('kg >= 6, kg >= 40, kg >= 400, fur');
  expect(out('rules -')).toMatch(
    / {2}kg >= 400 -> fur\n.*\nOnly restate a scale:\n {2}kg >= 40 -> kg >= 6\n$/s,
  );
  expect([out('rules - --count'), out('rules - --count --basis relative')]).toEqual(['4\n', '3\n']);
});

it('says how it scaled in one table, with the name of the file once', () =>
  expect(hassekit('concepts - --count', BEASTS).stderr).toMatch(
    /^standard input: Read as a table.*\n {2}column +scale +attributes\n {2}kg +ordinal +>= 6, >= 40, >= 400\n {2}1 column +marks +fur\n$/,
  ));

it('every command honours a stored study, and a flag overrides it', () => {
  const flags = '--columns kg --two-sided --min-support 50%';
  const study = out(`convert - --to study ${flags}`);
  for (const command of ['concepts -', 'lattice - --to json', 'rules - --to csv'])
    expect(out(command, study)).toBe(out(`${command} ${flags}`));
  expect(out('report -', study)).toContain('6 concepts with at least 2 objects');
  expect(out('concepts - --count --min-support 0', study)).toBe('11\n');
});

it('a part of a lattice is stored, and opens as it was', () => {
  const words = ['lattice', example('animals.csv'), '--min-stability', '0.55'];
  const stored = hassekit([...words, '--to', 'json']).stdout;
  expect(out('lattice - --count', stored)).toBe(hassekit([...words, '--count']).stdout);
  expect(JSON.parse(stored).concepts.length).toBeLessThan(19);
});

it('with no rules, names the bounds and some that work', () => {
  const baskets = 'tea,jam\ntea\njam\ntea,jam,rye\nrye\n';
  const [, count, flags] =
    /^No rules\. The bounds were at least 2 objects and a confidence of at least 80% \(the default\)\.\nThere are (\d+) rules with: (.*)\n$/.exec(
      out('rules - --basis association --min-support 2', baskets),
    ) ?? [];
  expect(out(`rules - --count ${flags}`, baskets)).toBe(`${count}\n`);
});

describeWith('script')('on a terminal', () => {
  it('rules shows a screenful, and says how many there are', () => {
    const line = `"${process.execPath}" "${BIN}" rules "${example('planets-measured.csv')}" --basis direct`;
    const { stdout } = spawnSync('script', ['-qc', line, '/dev/null'], { encoding: 'utf8' });
    expect([
      stdout.split('rule\r\n')[1].match(/^ /gm)?.length,
      /These are the best 20 of [\d,]+ rules/.test(stdout),
    ]).toEqual([20, true]);
  });
});
