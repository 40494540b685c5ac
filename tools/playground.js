// Adds the playground to the docs site. typedoc writes its link as it is given, so pages in folders need it mended.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createPlayground } from '@hassekit/explorer';
import { root } from './packages.js';

const site = join(root, 'site');
for (const page of readdirSync(site, { recursive: true })) {
  if (!page.endsWith('.html') || dirname(page) === '.') continue;
  const html = readFileSync(join(site, page), 'utf8');
  writeFileSync(
    join(site, page),
    html.replaceAll('href="playground.html"', 'href="../playground.html"'),
  );
}
writeFileSync(join(site, 'playground.html'), createPlayground());

const index = join(site, 'index.html');
const lead =
  '<p style="font-size: 1.25rem"><a href="playground.html"><b>Open the playground</b></a> to try a table of your own. It stays on your computer.</p>';
const [before, ...after] = readFileSync(index, 'utf8').split('<p>A table goes in');
if (after.length !== 1)
  throw new Error('The first page of the site has no place for the playground.');
writeFileSync(index, `${before}${lead}<p>A table goes in${after[0]}`);
