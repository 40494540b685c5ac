import { nameList } from '@hassekit/set/internal';
import { percent, writeTable } from '@hassekit/render/internal';

const row = (format, cell) =>
  [...writeTable({ columns: [{ title: 't' }], rows: [[cell]] }, format)].join('');

describe('a cell stays text', () => {
  it.each([
    ['csv', '=1+1', "\n'=1+1\n"],
    ['csv', 'a,"b"', '\n"a,""b"""\n'],
    ['markdown', '<b>a|*b*', '| \\<b\\>a\\|\\*b\\* |'],
    ['markdown', 'a\nb', '| a\\\\nb |'],
    ['latex', '[\\input{x} 5%', '\n{[}\\textbackslash{}input\\{x\\} 5\\% \\\\\n'],
  ])('in %s: %j', (format, cell, written) => expect(row(format, cell)).toContain(written));
});

it('quotes the names that a list would blur', () => {
  expect(nameList(['a b', 'c, d', '', 'e"'])).toBe('a b, "c, d", "", "e"""');
});

it('rounds no share to none or to all', () => {
  expect([0, 0.0001, 0.625, 0.9999, 1].map(percent)).toEqual([
    '0%',
    '<0.1%',
    '62.5%',
    '>99.9%',
    '100%',
  ]);
});
