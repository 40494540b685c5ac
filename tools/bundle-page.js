// Bundles the explorer's script for the browser, as a string that goes into every page.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const path = (relative) => fileURLToPath(new URL(`../packages/${relative}`, import.meta.url));

const { output } = await build({
  input: path('explorer/dist/browser/main.js'),
  platform: 'browser',
  logLevel: 'silent',
  write: false,
  // The page draws with its own layouts, and so goes without Graphviz.
  external: ['@viz-js/viz'],
  output: {
    format: 'iife',
    strict: true,
    minify: true,
    keepNames: true,
    codeSplitting: false,
    comments: { legal: true },
  },
});
// Neither of these may stand in a script inside a page.
const script = output[0].code.replace(/<(?=\/script|!--)/gi, '\\x3c');
writeFileSync(path('explorer/dist/bundle.cjs'), `exports.script = ${JSON.stringify(script)};\n`);
