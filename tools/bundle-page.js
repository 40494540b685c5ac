// Bundles the explorer's script for the browser, as a string that goes into every page.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const path = (relative) => fileURLToPath(new URL(`../packages/${relative}`, import.meta.url));

const { outputFiles } = await build({
  entryPoints: [path('explorer/dist/browser/main.js')],
  bundle: true,
  minify: true,
  keepNames: true,
  format: 'iife',
  target: 'es2022',
  write: false,
  // The page draws with its own layouts, and so goes without Graphviz.
  external: ['@viz-js/viz'],
});
// Neither of these may stand in a script inside a page.
const script = outputFiles[0].text.replace(/<(?=\/script|!--)/gi, '\\x3c');
writeFileSync(path('explorer/dist/bundle.cjs'), `module.exports = ${JSON.stringify(script)};\n`);
