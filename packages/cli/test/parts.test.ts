import { readContextFile } from '@hassekit/io/node';
import { describeShared, sharedPath } from '../../../tools/test/shared.js';
import { example, hassekit } from './command.js';

const BASKETS = '1 2 3\n1 2\n1 2\n1 4\n';
const out = (words: string, input = BASKETS) => hassekit(words, input).stdout;

it('writes intents with their counts in every format', () => {
  expect(out('concepts - --no-extents --min-support 3')).toBe('1 (4)\n1 2 (3)\n');
  expect(out('concepts - --no-extents --maximal --min-support 2 --to jsonl')).toBe(
    '{"intent":["1","2"],"count":3}\n',
  );
  expect(out('concepts - --no-extents --min-delta 2 --measures delta --to csv')).toBe(
    'intent,count,delta\n"1, 2",3,2\n',
  );
  expect(out('concepts - --no-extents --coverage 70%', 'tea jam\ntea jam\ntea\negg\n')).toBe(
    'tea, jam (2)  covered 0.6667\ntea (3)  covered 0.8333\n',
  );
});

it('stores a part as a choice or as a result, and takes one part at a time', () => {
  expect(out('lattice - --count', out('convert - --only aoc --to study'))).toBe('4 3\n');
  expect(out('lattice - --count', out('lattice - --only aoc --to json'))).toBe('4 3\n');
  expect(out('concepts - --count --top 1', out('convert - --maximal --to study'))).toBe('1\n');
  expect(hassekit('concepts - --top 2 --maximal', BASKETS)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--top does not go with --maximal'),
  });
});

describe('strategies', () => {
  const PARCELS =
    'name,kg,code,size,ok,path\na,1,ab,2,yes,x y\nb,2,abc,4,no,x z y\nc,3,b,6,yes,y\nd,4,bc,3,no,y x\ne,10,abd,12,yes,z\n';

  it.each([
    'kg=interval',
    'kg=quantile:2',
    'code=category',
    'ok=boolean',
    'kg,size=hull',
    'size=divisibility',
    'code=prefix',
    'code=substring',
    'path=subsequence',
  ])('%s leads to concepts', (strategy) =>
    expect(Number(out(`concepts - --count --strategy ${strategy}`, PARCELS))).toBeGreaterThan(1),
  );

  it('are stored in a study, which makes the same lattice again', () => {
    const text = out('lattice - --strategy kg=normal', PARCELS);
    expect(text).toMatch(/^10 concepts.*\{a, b, c, d\}, \{kg >= 1, kg <= 4\}/s);
    expect(out('lattice -', out('convert - --strategy kg=normal --to study', PARCELS))).toBe(text);
  });

  it('refuse a column of the wrong kind, and a target with no strategy', () => {
    expect(hassekit('lattice - --strategy code=interval', PARCELS).stderr).toContain(
      'needs a number column, and "code" is a',
    );
    expect(hassekit('lattice - --target ok', PARCELS).status).toBe(2);
  });

  it('keep both halves of a column with gaps', () => {
    const table = `name,kg,size\n${Array.from({ length: 60 }, (_, i) => `p${i},${i % 10 === 9 ? '' : i},${i < 30 ? 'small' : 'large'}`).join('\n')}\n`;
    expect(out('concepts - --strategy kg=interval --target size --no-extents', table)).toMatch(
      /^(?=.*size = small)(?=.*size = large)/s,
    );
  });

  it('are led by a target, in rules and in a report too', () => {
    const words = [example('planets-measured.csv'), '--strategy', '*=interval', '--target', 'kind'];
    expect(hassekit(['concepts', ...words]).stdout).toMatch(
      /\(\{Mercury, Venus, Earth, Mars\}, \{kind = rocky/,
    );
    expect(hassekit(['rules', ...words]).stdout).toContain('kind = rocky');
    expect(hassekit(['report', ...words]).stdout.match(/class="node"/g)).toHaveLength(6);
  });
});

describeShared('known values', () => {
  const contextOf = async (name: string) =>
    (await readContextFile(sharedPath(name.includes('/') ? name : `datasets/${name}.dat`))).context;

  it.each([
    ['mushroom', [10, 100, 1008], [813, 547], [7, 46, 120]],
    ['chess', [10, 100, 1000], [1918, 3323], [5, 33, 124]],
    ['tic-tac-toe', [11, 103, 1001], [1, 958], [12, 26, 32]],
  ])('top, maximal and factors of %s', async (name, tops, [minSupport, maximal], factors) => {
    const context = await contextOf(name);
    const shares = Array.from(context.factors(), ({ covered }) => covered);
    expect([10, 100, 1000].map((k) => context.topConcepts(k).length)).toEqual(tops);
    expect([...context.maximalConcepts({ minSupport })]).toHaveLength(maximal);
    expect(
      [0.5, 0.9, 1].map((share) => shares.findIndex((covered) => covered >= share) + 1),
    ).toEqual(factors);
  });

  it.each([
    ['zoo', 5, 45],
    ['vote', 20, 86],
    ['mushroom', 200, 717],
    ['adult', 500, 1290],
    ['chess', 100, 834],
  ])('Δ of %s from %i', async (name, minDelta, count) =>
    expect([...(await contextOf(name)).deltaStableConcepts(minDelta)].length).toBe(count),
  );

  it.each([
    ['contexts/fcarepository/planets_en.cxt', 9, 9],
    ['contexts/fcarepository/livingbeings_en.cxt', 15, 22],
    ['zoo', 81, 205],
    ['chess', 3270, 71529],
    ['mushroom', 8237, 83203],
  ])('the AOC-poset of %s', async (name, nodes, edges) => {
    const poset = (await contextOf(name)).aocPoset();
    expect([poset.size, poset.cover.size]).toEqual([nodes, edges]);
  });

  it('the attribute concepts of mushroom', async () =>
    expect((await contextOf('mushroom')).attributePoset().size).toBe(113));

  it('a cut by stability shows Gentoo with its 124 penguins', () => {
    const { stdout } = hassekit([
      'lattice',
      sharedPath('contexts/tables/penguins.csv'),
      '--min-stability',
      '0.99999',
      '--to',
      'svg',
    ]);
    expect(
      Array.from(stdout.matchAll(/species = Gentoo.*?italic">(\d+)/gs), (match) => match[1]),
    ).toEqual(['124']);
  });

  it('the report of iris has the concepts of its strategies', () => {
    const { stdout } = hassekit([
      'report',
      sharedPath('datasets/labelled/iris.arff'),
      '--strategy',
      '*=interval',
      '--target',
      'class',
    ]);
    expect(stdout.match(/class="node"/g)).toHaveLength(12);
  });

  it.each(['interval', 'quantile'])(
    'iris is parted into its species by few concepts, with the strategy %s',
    (kind) => {
      const { stdout } = hassekit([
        'concepts',
        sharedPath('datasets/labelled/iris.arff'),
        '--strategy',
        `*=${kind}`,
        '--target',
        'class',
        '--no-extents',
      ]);
      expect(stdout.split('\n').length).toBeLessThan(30);
      for (const species of ['setosa', 'versicolor', 'virginica'])
        expect(stdout).toContain(`class = Iris-${species},`);
    },
  );
});
