import { spawnSync } from 'node:child_process';

const TIME = ['/usr/bin/time', '--format', '\npeak %M'];
/** Peak memory needs GNU time. */
const hasTime = spawnSync(TIME[0], [...TIME.slice(1), 'true']).status === 0;

/** Runs a command once. Gives seconds, megabytes and what it printed; undefined if it ran out of time. */
export function measure(command, timeoutSeconds, isDiscarded = false) {
  const [program, ...words] = hasTime
    ? [...TIME, 'timeout', String(timeoutSeconds), ...command]
    : command;
  const start = performance.now();
  const { error, status, stdout, stderr } = spawnSync(program, words, {
    encoding: 'utf8',
    stdio: ['ignore', isDiscarded ? 'ignore' : 'pipe', 'pipe'],
    timeout: 1000 * (timeoutSeconds + 1),
  });
  const seconds = (performance.now() - start) / 1000;
  if (seconds >= timeoutSeconds) return undefined;
  const megabytes = /\npeak (\d+)\n$/.exec(stderr)?.[1] / 1024;
  return { seconds, megabytes, stdout, stderr: error?.message ?? stderr, hasFailed: status !== 0 };
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}
