// Bundles the command into a few CommonJS files, each loaded when a job needs it. Node takes longer to
// load the hundreds of modules one by one than to do a small job.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { bytecodeFolder, compile } from '../packages/cli/bin/load.cjs';

const path = (relative) => fileURLToPath(new URL(`../packages/${relative}`, import.meta.url));
const common = {
  logLevel: 'silent',
  platform: 'node',
  external: ['@viz-js/viz', '@resvg/resvg-js', 'bullmq', 'ioredis'],
};

rmSync(path('cli/bundle'), { recursive: true, force: true });
await build({
  ...common,
  input: path('cli/dist/main.js'),
  output: {
    dir: path('cli/bundle'),
    format: 'cjs',
    strict: true,
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    dynamicImportInCjs: false,
    keepNames: true,
    // A call into another file goes through a getter, which the miner's inner loops cannot afford.
    codeSplitting: {
      groups: [
        {
          name: 'core',
          test: /packages[\\/](set|kernel|concepts[\\/]dist[\\/](mining|lattice|itemsets))[\\/]/,
        },
      ],
    },
    comments: { legal: true, jsdoc: false, annotation: false },
  },
});
// The thread pool looks for its worker in the dist folder beside its own.
await build({
  ...common,
  input: path('parallel/dist/worker.js'),
  output: { file: path('cli/dist/worker.js'), format: 'esm' },
});
await build({
  ...common,
  input: path('cli/dist/rule-worker.js'),
  output: { file: path('cli/dist/rule-thread.js'), format: 'esm' },
});

const names = readdirSync(path('cli/bundle'));
mkdirSync(bytecodeFolder);
for (const name of names)
  writeFileSync(join(bytecodeFolder, name), compile(name).createCachedData());
