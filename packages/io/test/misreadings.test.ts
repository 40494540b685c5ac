// Files that could be read as something else, with no sign of it.
import { FormalContext, Scale } from '@hassekit/concepts';
import { readContext, readJson, readOrder, readRules, readTable, writeContext } from '@hassekit/io';
import { read } from './reading.js';
import { sheetOf, workbook } from './workbook.js';

const valuesOf = async (text: string) => (await readTable(text)).table.columns[0].values();
const noticesOf = async (text: string, options = {}) =>
  (await readContext(text, { scale: true, ...options })).notices.join('\n');
const covers = async (text: string) =>
  Array.from((await readOrder(text)).poset.cover, (link) => [...link].join('<')).sort();

describe('baskets that we wrote come back whole where their format is named', () => {
  it.each([
    ['baskets', 'cough none/none fever/cough rash/fever rash/cough none'],
    ['baskets', '1 a b/2 a/3 b/4 a/5 b/6 a'],
    ['baskets', 'none/none/none/none/none'],
    ['baskets', 'tea NA/coffee EU/tea EU/milk NA/coffee NA/milk AS'],
    ['fimi', 'T1 a b/T2 a/T3 b/T4 a/T5 b'],
  ] as const)('%s: %s', async (format, rows) => {
    const lists = rows.split('/').map((row) => row.split(' '));
    const context = FormalContext.fromObjects(
      lists.map((items, i) => [`${i + 1}`, items] as const),
      lists.flatMap((items) => items.slice(0, 1)),
    );
    const text = [...writeContext(context, format)].join('');
    expect((await readContext(text, { format })).context.equals(context)).toBe(true);
  });

  it('with a word on a column that may hold ids', async () => {
    const text = '1,a,b\n2,a\n3,b\n4,a\n5,b\n6,a\n';
    expect(await noticesOf(text, { format: 'baskets' })).toContain('use --names 1');
    expect(await read(text, { format: 'baskets', names: 1 })).toMatch(/^a b \/ 1: a b \/ 2: a/);
  });
});

it('keeps the first basket where each is one cell, and a separator ends the line', async () => {
  const lines = ['milk,bread', 'milk,eggs', 'bread,eggs,jam', 'jam', 'eggs,milk'];
  const { context } = await readContext(lines.map((line) => `"${line}",\n`).join(''));
  expect([context.objects.size, context.size]).toEqual([5, 10]);
});

it('refuses a workbook that is cut short, or lacks its texts', async () => {
  const whole = workbook({
    Birds: sheetOf([
      ['name', 'flies'],
      ['owl', 'x'],
    ]),
  });
  await expect(readContext(whole.subarray(0, -30))).rejects.toThrow('cut short');
  const bare = workbook({ Birds: '<row r="1"><c r="A1" t="s"><v>0</v></c></row>' });
  await expect(readContext(bare)).rejects.toThrow('the text of a cell is missing');
});

describe('records', () => {
  it('count even if they have no values', async () =>
    expect(await read('[{"a":true,"b":false},{},{"a":null},{"b":true}]')).toBe(
      'a b / 1: a / 2: / 3: / 4: b',
    ));

  it('are trimmed, and may be wrapped in a field called properties', async () =>
    expect(await read('{"properties":[{"a":" yes"},{"a":"no "}]}')).toBe('a / 1: a / 2:'));
});

it.each([
  ['a,NA\nb,a\nb,NA\nc,a\nc,NA\n', { format: 'baskets' }, 'Read "NA" as an item'],
  ['a,b\nX,\n,\n,X\n', {}, 'Skipped 1 empty row, from line 3.'],
  ['name,v\np,3.1\nq,3.10\nr,3.9\n', { scale: { v: Scale.nominal() } }, 'read "3.10" as "3.1"'],
  ['name,v\np,$5\nq,€5\nr,€7\n', {}, 'the signs $ € are mixed'],
  ['name,v\np,0.9\nq,50%\nr,20%\n', {}, '"0.9" has no %'],
])('says what it assumed of %j', async (text, options, notice) =>
  expect(await noticesOf(text, options)).toContain(notice),
);

it('says nothing of empty rows after the last, or among named ones', async () => {
  expect(await noticesOf('a,b\nX,\n,X\n,\n')).not.toContain('empty row');
  expect(await noticesOf('name,a\np,X\n,\nq,\n')).not.toContain('empty row');
});

it('keeps long ids apart as categories', async () => {
  const text = 'name,v\np,1234567890123456789\nq,1234567890123456788\n';
  const { context } = await readContext(text, { scale: { v: Scale.nominal() } });
  expect([...context.attributes]).toEqual(['v = 1234567890123456789', 'v = 1234567890123456788']);
});

it('also negative ones', async () => {
  const text = 'name,v\np,-9007199254740993123\nq,-9007199254740993124\n';
  expect((await readContext(text, { scale: { v: Scale.nominal() } })).context.attributes.size).toBe(
    2,
  );
});

it('and leaves other large numbers as numbers', async () => {
  const text = 'name,v\np,5.97e24\nq,5\nr,12345678901234567890\n';
  expect(
    (await readContext(text, { scale: { v: Scale.nominal([5.97e24, 5]) } })).context.size,
  ).toBe(2);
});

it('reads years before 100', async () =>
  expect(
    (await valuesOf('name,d\np,0001-01-01\nq,1850-01-01\n')).map((date) =>
      (date as Date).getUTCFullYear(),
    ),
  ).toEqual([1, 1850]));

describe('an order', () => {
  it.each(['a -> b <- c\n', 'a < b > c\n'])('has one sign: %j', (text) =>
    expect(readOrder(text)).rejects.toThrow('another sign'),
  );

  it('may have a bound in a name', async () =>
    expect(await covers('age < 18 -> p < .05\n')).toEqual(['age < 18<p < .05']));

  it('in DOT passes over a quote in a comment, and an invisible dashed edge', async () =>
    expect(
      await covers('digraph {\n// 5" disk\n007 -> 7; 01 -> "x"\nx -> 7 [style="invis,dashed"] }'),
    ).toEqual(['007<7', '01<x']));
});

it('refuses a CSV of rules whose last line is cut short', () =>
  expect(readRules('premises,conclusions,support,confidence\na,b,0.5,0.8\nb,c')).rejects.toThrow(
    'line 3',
  ));

describe('ARFF', () => {
  const arff = (data: string) => `@relation r\n@attribute n numeric\n@data\n${data}`;

  it('has numbers where it declares them', async () => {
    expect(await valuesOf(arff('01\n10\n0.5\n'))).toEqual([1, 10, 0.5]);
    await expect(readTable(arff('1x\n2\n'))).rejects.toThrow('is not a number');
  });

  it('closes each sparse row', () =>
    expect(readTable(arff('{0 2}\n{0 1'))).rejects.toThrow('closing brace'));
});

it('names the range of a cover that is no pair of places', () =>
  expect(
    readJson('{"format":"hassekit.poset","version":1,"elements":["a","b"],"covers":[[0,-1]]}'),
  ).rejects.toThrow('from 0 to before 2,'));
