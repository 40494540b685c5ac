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
