// Four people's work from start to end, each through a reload.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createPlayground } from '@hassekit/explorer';
import { describeWith } from '../../../tools/test/tools.js';
import { BIN, example, hassekit } from '../../cli/test/command.js';
import { sheetOf, workbook } from '../../io/test/workbook.js';
import {
  cell,
  choose,
  click,
  commands,
  drag,
  enter,
  field,
  idle,
  label,
  load,
  node,
  page,
  places,
  reload,
  saved,
  show,
  tab,
  text,
  useBrowser,
} from './page.js';

describeWith('chromium')('in the page', () => {
  const folder = useBrowser();
  /** Runs a line that the page gives, where its file lies. */
  const run = (line: string) =>
    spawnSync('sh', ['-c', line.replace('hassekit', '"$0" "$1"'), process.execPath, BIN], {
      cwd: folder,
      encoding: 'utf8',
    }).stdout;
  const heading = (name: string) => page.locator('.crosses th', { hasText: name }).click();

  it('a teacher types a context, edits it and explores it', async () => {
    await show(createPlayground());
    await idle();
    await click('New table');
    await heading('object 1');
    for (const name of ['two', 'three', 'four']) await enter('Name of the row', name);
    await heading('attribute 1');
    await page.keyboard.type('even');
    await page.keyboard.press('Tab');
    await enter('Name of the column', 'prime');
    await enter('Name of the column', '');
    await heading('attribute 3');
    await click('Delete column');
    await click('Add column');
    await click('Of crosses');
    await enter('Name of the column', 'square');
    for (const [row, column] of [
      [0, 0],
      [0, 1],
      [1, 1],
      [2, 0],
      [2, 2],
    ])
      await cell(row, column).click();
    await click('Add row');
    await enter('Name of the row', 'two');
    expect(await text('[role=alert]')).toContain('There is a row called "two" already');
    const [alert, row] = [page.getByRole('alert'), page.locator('th', { hasText: 'object 4' })];
    const distance = (await alert.boundingBox())!.y - (await row.boundingBox())!.y;
    expect(Math.abs(distance)).toBeLessThan(40);
    await heading('object 4');
    await enter('Name of the row', 'six');
    await cell(3, 0).click();
    await idle();
    await reload();
    expect(await text('.summary')).toContain('4 objects, 3 attributes, 6 concepts');

    await tab('Explore');
    await page.getByText('Does everything with square also have even?').waitFor();
    await click('No');
    await field('A counterexample').fill('nine');
    await idle();
    await click('Add it to the table');
    await page.getByText('with prime, square also have even?').waitFor();
    await click('Yes, always');
    await page.getByText('The exploration is finished').waitFor();
    await reload();
    await page.getByText('The exploration is finished').waitFor();
    expect(await saved('Table as CSV')).toMatch(
      /even,prime,square\ntwo,X,X,\nthree,,X,\nfour,X,,X\nsix,X,,\nnine,,,X\n$/,
    );
    expect(hassekit('concepts - --count', await saved('Crosses as cxt')).stdout).toBe('7\n');
  });

  it("an analyst opens a workbook's second sheet, changes a cut and explains a column", async () => {
    const loans = Array.from({ length: 120 }, (_, i) => [
      `L${i}`,
      20 + ((i * 37) % 60),
      ['north', 'south', 'east'][i % 3],
    ]);
    const rows = [
      ['loan', 'age', 'region', 'repaid'],
      ...loans.map((row) => [...row, Number(row[1]) >= 45 ? 'fully' : 'partly']),
    ];
    const bytes = workbook({
      Staff: sheetOf([
        ['name', 'desk'],
        ['a', 1],
        ['b', 0],
      ]),
      Loans: sheetOf(rows),
    });
    writeFileSync(join(folder, 'bank.xlsx'), bytes);
    await show(createPlayground());
    await load('bank.xlsx', bytes);
    expect(await text('.reading')).toContain('and not "Loans". See “Sheet”.');
    await choose('Sheet', 'Loans');
    await tab('Columns');
    await enter('Cuts', '30, 45');
    expect(await page.getByRole('group', { name: 'age' }).innerText()).toContain(
      'age >= 30, age >= 45',
    );
    await field('region').last().uncheck();
    await choose('Explain', 'repaid');
    await reload();
    await tab('Explanation');
    await idle();
    expect(await text('#explanation')).toMatch(/If age (>=|<) 45/);
    const [line] = await commands();
    expect(line).toBe(
      "hassekit explain bank.xlsx --sheet Loans --columns 'age, repaid' --scale age=ordinal:30,45 --target repaid",
    );
    expect(run(line)).toMatch(/age (>=|<) 45/);
    expect(hassekit('explain -', await saved('Study, to open again')).stdout).toBe(run(line));
  });

  it('a shopkeeper finds the rules for one item', async () => {
    const goods = (i: number) => [
      i % 2 === 0 && 'bread',
      i % 3 === 0 && 'butter',
      (i % 6 === 0 ? i % 5 > 0 : i % 11 === 0) && 'jam',
      i % 7 === 0 && 'tea',
      'bag',
    ];
    const till = [
      'receipt,product',
      ...Array.from({ length: 300 }, (_, i) =>
        goods(i)
          .filter(Boolean)
          .map((name) => `R${i},${name}`),
      ).flat(),
    ].join('\n');
    writeFileSync(join(folder, 'till.csv'), till);
    await show(createPlayground());
    await load('till.csv', till);
    await tab('Rules');
    await enter('then it has', 'jam');
    await enter('Confidence ≥', '70');
    await enter('Count ≥', '20');
    await reload();
    expect(
      (await page.locator('#rules tbody tr').allInnerTexts()).map((row) => row.split(/\s*\t/)),
    ).toEqual([['bread, butter', 'jam', '40', '80%', '3.81']]);
    const csv = await saved('Rules as CSV');
    expect(csv).toContain('"bread, butter",jam,');
    expect(run(`${(await commands())[1]} --to csv`)).toBe(csv);
  });

  it('an author arranges a diagram and exports TikZ', async () => {
    await show(hassekit(['report', example('animals.csv')]).stdout);
    const fresh = await places();
    await drag(node('fox').locator('circle').last(), 40, 12);
    await drag(label('otter'), 30, 50);
    const offset = () =>
      label('otter').evaluate((own) => [own.getAttribute('x'), own.getAttribute('y')]);
    const [arranged, dragged] = [await places(), await offset()];
    expect(arranged).not.toEqual(fresh);

    await page.getByRole('slider', { name: 'Support' }).fill('4');
    await page.getByText('5 concepts of 19').waitFor();
    await page.getByRole('slider', { name: 'Support' }).fill('0');
    await click('Look');
    await choose('Labels', 'none');
    await choose('Labels', 'reduced');
    await label('fox').click();
    await click('Show its neighbours');
    await click('Back to the lattice');
    await idle();
    await reload();
    expect([await places(), await offset()]).toEqual([arranged, dragged]);
    expect(await saved('Diagram as TikZ')).toBe(
      hassekit('lattice - --to tikz', await saved('Study, to open again')).stdout,
    );
    await click('Redraw');
    await idle();
    expect(await places()).toEqual(fresh);
  });
});
