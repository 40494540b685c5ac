// Makes the pictures of the docs from the product: each that a page's shell block writes and the page shows, and the page itself.
import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { root } from './packages.js';
import { blocksOf, pagesIn, runBlock, showsPicture } from './shell-blocks.js';

const images = join(root, 'docs/images');
for (const page of pagesIn(root)) {
  for (const block of blocksOf(root, page).filter(({ script }) => script.includes('.svg'))) {
    for (const [name, svg] of (await runBlock(root, block)).pictures)
      if (showsPicture(root, page, name)) writeFileSync(join(images, name), svg);
  }
}

const executablePath = '/usr/bin/chromium';
if (existsSync(executablePath)) {
  const words = [
    'packages/cli/bin/hassekit.cjs',
    'report',
    'examples/elements.csv',
    '--target',
    'kind',
  ];
  const html = execFileSync(process.execPath, words, {
    cwd: root,
    encoding: 'utf8',
    stdio: 'pipe',
    maxBuffer: Infinity,
  });
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ viewport: { width: 1240, height: 680 } });
  await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: html }));
  await page.goto('http://localhost/');
  await page.locator('.page:not(.static)').waitFor();
  await page.screenshot({ path: join(images, 'explorer.png') });
  await browser.close();
} else console.log('With no chromium, the picture of the page stays as it is.');
