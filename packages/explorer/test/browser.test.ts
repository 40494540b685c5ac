import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FormalContext } from '@hassekit/concepts';
import { createEmbedding, createPlayground, createReport } from '@hassekit/explorer';
import { readContextFile } from '@hassekit/io/node';
import { type Browser, chromium, type Page } from 'playwright-core';
import { describeWith, pathOf } from '../../../tools/test/tools.js';
import { example, hassekit, scratchFolder } from '../../cli/test/command.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

describeWith('chromium')('the explorer', () => {
  const folder = scratchFolder();
  let browser: Browser;
  let page: Page;
  let complaints: string[];
  let animals: string;

  async function show(html: string) {
    writeFileSync(join(folder, 'page.html'), html);
    await page.goto(pathToFileURL(join(folder, 'page.html')).href);
  }
  const idle = () => page.locator('[aria-busy=false]').waitFor();
  const text = (selector: string) => page.locator(selector).innerText();
  const node = (name: string) =>
    page.locator('.node', { has: page.locator('text', { hasText: new RegExp(`^${name}$`) }) });
  const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const places = () =>
    page
      .locator('.node')
      .evaluateAll((nodes) =>
        Object.fromEntries(
          nodes.map((n) => [
            n.querySelector('title')!.textContent!.replace(/.* with /, ''),
            n.getAttribute('transform'),
          ]),
        ),
      );
  const load = (name: string, content: string) =>
    page
      .locator('[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  async function saved(name: string) {
    const [download] = await Promise.all([page.waitForEvent('download'), click(name)]);
    return readFileSync(await download.path(), name === 'PNG' ? 'latin1' : 'utf8');
  }

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath: pathOf('chromium'), args: QUIET });
    animals = (await createReport((await readContextFile(example('animals.csv'))).context)).html;
  });
  afterAll(() => browser?.close());
  beforeEach(async () => {
    page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
    page.setDefaultTimeout(20_000);
    complaints = [];
    page.on('console', (message) => complaints.push(message.text()));
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on(
      'request',
      (request) => /^(file|blob|data):/.test(request.url()) || complaints.push(request.url()),
    );
    await show(animals);
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });

  it('lights a concept, gives its details and marks its rectangle', async () => {
    await node('fox').locator('text').click();
    expect(await text('.details')).toMatch(/has fur, hunts.*bat, fox, otter.*37\.5%.*0\.625/s);
    expect([
      await page.locator('.node:not([opacity])').count(),
      await page.locator('td.marked').count(),
    ]).toEqual([7, 6]);
  });

  it('searches, and walks by keyboard', async () => {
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
    const before = await places();
    await node('fox').locator('text').hover();
    await page.mouse.down();
    await page.mouse.move(40, 5, { steps: 4 });
    await page.mouse.up();
    const after = await places();
    const heightOf = (name: string) => Number(/ (.*)\)/.exec(after[name])![1]);
    expect([
      after['has fur, hunts'] === before['has fur, hunts'],
      heightOf('has fur, hunts') - heightOf('hunts'),
    ]).toEqual([false, 16]);
    expect([await saved('SVG'), await saved('TikZ'), await saved('PNG')]).toEqual(
      [after['has fur, hunts'], '\\begin{tikzpicture}', 'PNG'].map((part) =>
        expect.stringContaining(part),
      ),
    );
    const json = await saved('Study');
    expect(hassekit('lattice - --to svg', json).stdout).toContain(after['has fur, hunts']);
    await show(createPlayground());
    await load('saved.json', json);
    await node('fox').waitFor();
    expect(await places()).toEqual(after);
  });

  it('cuts by support and by stability', async () => {
    await page.getByRole('slider', { name: 'Support' }).fill('4');
    await page.getByText('5 concepts of 19, with at least 4 objects').waitFor();
    await page.getByRole('slider', { name: 'Stability' }).fill('0.6');
    await page.getByText('a stability of at least 0.6').waitFor();
    expect(await page.locator('.node').count()).toBeLessThan(5);
  });

  it('sorts and filters rules, and shows who breaks one', async () => {
    await page.getByRole('tab', { name: 'Rules' }).click();
    await page.getByRole('searchbox', { name: 'Filter the rules' }).fill('fur');
    const rows = await page.locator('#rules tbody tr').allInnerTexts();
    expect([rows.length > 0, rows.filter((row) => !row.includes('fur'))]).toEqual([true, []]);
    await load('t.csv', 'name,a,b\ng,X,X\nh,X,X\ni,X,X\nj,X,X\nk,X,\nl,,\n');
    await page.getByRole('searchbox', { name: 'Filter the rules' }).fill('');
    await page.locator('#rules').getByRole('button', { name: 'Confidence' }).click();
    await page.locator('#rules table').last().locator('tbody tr').last().click();
    expect(await text('.details')).toMatch(/a +→ b.*g, h, i, j.*1 counterexample\s+k/s);
  });

  it('follows an edit, keeps the other concepts in place, and undoes it', async () => {
    const before = await places();
    await page.locator('.crosses tbody tr').nth(1).locator('td').nth(4).click();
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
    await load('bad.csv', ',a,b\ng,0\n');
    expect(await text('[role=alert]')).toContain('bad.csv: line 2');
    const wide = FormalContext.random({ objects: 3000, attributes: 150, density: 0.3 });
    await load(
      'wide.dat',
      [...wide.objects].map((g) => [...wide.successors(g)].join(' ')).join('\n'),
    );
    await click('Cancel');
    await idle();
    expect(await text('.summary')).toContain('19 concepts');
  });

  it('walks from concept to concept, also on a narrow, dark screen', async () => {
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
