import { hassekit } from './command.js';

const DIAMOND = 'guest,author\nguest,editor\nauthor,admin\neditor,admin\nguest,admin\n';

describe('order', () => {
  it.each([
    DIAMOND,
    `lower;upper\r\n${DIAMOND.replaceAll(',', ' ; ')}`,
    DIAMOND.replaceAll(',', ' < '),
    DIAMOND.replaceAll(',', '  '),
  ])('reads %j', (text) => {
    expect(hassekit('order -', text)).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringContaining(
        '4 elements, 4 covers\nheight   3\nwidth    2\nlattice  yes\n\nadmin > author, editor\n',
      ),
    });
  });

  it('names the pair that prevents a lattice', () => {
    expect(hassekit('order -', 'a,b\na,c\n').stdout).toContain('no: b and c have no join');
    expect(JSON.parse(hassekit('order - --to json', 'a,b\nc\n').stdout)).toMatchObject({
      size: 3,
      height: 2,
      width: 2,
      isLattice: false,
      elements: ['b', 'c', 'a'],
      covers: [[2, 0]],
    });
  });

  it('draws', () =>
    expect(hassekit('order - --to svg', DIAMOND).stdout.match(/class="edge"/g)).toHaveLength(4));

  it.each([
    ['a,b\nb,a\n', '"a" < "b" < "a"'],
    ['a,b\nb,c,d\n', 'line 2, column 3'],
  ])('refuses %j', (text, message) =>
    expect(hassekit('order -', text)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    }),
  );
});

describe('the rows of a table', () => {
  const FLATS =
    'flat,rent,rooms,state\na,5,1,good\nb,6,2,poor\nc,6,2,fair\nd,7,1,poor\ne,,3,good\n';
  const order = (...words: string[]) => hassekit(['order', '-', ...words], FLATS);

  it('are ordered by dominance, with equal ones merged and gaps named', () => {
    const { stdout, stderr } = order('--by', 'rent=low, rooms=high', '--ranks');
    expect(stdout).toMatch(
      /linear extensions {2}2\n.*2\.50 +2 to 3 {2}a\n +2\.50 +2 to 3 {2}b = c\n +1\.00 +1 to 1 {2}d\n$/s,
    );
    expect(stderr).toMatch(/Equal rows.*Left out for a missing value: "e"/s);
  });

  it('give ranks and dimension in JSON, marked where they are estimates', () => {
    const json = JSON.parse(
      order('--by', 'rooms=high,state=poor<fair<good', '--ranks', '--dimension', '--to', 'json')
        .stdout,
    );
    expect(json).toMatchObject({ linearExtensions: '3', areRanksExact: true, dimension: 2 });
    expect(json.averageRanks[json.elements.indexOf('a')]).toBeCloseTo(3);
    expect(
      JSON.parse(
        hassekit('order - --ranks --limit 3 --seed 7 --to json', 'a,c\nb,c\nb,d\n').stdout,
      ),
    ).toMatchObject({ areRanksExact: false, linearExtensions: '5.0e+0', estimate: { seed: 7 } });
  });

  it('need a direction for each column, and an order for categories', () => {
    expect(order('--by', 'rent').status).toBe(2);
    expect(order('--by', 'state=high').stderr).toContain('from the worst to the best');
    expect(order('--by', 'state=poor<good').stderr).toContain('"fair", which is not among');
  });
});

it('names the flag that merges cycles', () => {
  const pairs = 'a -> b\nb -> c\nc -> b\nc -> d\n';
  expect(hassekit('order -', pairs).stderr).toContain('add --merge-cycles');
  expect(hassekit('order - --merge-cycles', pairs).stdout).toContain('d > b = c\nb = c > a\n');
});

it('refuses the looks of a picture for other formats', () => {
  expect(hassekit('order - --font-size 9', 'a,b\n').stderr).toContain(
    '--font-size does not go with text',
  );
  expect(hassekit('order - --black-and-white --to dot', 'a,b\n').status).toBe(2);
  expect(hassekit('order - --font-size 9 --to svg', 'a,b\n').stdout).toContain('font-size="9"');
});
