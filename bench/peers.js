// Other programs to compare with, from a JSON file that docs/performance.md describes.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const BASELINE = {
  name: 'Close-by-One',
  command: [
    process.execPath,
    fileURLToPath(new URL('close-by-one.js', import.meta.url)),
    '{file}',
    '{minSupport}',
  ],
  jobs: ['concepts '],
};

/** The peers in `file`, and after them our own plain baseline. */
export function readPeers(file) {
  return [...(file ? JSON.parse(readFileSync(file, 'utf8')) : []), BASELINE];
}

/** The first of `peers` that does the job called `title`, with its command filled in. */
export function peerFor(peers, title, file, { minSupport = 0, confidence }) {
  const peer = peers.find(({ jobs }) => jobs.some((start) => title.startsWith(start)));
  const values = { file, minSupport, confidence, support: Math.max(1, minSupport) };
  const fill = (word) =>
    word.replace(/\{(file|minSupport|support|confidence)\}/g, (_, name) => values[name]);
  return peer && { ...peer, command: peer.command.map(fill) };
}

/** The counts that a peer printed. */
export function countsOf({ count = '^[\\d ]+' }, { stdout, stderr }) {
  const match = new RegExp(count, 'm').exec(`${stdout}\n${stderr}`);
  return (match?.[1] ?? match?.[0] ?? 'none').trim();
}

/** Whether the peer's counts are ours, but for the concepts that it is known to leave out. A yardstick does another job. */
export function agrees({ leavesOut = 0, isYardstick }, theirs, ours) {
  return isYardstick || theirs === ours || (ours - theirs > 0 && ours - theirs <= leavesOut);
}
