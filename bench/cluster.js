// Usage: node bench/cluster.js FILE [MIN_SUPPORT]. Counts on a Redis of its own, with one worker and
// then with two, and prints what Redis had to do.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { fileURLToPath } from 'node:url';
import { measure } from './measure.js';

const COMMAND = fileURLToPath(new URL('../packages/cli/bin/hassekit.cjs', import.meta.url));
const [file, minSupport = '0'] = process.argv.slice(2);

const probe = createServer().listen(0, '127.0.0.1');
await once(probe, 'listening');
const port = String(probe.address().port);
await once(probe.close(), 'close');
const cluster = ['--cluster', `redis://127.0.0.1:${port}`];
const ask = (...words) => String(spawnSync('redis-cli', ['-p', port, ...words]).stdout);
const statistic = (name) => Number(new RegExp(`^${name}:([\\d.]+)`, 'm').exec(ask('info'))[1]);
const load = () => statistic('used_cpu_user') + statistic('used_cpu_sys');

const children = [
  spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], { stdio: 'ignore' }),
];
process.on('exit', () => children.forEach((child) => child.kill('SIGKILL')));
await once(children[0], 'spawn');
while (!ask('ping').includes('PONG') && children[0].exitCode === null)
  await new Promise(setImmediate);

const runs = [];
for (const workers of [1, 2]) {
  children.push(spawn(process.execPath, [COMMAND, 'worker', '--threads', '1', ...cluster]));
  await once(children.at(-1).stderr, 'data');
  ask('config', 'resetstat');
  const before = load();
  const run = measure(
    [
      process.execPath,
      COMMAND,
      'concepts',
      file,
      '--min-support',
      minSupport,
      '--count',
      ...cluster,
    ],
    600,
  );
  if (!run || run.hasFailed) throw new Error(run?.stderr ?? 'It took too long.');
  runs.push(run);
  const tasks = Number(/cmdstat_rpoplpush:calls=(\d+)/.exec(ask('info', 'commandstats'))?.[1]);
  console.log(
    `${workers} at work: ${run.seconds.toFixed(1)} s, ${run.stdout.trim()} concepts, ${tasks} requests for a task, ` +
      `${(load() - before).toFixed(2)} s of Redis's processor`,
  );
}
console.log(`Speed-up: ${(runs[0].seconds / runs[1].seconds).toFixed(2)}`);
process.exit(runs[0].stdout === runs[1].stdout ? 0 : 1);
