import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

export const BIN = join(__dirname, '../bin/hassekit.cjs');
export const example = (name: string) => join(__dirname, '../../../examples', name);

type Words = string | string[];
type Result = { status: number | null; stdout: string; stderr: string };

const listOf = (words: Words) => (typeof words === 'string' ? words.split(' ') : words);

/** Runs the built command in a process of its own. `words` is split at spaces, unless it is an array. */
export function hassekitProcess(words: Words, input?: string | Uint8Array): Result {
  const { status, stdout, stderr } = spawnSync(process.execPath, [BIN, ...listOf(words)], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return { status, stdout, stderr };
}

const answers = new Int32Array(new SharedArrayBuffer(4));
let resident: { worker: Worker; port: MessageChannel['port1'] } | undefined;
afterAll(() => resident?.worker.terminate());

/** The same on a thread that stays, since starting Node takes ten times as long as most commands. */
export function hassekit(words: Words, input?: string | Uint8Array): Result {
  if (!resident) {
    const { port1, port2: port } = new MessageChannel();
    const options = { workerData: { port, answers }, transferList: [port], execArgv: [] };
    resident = { worker: new Worker(join(__dirname, 'resident.cjs'), options), port: port1 };
  }
  const before = answers[0];
  resident.port.postMessage({ words: listOf(words), input });
  if (Atomics.wait(answers, 0, before, 100_000) === 'timed-out')
    throw new Error(`No end of: ${words}`);
  return { ...receiveMessageOnPort(resident.port)?.message };
}

/** A folder for the tests of one file, removed after them. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'hassekit-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
