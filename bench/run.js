// npm run bench -- [FILE or FOLDER]… [--peers FILE] [--runs N] [--only TEXT] [--threads N] [--peer-seconds N] [--drawings]
import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scoreDrawings } from './drawing-scores.js';
import { generate } from './generate.js';
import { inputOf, isWritten, jobsFor, ourArguments } from './jobs.js';
import { measure, median } from './measure.js';
import { agrees, countsOf, peerFor, readPeers } from './peers.js';

const OUR_SECONDS = 600;
const WIDTHS = [-38, 7, 5, -12, 7, 5, 5, -1];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    only: { type: 'string', default: '' },
    peers: { type: 'string' },
    drawings: { type: 'boolean' },
    threads: { type: 'string', default: '1' },
    'peer-seconds': { type: 'string', default: '60' },
  },
});
const peerSeconds = Number(values['peer-seconds']);
const located = (given) => resolve(process.env.INIT_CWD ?? '.', given);
const peers = peerSeconds > 0 ? readPeers(values.peers && located(values.peers)) : [];

function filesAt(given) {
  const path = located(given);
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

/** Our runs and the peer's, in turn. A side that fails or runs out of time is not run again. */
function alternate(commands, isDiscarded) {
  const runs = commands.map(() => []);
  for (let round = 0; round < Number(values.runs); round++) {
    commands.forEach((command, side) => {
      if (!command || runs[side].some((run) => !run || run.hasFailed)) return;
      runs[side].push(measure(command, side === 0 ? OUR_SECONDS : peerSeconds, isDiscarded));
    });
  }
  return runs;
}

const isComplete = (runs) => runs.length > 0 && runs.every((run) => run && !run.hasFailed);

function figures(runs) {
  if (!isComplete(runs)) return [runs.length === 0 ? '' : runs.at(-1) ? 'failed' : 'too long', ''];
  const megabytes = Math.max(...runs.map((run) => run.megabytes));
  return [median(runs.map((run) => run.seconds)).toFixed(2), megabytes ? megabytes.toFixed(0) : ''];
}

/** The count of each run. Where the result was discarded, one more run counts it. */
function ourCounts(job, command, runs) {
  const countIn = (run) => run.stdout.split('(')[0].trim();
  if (!isWritten(job)) return runs.map(countIn);
  const count = job.expected ? countIn(measure([...command, '--count'], OUR_SECONDS)) : '';
  return runs.map(() => count);
}

function runJob(job, file) {
  const title = `${job.kind} ${basename(file)}${job.minSupport ? ` ≥ ${job.minSupport}` : ''}`;
  if (!new RegExp(values.only).test(title)) return;
  const commandOf = (own, input) => [process.execPath, ...ourArguments(own, input, values.threads)];
  const command = commandOf(job, inputOf(job, file, scratch));
  const peer = job.yardstick
    ? {
        name: `our ${job.yardstick}`,
        command: commandOf({ kind: job.yardstick }, file),
        isYardstick: true,
      }
    : peerFor(peers, title, file, job);
  const [ours, theirs] = alternate([command, peer?.command], isWritten(job));
  const counts = isComplete(ours) ? ourCounts(job, command, ours) : [];
  const peerCounts = isComplete(theirs) ? countsOf(peer, theirs[0]) : undefined;
  const isWrong =
    counts.length === 0 ||
    counts.some((count) => count !== (job.expected ?? counts[0])) ||
    (peerCounts !== undefined && !agrees(peer, peerCounts, counts[0]));
  if (isWrong) process.exitCode = 1;
  const ratios = isComplete(theirs) && counts.map((_, i) => ours[i].seconds / theirs[i].seconds);
  printRow([
    title,
    ...figures(ours),
    peer?.name ?? 'none',
    ...figures(theirs),
    ratios.length ? median(ratios).toFixed(2) : '',
    [counts[0], !peer?.isYardstick && peerCounts].filter(Boolean).join(' / ') +
      (isWrong && counts.length > 0 ? `  WRONG, expected ${job.expected ?? 'agreement'}` : ''),
  ]);
  for (const run of [...ours, ...theirs])
    if (run?.hasFailed)
      console.log(`  ${/^error: .*/m.exec(run.stderr)?.[0] ?? run.stderr.split('\n')[0]}`);
}

const scratch = mkdtempSync(join(tmpdir(), 'hassekit-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));
const files = positionals.length > 0 ? positionals.flatMap(filesAt) : generate(scratch);
console.log(`Node ${process.version} on ${cpus()[0]?.model}.\n`);
if (values.drawings) await scoreDrawings(files);
else {
  console.log(`Whole process, median of ${values.runs}.`);
  printRow(['job', 'seconds', 'MB', 'peer', 'seconds', 'MB', 'ratio', 'counts']);
  for (const file of files) for (const job of jobsFor(basename(file))) runJob(job, file);
}
