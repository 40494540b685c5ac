// One browser for a file of tests, and a fresh profile for each test. Any complaint or request fails it.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium, type Page } from 'playwright-core';
import { pathOf } from '../../../tools/test/tools.js';
import { scratchFolder } from '../../cli/test/command.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Each window would else start processes for Chromium's own toolbar, and a spare one.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess',
];

export let page: Page;
let folder: string;

export function useBrowser() {
  folder = scratchFolder();
  let browser: Browser;
  let complaints: string[];
  beforeAll(async () => {
    // The shell is the same engine without a browser around it, and so costs less.
    const executablePath = pathOf('chromium-headless-shell') ?? pathOf('chromium');
    browser = await chromium.launch({ executablePath, args: QUIET });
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
  });
  afterEach(async () => {
    await page.close();
    expect(complaints).toEqual([]);
  });
  return folder;
}

export async function show(html: string) {
  writeFileSync(join(folder, 'page.html'), html);
  await page.goto(pathToFileURL(join(folder, 'page.html')).href);
}

/** Waits for an element. A locator's own wait would sleep for up to half a second between its looks. */
export const appears = (selector: string) =>
  page.waitForFunction((wanted) => document.querySelector(wanted) !== null, selector, {
    polling: 15,
  });

let shots = 0;
/** Waits for the page to finish its work. With SHOTS set to a folder, it leaves a picture there. */
export async function idle() {
  await appears('.page[aria-busy=false]');
  if (process.env.SHOTS)
    await page.screenshot({
      path: join(process.env.SHOTS, `${String(++shots).padStart(2, '0')}.png`),
    });
}

export const text = (selector: string) => page.locator(selector).innerText();
export const label = (name: string) =>
  page.locator('.stage text', { hasText: new RegExp(`^${name}$`) });
export const node = (name: string) =>
  page.locator('.node', { has: page.locator('text', { hasText: new RegExp(`^${name}$`) }) });
export const click = (name: string) => page.getByRole('button', { name, exact: true }).click();
export const tab = (name: string) => page.getByRole('tab', { name }).click();
export const field = (name: string) => page.getByLabel(name, { exact: true });
export const cell = (row: number, column: number) =>
  page.locator('.crosses tbody tr:not(.spacer)').nth(row).locator('td').nth(column);

export async function enter(name: string, value: string) {
  await field(name).fill(value);
  await field(name).press('Enter');
  await idle();
}

export async function choose(name: string, option: string) {
  await field(name).selectOption({ label: option });
  await idle();
}

export const places = (): Promise<Record<string, string>> =>
  page
    .locator('.node')
    .evaluateAll((nodes) =>
      Object.fromEntries(
        nodes.map((n) => [
          n.querySelector('title')!.textContent!.replace(/.* with /, ''),
          n.getAttribute('transform')!,
        ]),
      ),
    );

export async function load(name: string, content: string | Uint8Array) {
  await page
    .locator('[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await idle();
}

export async function drag(target: ReturnType<Page['locator']>, dx: number, dy: number) {
  const { x, y, width, height } = (await target.boundingBox())!;
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + dx, y + height / 2 + dy, { steps: 4 });
  await page.mouse.up();
}

export async function saved(name: string) {
  await click('Save');
  const [download] = await Promise.all([page.waitForEvent('download'), click(name)]);
  return readFileSync(await download.path(), name.endsWith('PNG') ? 'latin1' : 'utf8');
}

export async function commands() {
  await click('Save');
  await click('Command line');
  await idle();
  const lines = await page.locator('dialog code').allInnerTexts();
  await click('Close');
  return lines;
}

/** Reloads the page, and takes up the draft that it offers. */
export async function reload() {
  await appears('[data-draft=kept]');
  await page.reload();
  await appears('.offer');
  await idle();
  await click('Restore');
  await idle();
}
