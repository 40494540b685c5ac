// Ways in which work in the page could be lost, or changed unasked.
import { createPlayground } from '@hassekit/explorer';
import { describeWith } from '../../../tools/test/tools.js';
import { example, hassekit } from '../../cli/test/command.js';
import {
  appears,
  cell,
  click,
  commands,
  drag,
  enter,
  field,
  idle,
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

const SHOP =
  'name,"my\ncolour",price,size\na,"dark\nred",1,5\nb,blue,2,3\nc,"green, pale",3,9\nd,blue,4,1\n';

describeWith('chromium')('the page', () => {
  useBrowser();
  const start = async (table = SHOP) => {
    await show(createPlayground());
    await load('shop.csv', table);
  };
  const type = async (row: number, column: number, value: string) => {
    await cell(row, column).click();
    await field('The cell').fill(value);
    await page.keyboard.press('Enter');
  };
  /** Keeps the next question from its worker, as if the search took long. */
  const stall = () =>
    page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = () => void (Worker.prototype.postMessage = postMessage);
    });
  const paste = (pasted: string) =>
    page.evaluate((data) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', data);
      document.activeElement!.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      );
    }, pasted);
  const kept = () => appears('[data-draft=kept]');

  it('changes only the cells that are typed or pasted', async () => {
    await start();
    await cell(0, 0).click();
    await page.locator('th[scope=col]').first().click();
    await page.locator('h1').click();
    await cell(1, 0).click();
    await page.keyboard.press('Escape');
    await paste('"sky\nblue"\t7\r\n');
    await idle();
    expect(await saved('Table as CSV')).toBe(
      SHOP.replace('name', '').replace('blue,2', '"sky\nblue",7'),
    );
  });

  it('takes an edit that is still being searched for a step of its own', async () => {
    await start();
    await type(0, 1, '11');
    await idle();
    await stall();
    await type(1, 1, '22');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'bad.cxt', mimeType: 'text/plain', buffer: Buffer.from('B\n\n3\n') });
    await page.getByRole('alert').waitFor();
    expect(await cell(1, 1).innerText()).toBe('22');
    await click('Save');
    expect(await page.getByRole('button', { name: 'Table as CSV' }).isDisabled()).toBe(true);
    await click('Undo');
    await idle();
    expect([await cell(0, 1).innerText(), await cell(1, 1).innerText()]).toEqual(['11', '2']);
  });

  it('goes on opening a file through an edit', async () => {
    await start();
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (message) {
        Worker.prototype.postMessage = postMessage;
        Object.assign(window, { release: () => postMessage.call(this, message) });
      };
    });
    const buffer = Buffer.from(',a\ng,X\n');
    await page
      .locator('[type=file]')
      .setInputFiles({ name: 'late.csv', mimeType: 'text/plain', buffer });
    await page.waitForFunction(() => 'release' in window);
    await type(0, 1, '11');
    await page.evaluate(() => (window as any).release());
    await page.getByRole('heading', { name: 'late' }).waitFor();
  });

  it('keeps a draft through Undo past another file, and through a Restore that is cancelled', async () => {
    await show(hassekit(['report', example('animals.csv')]).stdout);
    await cell(1, 1).click();
    await idle();
    await load('shop.csv', SHOP);
    await type(0, 1, '11');
    await idle();
    await kept();
    await page.keyboard.press('Control+z');
    await page.keyboard.press('Control+z');
    await page.getByRole('heading', { name: 'animals' }).waitFor();
    await kept();
    await page.reload();
    const restore = () =>
      page.locator('.offer p', { hasText: 'shop' }).getByText('Restore').click();
    await stall();
    await restore();
    await click('Cancel');
    await cell(0, 0).click();
    await idle();
    await kept();
    await page.reload();
    await restore();
    await page.getByRole('heading', { name: 'shop' }).waitFor();
  });

  it('saves how it shows a study apart from the study', async () => {
    await show(hassekit(['report', example('animals.csv')]).stdout);
    const summary = await text('.summary');
    await click('Draw columns');
    for (const name of ['has fur', 'hunts']) await field(`Draw ${name}`).check();
    await click('Draw columns');
    await page.getByRole('slider', { name: 'Support' }).fill('1');
    await idle();
    await drag(node('hunts').locator('circle').last(), 40, 0);
    const once = await places();
    await drag(node('hunts').locator('circle').last(), 40, 0);
    await click('Undo');
    await tab('Explore');
    await click('Yes, always');
    await idle();
    const [json, [diagram]] = [await saved('Study, to open again'), await commands()];
    expect(diagram).toContain("--columns 'has fur, hunts' --min-support 1");
    expect(hassekit('rules - --count', json).stdout).toBe('6\n');

    await show(hassekit('report -', json).stdout);
    await tab('Explore');
    await page.getByText('Confirmed', { exact: true }).waitFor();
    expect([await text('.summary'), await places()]).toEqual([summary, once]);
  });

  it('outlives a fault in drawing, and goes on after Undo', async () => {
    await start();
    await type(0, 1, '11');
    await idle();
    await page.evaluate(() => {
      const { setAttribute } = Element.prototype;
      console.error = () => void (Element.prototype.setAttribute = setAttribute);
      Element.prototype.setAttribute = function (name, value) {
        if (name === 'aria-selected') throw new Error('A fault.');
        setAttribute.call(this, name, value);
      };
    });
    await tab('Rules');
    expect(await text('[role=alert]')).toContain('Your work is still there');
    expect(await saved('Table as CSV')).toContain(',11,');
    await click('Undo');
    await tab('Table');
    expect(await cell(0, 1).innerText()).toBe('1');
  });

  it('lets go of a choice that the table no longer has', async () => {
    await start();
    await enter('Search', '"colour = green, pale", size >= 9');
    expect(await text('.details')).toMatch(/1 object\s+c/);
    await click('Show its neighbours');
    await idle();
    await type(2, 0, 'blue');
    await idle();
    expect([await cell(2, 0).innerText(), await text('.notices')]).toEqual(['blue', '']);

    await page.locator('.stage svg').press('ArrowDown');
    await tab('Columns');
    await click('Rank the rows by several columns');
    await idle();
    expect(await text('.details')).toContain('Choose an element');
  });

  it('orders words, also those with a comma or a sign', async () => {
    await start('name,age,n,m\na,<18,1,2\nb,"18,5-65",2,1\nc,>65,3,3\nd,<18,4,5\n');
    await tab('Columns');
    await field('Scale').first().selectOption({ label: 'ordinal: from a cut' });
    await idle();
    expect(await field('Cuts').first().inputValue()).toBe('<18, "18,5-65", >65');
    await click('Rank the rows by several columns');
    await enter('Values from the worst to the best', '>65, "18,5-65", <18');
    expect([await text('.notices'), await text('.summary')]).toEqual([
      '',
      expect.stringContaining('3 covers'),
    ]);
    expect(await text('#diagram > .note')).toBe('Better here: high n, high m, age towards <18.');
  });

  it('keeps the keyboard in a long table', async () => {
    const rows = Array.from({ length: 400 }, (_, i) => `r${i}${`,k${i % 2}`.repeat(6)}`);
    await start(['name,a,b,c,d,e,f', ...rows].join('\n'));
    await cell(0, 0).click();
    await page.keyboard.press('Escape');
    for (let i = 0; i < 5; i++) await page.keyboard.press('PageDown');
    await page.locator('tr[aria-rowindex="77"] td:focus').waitFor();
    await page.locator('.scroll').evaluate((box) => (box.scrollTop = 0));
    await page.locator('tr[aria-rowindex="2"] [tabindex="0"]').waitFor();
  });
});
