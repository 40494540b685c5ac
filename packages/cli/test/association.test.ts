import { AssociationRules, BasicBasis } from '@hassekit/rules';
import { readContextFile } from '@hassekit/io/node';
import { FormalContext } from '@hassekit/concepts';
import { ruleOutput } from '@hassekit/render/internal';
import { SortedBasis } from '@hassekit/rules/internal';
import { describeShared, sharedPath } from '../../../tools/test/shared.js';
import { hassekit } from './command.js';

const SHIP = `class,lived\n${'1st,yes\n'.repeat(9)}1st,no\n${'3rd,no\n'.repeat(8)}${'3rd,yes\n'.repeat(2)}`;
const out = (words: string, input = SHIP) => hassekit(words, input).stdout;

it('takes a yes-or-no column for both its values, and so selects all rules', () => {
  expect(out('rules - --conclusion lived --measures count,p')).toMatch(
    /count +pValue {2}rule\n.* 8 +0.003 {2}class = 3rd -> not lived\n.* 9 +0.003 {2}class = 1st -> lived\n\n2 of 2 rules stay significant/,
  );
  expect(out('rules - --conclusion class --count')).toBe('1\n');
  expect(hassekit('rules - --basis association --min-lift 2', SHIP)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--min-lift goes with --basis all'),
  });
  expect(hassekit('rules - --conclusion livd', SHIP).stderr).toContain('Did you mean "lived"?');
});

it('takes either side of a yes-or-no column by name, and adds it to no lattice', () => {
  expect([
    out('rules - --count --conclusion lived=no'),
    out('rules - --count --conclusion lived=yes'),
  ]).toEqual(['1\n', '1\n']);
  expect(hassekit(['rules', '-', '--check', 'class = 3rd -> not lived'], SHIP).stdout).toContain(
    'fails for 2 of the 10',
  );
  expect(out('concepts - --count', out('convert - --conclusion lived --to study'))).toBe(
    out('concepts - --count'),
  );
  expect(
    ['--conclusion', '--target'].map(
      (flag) => hassekit(`convert - ${flag} nope --to study`, SHIP).status,
    ),
  ).toEqual([1, 1]);
});

it('takes an empty cell among yes and no for neither', () =>
  expect(out('rules - --conclusion ans', `g,ans\n${'a,yes\nb,no\nc,\n'.repeat(9)}`)).not.toContain(
    'g = c',
  ));

it('writes an infinite conviction as null, and gives a partial rule its measures', () => {
  expect(
    JSON.parse(out('rules - --basis all --measures conviction --to json', 'a b\na b\nc\n'))
      .rules[0],
  ).toMatchObject({ confidence: 1, conviction: null });
  const { rule } = JSON.parse(
    hassekit(['rules', '-', '--check', 'class = 1st -> lived', '--to', 'json'], SHIP).stdout,
  );
  expect(rule).toMatchObject({ confidence: 0.9, count: 9, coverage: 0.5, conviction: 4.5 });
});

it('reads its own CSV back as the same rules', () => {
  const baskets = '"a,b",=c,d\n"a,b",=c\n"a,b",=c,d\ne,d\n';
  const words = 'rules - --from baskets --basis all --min-confidence 60% --measures all';
  const csv = out(`${words} --to csv`, baskets);
  expect(out('rules - --measures all --sort lift --to csv', csv).split('\n').length).toBe(
    csv.split('\n').length,
  );
  const rulesIn = (json: string) =>
    JSON.parse(json).rules.map((rule) => ({ ...rule, premises: rule.premises.sort() }));
  expect(rulesIn(out('rules - --measures all --to json', csv))).toEqual(
    rulesIn(out(`${words} --to json`, baskets)),
  );
});

it.each(['text', 'csv'] as const)('writes the same %s from numbers as from rules', (format) => {
  const context = FormalContext.fromObjects({
    1: ['a "x"', '-b', 'é;\n'],
    2: ['a "x"', '-b'],
    3: ['-b', 'é;\n', 'long '.repeat(9)],
    4: [],
    5: ['-b'],
  });
  const rules = new AssociationRules(context, { minConfidence: 0.2 });
  const [fast, plain] = [rules, new BasicBasis(rules)].map((basis) =>
    Array.from(
      ruleOutput(new SortedBasis(basis, 'lift'), { format, measures: ['count', 'pValue'] }),
      (piece) => Buffer.from(piece).toString(),
    ).join(''),
  );
  expect(fast).toBe(plain);
});

describeShared('published counts', () => {
  const contextOf = async (name: string) =>
    (await readContextFile(sharedPath(`datasets/${name}`))).context;

  it.each([
    ['groceries.csv', { minSupport: 10, minConfidence: 0.5 }, 5668, 572],
    ['groceries.csv', { minSupport: 10, minConfidence: 0.8 }, 410, 18],
    ['groceries.csv', { minSupport: 60, minConfidence: 0.25, minPremises: 1 }, 463, 18],
    ['adult.dat', { minSupport: 24421, minConfidence: 0.9 }, 52, 44],
  ])('%s with %j', async (name, options, count, redundant) => {
    const context = await contextOf(name);
    expect(
      [false, true].map(
        (nonRedundant) => new AssociationRules(context, { ...options, nonRedundant }).size,
      ),
    ).toEqual([count, count - redundant]);
  });

  it('of whole milk, of significant rules, and of adult at 1%', async () => {
    const [groceries, adult] = [await contextOf('groceries.csv'), await contextOf('adult.dat')];
    const options = { minSupport: 10, minConfidence: 0.5 };
    expect(new AssociationRules(groceries, { ...options, conclusions: ['whole milk'] }).size).toBe(
      2679,
    );
    expect(
      [...new AssociationRules(groceries, options)].filter((rule) => rule.pValue! <= 0.01),
    ).toHaveLength(5594);
    expect(
      [Infinity, 9].map(
        (maxPremises) =>
          new AssociationRules(adult, { minSupport: 489, minConfidence: 0.6, maxPremises }).size,
      ),
    ).toEqual([276709, 276443]);
  });

  it('of Titanic', () => {
    const words = [
      'rules',
      sharedPath('datasets/titanic.csv'),
      ...'--conclusion Survived --min-support 0.5% --count'.split(' '),
    ];
    expect([words, [...words, '--non-redundant']].map((list) => hassekit(list).stdout)).toEqual([
      '12\n',
      '8\n',
    ]);
  });
});

it('keeps a rule whose chain passes through a longer premise', () => {
  const baskets = `${'pen ink pad\n'.repeat(18)}pen pad\npen\npad\npad\n${'glue\n'.repeat(8)}`;
  expect(out('rules - --max-premises 1 --min-support 60% --min-confidence 90%', baskets)).toMatch(
    /60% +90% +1.50 {2}pen -> ink, pad\n/,
  );
});

it('writes a negative measure as a number', () => {
  expect(out('rules - --min-confidence 0.1 --measures leverage --to csv')).toMatch(/,-0\.\d+\n/);
});
