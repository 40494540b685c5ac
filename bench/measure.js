import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PROBE = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));

/** Runs Node once. Gives seconds, megabytes and what it printed; undefined if it ran out of time. */
export function measure(words, timeoutSeconds) {
  const start = performance.now();
  const { error, status, output } = spawnSync(process.execPath, ['--require', PROBE, ...words], {
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    encoding: 'utf8',
    timeout: 1000 * timeoutSeconds,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error?.code === 'ETIMEDOUT') return undefined;
  if (error) throw error;
  const result = status === 0 ? output[1].trim() : `failed: ${output[2].trim()}`;
  return { seconds, megabytes: Number(output[3]) / 1024, result, hasFailed: status !== 0 };
}

/** The run of median time, among up to `runs`; undefined if one ran out of time. */
export function median(words, runs, timeoutSeconds) {
  const all = [];
  while (all.length < runs) {
    const run = measure(words, timeoutSeconds);
    if (!run || run.hasFailed) return run;
    all.push(run);
  }
  return all.sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}
