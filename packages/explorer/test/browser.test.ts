import { FormalContext } from '@hassekit/concepts';
import { createEmbedding, createPlayground, createReport } from '@hassekit/explorer';
import { readContextFile } from '@hassekit/io/node';
import { describeWith } from '../../../tools/test/tools.js';
import { example, hassekit } from '../../cli/test/command.js';
import {
  cell,
  choose,
  click,
  drag,
  enter,
  field,
  idle,
  label,
  load,
  node,
  page,
  places,
  saved,
  show,
  tab,
  text,
  useBrowser,
} from './page.js';

describeWith('chromium')('the explorer', () => {
  let animals: string;
  useBrowser();
  beforeAll(async () => {
    animals = (await createReport((await readContextFile(example('animals.csv'))).context)).html;
  });

  it('lights a concept, gives its details and marks its rectangle', async () => {
    await show(animals);
    await node('fox').locator('text').click();
    expect(await text('.details')).toMatch(/has fur, hunts.*bat, fox, otter.*37\.5%.*0\.625/s);
    expect([
      await page.locator('.node:not([opacity])').count(),
      await page.locator('td.marked').count(),
    ]).toEqual([7, 6]);
  });

  it('searches, and walks by keyboard', async () => {
    await show(animals);
    await page.keyboard.press('/');
    await page.keyboard.type('ostr');
    await page.keyboard.press('Enter');
    expect(await text('.details')).toContain('has feathers, lays eggs');
    await page.locator('.stage svg').press('ArrowUp');
    expect(await text('.details')).toContain('8 objects');
    await page.keyboard.press('Escape');
    expect(await text('.details')).toContain('Choose a concept');
  });

  it('pans, zooms and fits', async () => {
    await show(animals);
    const transform = () => page.locator('.stage svg > g').getAttribute('transform');
    await page.mouse.move(60, 300);
    await page.mouse.down();
    await page.mouse.move(120, 340);
    await page.mouse.up();
    await click('Zoom in');
    expect(await transform()).toMatch(/translate\((?!0,0).*scale\(1\.4\)/);
    await click('Fit');
    expect(await transform()).toBe('translate(0,0) scale(1)');
  });

  it('drags a node within the order, exports it as seen, and opens it again', async () => {
    await show(animals);
    const before = await places();
    await drag(node('fox').locator('circle').last(), -300, -250);
    const after = await places();
    const heightOf = (name: string) => Number(/ (.*)\)/.exec(after[name])![1]);
    expect([
      after['has fur, hunts'] === before['has fur, hunts'],
      heightOf('has fur, hunts') - heightOf('hunts'),
    ]).toEqual([false, 16]);
    expect([
      await saved('Diagram as SVG'),
      await saved('Diagram as TikZ'),
      await saved('Diagram as PNG'),
    ]).toEqual(
      [after['has fur, hunts'], '\\begin{tikzpicture}', 'PNG'].map((part) =>
        expect.stringContaining(part),
      ),
    );
    const json = await saved('Study, to open again');
    expect(hassekit('lattice - --to svg', json).stdout).toContain(after['has fur, hunts']);
    await show(createPlayground());
    await load('saved.json', json);
    await node('fox').waitFor();
    expect(await places()).toEqual(after);
  });

  it('cuts by support and by stability', async () => {
    await show(animals);
    await page.getByRole('slider', { name: 'Support' }).fill('4');
    await page.getByText('5 concepts of 19, with at least 4 objects').waitFor();
    await page.getByRole('slider', { name: 'Stability' }).fill('0.6');
    await page.getByText('a stability of at least 0.6').waitFor();
    expect(await page.locator('.node').count()).toBeLessThan(5);
  });

  it('sorts and filters rules, and shows who breaks one', async () => {
    await show(animals);
    await tab('Rules');
    await enter('then it has', 'fur');
    const conclusions = await page.locator('#rules tbody td:nth-child(2)').allInnerTexts();
    expect(new Set(conclusions.map((name) => name.trim()))).toEqual(new Set(['has fur']));
    await enter('then it has', '');
    await load('t.csv', 'name,a,b\ng,X,X\nh,X,X\ni,X,X\nj,X,X\nk,X,\nl,,\n');
    await page.locator('#rules').getByRole('button', { name: 'Confidence' }).click();
    await page.locator('#rules table').last().locator('tbody tr').last().click();
    expect(await text('.details')).toMatch(/a +→ b.*g, h, i, j.*1 counterexample\s+k/s);
  });

  it("keeps a dragged object's place when its row is edited", async () => {
    await show(animals);
    const own = () => node('otter').getAttribute('transform');
    await drag(node('otter').locator('circle').last(), 40, 5);
    const dragged = await own();
    await page
      .locator('.crosses tr', { hasText: 'otter' })
      .locator('[aria-checked=false]')
      .first()
      .click();
    await idle();
    expect((await own())!.split(/[ ,]/)[0]).toBe(dragged!.split(/[ ,]/)[0]);
  });

  it('follows an edit, keeps the other concepts in place, and undoes it', async () => {
    await show(animals);
    const before = await places();
    await cell(1, 4).click();
    await page.locator('.summary', { hasNotText: '19 concepts' }).waitFor();
    const after = await places();
    const common = Object.keys(before).filter((intent) => intent in after);
    expect([common.length > 12, common.map((intent) => after[intent])]).toEqual([
      true,
      common.map((intent) => before[intent]),
    ]);
    await page.keyboard.press('Control+z');
    await page.locator('.summary', { hasText: '19 concepts' }).waitFor();
    expect(await places()).toEqual(before);
  });

  it('keeps the work when a file is bad, or its search is cancelled', async () => {
    await show(animals);
    await load('bad.csv', ',a,b\ng,0\n');
    expect(await text('[role=alert]')).toContain('bad.csv: line 2');
    const wide = FormalContext.random({ objects: 3000, attributes: 150, density: 0.3 });
    const lines = [...wide.objects].map((g) => [...wide.successors(g)].join(' '));
    await page.locator('[type=file]').setInputFiles({
      name: 'wide.dat',
      mimeType: 'text/plain',
      buffer: Buffer.from(lines.join('\n')),
    });
    await click('Cancel');
    await idle();
    expect(await text('.summary')).toContain('19 concepts');
  });

  it('walks from concept to concept, also on a narrow, dark screen', async () => {
    await show(animals);
    await page.setViewportSize({ width: 380, height: 700 });
    await page.emulateMedia({ colorScheme: 'dark' });
    await node('fox').locator('text').click();
    await click('Show its neighbours');
    await node('\\+ flies').locator('text').first().click();
    await page.getByText('with 2 directly above it and 1 directly below').waitFor();
    expect(
      await page.evaluate(() => [
        document.documentElement.scrollWidth,
        getComputedStyle(document.body).backgroundColor,
      ]),
    ).toEqual([380, 'rgb(22, 26, 32)']);
  });

  it('proves a typed rule, or names its counterexamples', async () => {
    await show(animals);
    await tab('Rules');
    await enter('Test a rule', 'has feathers, flies -> lays eggs');
    await page.getByText('It holds, for 2 objects').waitFor();
    expect(await text('.check ol')).toContain('has feathers -> lays eggs gives lays eggs');
    await enter('Test a rule', 'flies -> lays eggs');
    await page.getByText(/fails for 1 of 3 objects: bat/).waitFor();
    await enter('Test a rule', 'flys -> hunts');
    await page.getByText('Did you mean "flies"?').waitFor();
  });

  it('brings in the concept of several attributes, and moves no other', async () => {
    await show(animals);
    await page.getByRole('slider', { name: 'Support' }).fill('4');
    await page.getByText('5 concepts of 19').waitFor();
    const before = await places();
    await enter('Search', 'swim, fur');
    expect(await places()).toEqual({ ...before, 'swims, has fur': expect.any(String) });
    expect(await text('.details')).toContain('beaver, otter');
  });

  it('draws some columns, and nests them', async () => {
    await show(animals);
    await click('Draw columns');
    for (const name of ['flies', 'swims', 'hunts']) await field(`Draw ${name}`).check();
    await idle();
    expect(await page.locator('.node').count()).toBe(8);
    await field('hunts outside').check();
    await idle();
    expect(await page.locator('.frame').count()).toBe(2);
  });

  it('offers each reading of an ambiguous file, and names no flag', async () => {
    await show(animals);
    await load('dates.csv', 'name,day\na,01/02/2024\nb,03/04/2024\nc,01/02/2024\n');
    expect(await text('.notices')).not.toContain('--');
    await click('Read it as the day first');
    await page.locator('h1', { hasText: 'dates' }).waitFor();
    await choose('Row names', 'none');
    await page.locator('.summary', { hasText: '4 attributes' }).waitFor();
    expect(await text('.reading')).toContain('(see “Row names”)');
  });

  it('keeps 100,000 rows under fixed headings, and an edited row under the pointer', async () => {
    await show(animals);
    const lines = Array.from(
      { length: 100_000 },
      (_, i) => `r${i},${i % 2},${Number(i % 3 === 0)}`,
    );
    await load('tall.csv', ['name,odd,third', ...lines].join('\n'));
    await page.locator('.scroll').evaluate((box) => (box.scrollTop = 24 * 90_000));
    const row = page.locator('.crosses tr', { hasText: 'r90004' });
    const [before, top] = [
      await row.boundingBox(),
      (await page.locator('.scroll').boundingBox())!.y,
    ];
    await row.locator('td').first().click();
    await idle();
    expect([await row.boundingBox(), await row.locator('td').first().innerText()]).toEqual([
      before,
      '×',
    ]);
    expect((await page.locator('.crosses thead').boundingBox())!.y).toBe(top);
  });

  it('lists few concepts on the screen, more on demand, and more on paper', async () => {
    const lacking = Array.from({ length: 8 }, (_, row) => [
      `o${row}`,
      [...'abcdefgh'].filter((_, m) => m !== row),
    ]);
    await show((await createReport(FormalContext.fromObjects(Object.fromEntries(lacking)))).html);
    await tab('Concepts');
    const rows = page.locator('#concepts tbody tr');
    expect(await rows.count()).toBe(40);
    await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
    expect(await rows.count()).toBe(200);
    await page.evaluate(() => dispatchEvent(new Event('afterprint')));
    await click('Show more');
    expect(await rows.count()).toBe(140);
    await click('Show all');
    expect(await rows.count()).toBe(256);
  });

  it('edits degrees, and ranks the rows of a table', async () => {
    await show(hassekit(['report', example('hotels.csv'), '--logic', 'godel']).stdout);
    const summary = await text('.summary');
    await tab('Table');
    await cell(0, 0).click();
    await enter('The cell', '0.25');
    expect(await text('.summary')).not.toBe(summary);
    await show(
      hassekit(['order', example('flats.csv'), '--by', 'rent=low,rooms=high', '--to', 'html'])
        .stdout,
    );
    await label('tower').click();
    expect(await text('.details')).toMatch(/Above it\s+station/);
    await tab('Columns');
    await page
      .getByRole('group', { name: 'minutes to town' })
      .getByLabel('Better')
      .selectOption('low');
    await idle();
    expect(await saved('Ranks as CSV')).toContain('5.33,2 to 7,attic');
  });

  it('warns before closing where it can keep no draft', async () => {
    await page.addInitScript(() =>
      Object.defineProperty(window, 'indexedDB', { value: undefined }),
    );
    await show(animals);
    await cell(0, 0).click();
    await page.getByText('keeps no draft').waitFor();
    const asked: string[] = [];
    page.on('dialog', (dialog) => {
      asked.push(dialog.type());
      void dialog.accept();
    });
    await page.reload();
    expect(asked).toEqual(['beforeunload']);
  });

  it("is embedded in another page, and keeps users' text as text", async () => {
    const name = '</script><img src=x onerror=alert(1)>';
    await show(
      `<!doctype html><meta charset="utf-8">${await createEmbedding(FormalContext.fromObjects({ [name]: ['a'], h: [] }), { title: name })}`,
    );
    const frame = page.frameLocator('iframe');
    await frame.locator('.page:not(.static) text', { hasText: '</script><img' }).click();
    expect(await frame.locator('.details').innerText()).toContain(name);
  });
});
