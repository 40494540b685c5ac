import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readContext, readOrder, readTable } from '@hassekit/io';
import { HassekitError } from '@hassekit/set';
import { sharedPath } from '../../../tools/test/shared.js';

const pathOf = (file: string) =>
  file.startsWith('../') ? sharedPath(file.slice(3)) : join(__dirname, 'cases', file);
const bytesOf = (file: string) => readFileSync(pathOf(file));
const rows = readFileSync(pathOf('expected.tsv'), 'utf8')
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));

for (const [file, outcome, ...expected] of rows) {
  (existsSync(pathOf(file)) || !file.startsWith('../') ? it : it.skip)(
    `${file}: ${outcome}`,
    async () => {
      if (outcome === 'order')
        return expect((await readOrder(bytesOf(file))).poset.size).toBe(Number(expected[0]));
      const reading = readContext(bytesOf(file), { scale: true });
      if (outcome === 'refuse') return expect(reading).rejects.toThrow(HassekitError);
      const { context } = await reading;
      const figures = [context.objects.size, context.attributes.size, context.size];
      expect(figures.map((n, i) => (expected[i] ? String(n) : ''))).toEqual(expected.slice(0, 3));
    },
  );
}

const columnsOf = async (file: string) => (await readTable(bytesOf(file))).table.columns;
const contextOf = async (file: string, options = {}) =>
  (await readContext(bytesOf(file), { scale: true, ...options })).context;

it.each([
  ['tables/units-row.csv', ['number kg', 'number m']],
  ['tables/units-in-cells.csv', ['number kg']],
  ['tables/time-column.csv.gz', ['time', 'category', 'category']],
  ['tables/table.arff', ['category', 'category', 'category']],
  ['tables/records-with-lists.json', ['list']],
  ['workbooks/times.xlsx', ['date', 'time', 'number']],
])('%s has columns of %j', async (file, kinds) =>
  expect((await columnsOf(file)).map(({ kind, unit }) => `${kind} ${unit ?? ''}`.trim())).toEqual(
    kinds,
  ),
);

it.each([
  ['tables/spmf-names.txt', ['tea', 'jam']],
  ['tables/cdata.cex', ['a <b> c']],
  ['tables/sjis.cex', ['飛ぶ']],
  ['tables/cp1251.csv', ['летает', 'плавает']],
  [
    'tables/two-header-rows.csv',
    ['Seen any?', 'Which ones? Alpha', 'Which ones? Beta', 'Which ones? Gamma'],
  ],
  ['workbooks/d1904-true.xlsx', ['born >= 2020-01-02', 'born >= 2020-01-03']],
  ['workbooks/time-tie.xlsx', ['at >= 2024-03-01T10:00:00Z', 'at >= 2024-03-01T11:00:00Z']],
  ['workbooks/hidden-sheet.xlsx', ['flies', 'swims']],
])('%s has the attributes %j', async (file, names) =>
  expect([...(await contextOf(file)).attributes]).toEqual(names),
);

it.each([
  ['tables/cp1251.csv', 'утка'],
  ['tables/baskets-id-first.csv', '101'],
])('%s starts with %s', async (file, name) =>
  expect((await contextOf(file)).objects.at(0)).toBe(name),
);

it.each([
  ['tables/short-rows.csv', 'shorter than the header'],
  ['workbooks/errors.xlsx', '3 error cells'],
])('%s has a notice', async (file, words) =>
  expect((await readContext(bytesOf(file))).notices.join()).toContain(words),
);

it.each([
  ['tables/family.rcft', 'rcft'],
  ['workbooks/uncached-formula.xlsx', 'save it again'],
  ['orders/cycle.csv', '"p" < "q" < "p"'],
])('%s is refused with its cause', (file, words) =>
  expect((file.startsWith('orders') ? readOrder : readContext)(bytesOf(file))).rejects.toThrow(
    words,
  ),
);

it('orders/matrix.csv is a diamond with a at the bottom', async () => {
  const { poset } = await readOrder(bytesOf('orders/matrix.csv'));
  expect([poset.minimum, poset.maximum, poset.cover.size]).toEqual(['a', 'd', 4]);
});

(existsSync(sharedPath('contexts')) ? describe : describe.skip)('public files', () => {
  it.each([
    ['dependencies.dot', [20, 4, 12]],
    ['cse.csv', [14, 5, 7]],
  ])('%s has the covers, height and width %j', async (name, figures) => {
    const { poset } = await readOrder(bytesOf(`../contexts/everyday/${name}`));
    expect([poset.cover.size, poset.height, poset.width]).toEqual(figures);
  });

  it('online-retail-day.csv can be read by its stock codes', async () => {
    const context = await contextOf('../contexts/everyday/online-retail-day.csv', {
      items: 'StockCode',
    });
    expect([context.attributes.size, context.size]).toEqual([1351, 3009]);
  });
});
