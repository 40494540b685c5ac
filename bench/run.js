// npm run bench -- [FILE or FOLDER]… [--runs N] [--only TEXT] [--baseline-seconds N]
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { generate } from './generate.js';
import { baselineArguments, jobsFor, ourArguments } from './jobs.js';
import { measure, median } from './measure.js';

const OUR_SECONDS = 600;
const WIDTHS = [-11, -28, 8, 6, 11, -20];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    'baseline-seconds': { type: 'string', default: '20' },
  },
});
const baselineSeconds = Number(values['baseline-seconds']);

function filesAt(given) {
  const path = resolve(process.env.INIT_CWD ?? '.', given);
  if (!existsSync(path)) {
    console.error(`There is no ${path}.`);
    process.exit(1);
  }
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}

function printRow(cells) {
  const pad = (cell, i) => (WIDTHS[i] < 0 ? cell.padEnd(-WIDTHS[i]) : cell.padStart(WIDTHS[i]));
  console.log(cells.map(pad).join('  ').trimEnd());
}

function runJob(job, file) {
  const data = basename(file) + (job.minSupport ? ` ≥ ${job.minSupport}` : '');
  if (!`${job.kind} ${data}`.includes(values.only)) return;
  const ours = median(ourArguments(job, file), Number(values.runs), OUR_SECONDS);
  const words = baselineSeconds > 0 && baselineArguments(job, file);
  const baseline = words && measure(words, baselineSeconds);
  const expected = [job.expected, baseline?.result].filter(Boolean);
  const isWrong =
    !ours || ours.hasFailed || expected.some((count) => count !== ours.result.split(' (')[0]);
  if (isWrong) process.exitCode = 1;
  printRow([
    job.kind,
    data,
    ours?.seconds.toFixed(2) ?? `> ${OUR_SECONDS}`,
    ours?.megabytes.toFixed(0) ?? '',
    words ? (baseline?.seconds.toFixed(2) ?? `> ${baselineSeconds}`) : '',
    (ours?.result ?? '') +
      (isWrong ? `  WRONG, expected ${expected.join(' and ') || 'a count'}` : ''),
  ]);
}

const scratch = mkdtempSync(join(tmpdir(), 'hassekit-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const files = positionals.length > 0 ? positionals.flatMap(filesAt) : generate(scratch);
console.log(
  `Node ${process.version} on ${cpus()[0]?.model}. Whole process, median of ${values.runs}.\n`,
);
printRow(['job', 'data', 'seconds', 'MB', 'baseline s', 'counts']);
for (const file of files) for (const job of jobsFor(basename(file))) runJob(job, file);
