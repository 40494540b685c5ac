// Notices and progress, which go to standard error.
import type { ScaleChoice } from '@hassekit/concepts';
import { scalingLines } from '@hassekit/render/internal';
import type { Progress } from '@hassekit/set';
import { grouped, printable } from '@hassekit/set/internal';

const CLEAR_LINE = '\r\x1b[K';
const MILLISECONDS_PER_UPDATE = 250;
/** `info` shows them all. */
const MOST_COLUMNS = 10;

let isProgressShown = false;

/** `text` with the user and password of any Redis URL hidden, as when one is typed in the wrong place. */
export function withoutPasswords(text: string): string {
  return text.replace(/(rediss?:\/\/).*@/gi, '$1…@');
}

/** Writes one line, which may hold the user's text. */
export function say(message: string): void {
  clearProgress();
  process.stderr.write(`${withoutPasswords(printable(message))}\n`);
}

/** Says how a file was read: its name once, its notices, and a table of what became of its columns. */
export function announce(
  name: string,
  notices: readonly string[],
  scaling: readonly ScaleChoice[] = [],
): void {
  const lines = [...notices, ...scalingLines(scaling, MOST_COLUMNS)];
  lines.forEach((line, i) => say(i === 0 ? `${name}: ${line}` : `  ${line}`));
}

export function clearProgress(): void {
  if (isProgressShown) process.stderr.write(CLEAR_LINE);
  isProgressShown = false;
}

/** An `onProgress` that keeps a running count of `results` on a terminal; elsewhere none. */
export function progressOf(results: string): ((progress: Progress) => void) | undefined {
  if (!process.stderr.isTTY) return undefined;
  let last = Date.now();
  return ({ found }) => {
    if (Date.now() - last < MILLISECONDS_PER_UPDATE) return;
    last = Date.now();
    isProgressShown = true;
    process.stderr.write(`${CLEAR_LINE}${grouped(found)} ${results}…`);
  };
}
