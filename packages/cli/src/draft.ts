// An output file that is written over several runs. It grows under a hidden name, beside a note of how
// far it is good, and gets its own name only when it is whole.
import { open, readFile, rename, rm, stat, truncate, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { endOfLinks } from '@hassekit/io/node';
import type { Checkpoint } from '@hassekit/parallel/internal';
import { InputError } from '@hassekit/set';

interface Note {
  /** What the file is of. The draft of anything else is started afresh. */
  readonly subject: string;
  readonly process: number;
  readonly bytes: number;
  readonly checkpoint?: Checkpoint;
}

export interface Chunk {
  readonly text: Uint8Array;
  /** Where the search stands after it; none after the last. */
  readonly checkpoint: Checkpoint | undefined;
}

const NOTE_MILLISECONDS = 500;

function isRunning(id: number): boolean {
  try {
    return id !== process.pid && process.kill(id, 0);
  } catch {
    return false;
  }
}

/** Writes `chunksFrom` to `given`. A failure keeps the draft, unless `isFinal` says that it is of no more use. */
export async function writeResumably(
  given: string,
  subject: string,
  chunksFrom: (checkpoint: Checkpoint | undefined) => AsyncIterable<Chunk>,
  isFinal: (error: unknown) => boolean,
): Promise<void> {
  const path = (await endOfLinks(given)) ?? given;
  const draft = join(dirname(path), `.${basename(path)}.part`);
  const notePath = `${draft}.json`;
  const old = await readFile(notePath, 'utf8')
    .then((text) => JSON.parse(text) as Note)
    .catch(() => undefined);
  if (old && isRunning(old.process))
    throw new InputError(
      `Process ${old.process} is writing ${given}. If it is not, delete ${notePath}.`,
    );
  const mode = (await stat(path).catch(() => undefined))?.mode;
  const file = await open(draft, 'a', mode && 0o600);
  const start = old?.subject === subject && old.bytes <= (await file.stat()).size ? old : undefined;
  const note = async (checkpoint: Checkpoint | undefined): Promise<void> => {
    await file.sync();
    const bytes = (await file.stat()).size;
    await writeFile(
      `${notePath}.new`,
      JSON.stringify({ subject, process: process.pid, bytes, checkpoint }),
    );
    await rename(`${notePath}.new`, notePath);
  };
  try {
    // Windows does not let a handle that appends do this.
    await truncate(draft, start?.bytes ?? 0);
    await note(start?.checkpoint);
    let noted = performance.now();
    for await (const { text, checkpoint } of chunksFrom(start?.checkpoint)) {
      await file.writeFile(text);
      if (!checkpoint || performance.now() - noted < NOTE_MILLISECONDS) continue;
      await note(checkpoint);
      noted = performance.now();
    }
    await file.sync();
    if (mode) await file.chmod(mode);
    await rename(draft, path);
    await rm(notePath);
  } catch (error) {
    const isEmpty = (start?.checkpoint?.found ?? 0) <= 1 && (await file.stat()).size === 0;
    if (isEmpty || isFinal(error))
      await Promise.all([draft, notePath].map((name) => rm(name, { force: true })));
    throw error;
  } finally {
    await file.close();
  }
}
