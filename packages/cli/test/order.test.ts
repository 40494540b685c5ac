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
