import Ajv from 'ajv/dist/2020';
import { describeShared, sharedPath as shared } from '../../../tools/test/shared.js';
import schema from '../../io/schema/hassekit.schema.json';
import { hassekit } from './command.js';

const rows = Array.from(
  { length: 60 },
  (_, i) =>
    `p${i},${i % 3 ? 'cat' : 'dog'},${i % 3 ? 3 + (i % 5) : 22},${i % 3 && i !== 7 ? 'no' : 'yes'}`,
);
const PETS = `name,kind,kg,barks\n${rows.join('\n')}\n`;
const json = (words: string[], input?: string) => {
  const document = JSON.parse(hassekit([...words, '--to', 'json'], input).stdout);
  expect(new Ajv({ allowUnionTypes: true }).validate(schema, document)).toBe(true);
  return document;
};

it('gives groups with their counts and a few objects', () => {
  expect(hassekit('explain -', PETS).stdout).toMatch(
    /1\. kind = dog\n.*barks.*\n +20 objects \(33.3%\): p0, p3, p6, p9 and 16 more/,
  );
  expect(json(['explain', '-'], PETS).groups[0]).toMatchObject({
    intent: expect.arrayContaining(['kind = dog', 'barks']),
    count: 20,
  });
  expect(hassekit('explain -', 'name,a,b\nx,yes,no\ny,no,yes\n').stdout).toMatch(/^No groups/);
});

it('explains a mark in the words of the file, with its exceptions by name', () => {
  expect(json(['explain', '-', '--target', 'kind', '--columns', 'barks'], PETS)).toMatchObject({
    otherwise: 'cat',
    rules: [
      {
        value: 'dog',
        conditions: [{ column: 'barks', op: '=', value: 'yes' }],
        matched: 21,
        right: 20,
        exceptions: ['p7'],
      },
    ],
  });
  expect(hassekit('explain - --target kind --columns barks', PETS).stdout).toMatch(
    /If barks\n.*20 of 21 rows.*\n +except p7\n.*Always guessing "kind = cat" is right for 66.7%/s,
  );
});

it('names the nearest column, and takes no result for a table', () => {
  expect(hassekit('explain - --target kinds', PETS)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "kind"?'),
  });
  expect(hassekit('info -', hassekit('explain - --to json', PETS).stdout).stderr).toContain(
    'holds no table',
  );
});

it('explains a value that is only the likeliest of several, and ranges of your own', () => {
  const table = `x,y\n${'a,A\na,B\nb,C\nb,D\n'.repeat(50)}`;
  expect(json(['explain', '-', '--target', 'y'], table)).toMatchObject({
    heldOutAccuracy: 0.5,
    baseline: 0.25,
  });
  expect(hassekit('explain - --target kg --scale kg=binned:10', PETS).stdout).toMatch(
    /then kg >= 10: .*\n +kg < 10: /s,
  );
});

it('refuses a list as target, and a target with no other column', () => {
  expect(
    hassekit('explain - --target tags --scale tags=list', `x,tags\n${'a,"p;q"\nb,q\n'.repeat(9)}`)
      .stderr,
  ).toContain('Explain one of them, such as "tags: p"');
  expect(hassekit('explain - --target kind --columns kind', PETS).stderr).toContain(
    'No column is left',
  );
});

it('opens a report on the explanation', () => {
  const { stdout } = hassekit('report - --target kind', PETS);
  expect(stdout).toMatch(/Shown: the conditions of the 1 rule for kind.*>66.7% cat<.*>100% dog</s);
});

describeShared('real tables', () => {
  const firstGroups = (file: string) =>
    json(['explain', shared(file)])
      .groups.slice(0, 4)
      .flatMap(({ intent }) => intent);

  it.each([
    [
      'contexts/tables/penguins.csv',
      ['species = Adelie', 'species = Gentoo', 'species = Chinstrap'],
    ],
    [
      'datasets/labelled/iris.arff',
      ['class = Iris-setosa', 'class = Iris-versicolor', 'class = Iris-virginica'],
    ],
    ['contexts/tables/house-votes-84.data', ['0 = democrat', '0 = republican']],
    ['datasets/groceries.csv', ['root vegetables', 'other vegetables']],
  ])('%s has its known groups', (file, names) =>
    expect(firstGroups(file)).toEqual(expect.arrayContaining(names)),
  );

  it('tic-tac-toe is won by the eight lines', () => {
    const { rules } = json([
      'explain',
      shared('datasets/labelled/tic-tac-toe.arff'),
      '--target',
      'Class',
    ]);
    expect(
      rules.map(({ conditions, matched, right }) => [
        conditions.map(({ op, value }) => op + value).join(''),
        matched - right,
      ]),
    ).toEqual(Array(8).fill(['=x=x=x', 0]));
  });

  it('a few rules find all poisonous mushrooms, and no other', () => {
    const { stdout } = hassekit([
      'explain',
      shared('datasets/labelled/mushroom.arff'),
      '--target',
      'class',
    ]);
    expect(stdout.match(/then class = p: right for all/g)).toHaveLength(3);
    expect(stdout).toContain('class = e: right for all 4,208 rows');
  });

  it('a large lattice opens on its groups', () => {
    for (const file of ['contexts/tables/penguins.csv', 'datasets/titanic.csv'])
      expect(hassekit(['report', shared(file)]).stdout).toMatch(
        /class="note">[^<]*Shown: the 4 groups/,
      );
  });
});
