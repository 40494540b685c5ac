// A long stream of rules. This thread searches; others turn the rules into text, and so does this one when all are busy.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { parcelOf, type RuleStream } from '@hassekit/render/internal';
import { HassekitError } from '@hassekit/set';

/** The search can keep no more threads than this busy. */
const MOST_HELPERS = 6;
/** A thread has parcels waiting, so that it never idles. */
const PARCELS_PER_HELPER = 3;
const MOST_WAITING = 48;

/** A place in the output. */
interface Piece {
  text?: Uint8Array;
}

/** One that cannot start is never ready, and the job goes on without it. */
class Helper {
  isReady = false;
  failure: Error | undefined;
  readonly owed: Piece[] = [];
  readonly worker: Worker;

  constructor({ format, rows }: RuleStream, onChange: () => void) {
    // The build bundles `rule-worker.ts` to this place.
    this.worker = new Worker(new URL('../dist/rule-thread.js', import.meta.url), {
      workerData: { format, objectCount: rows.n },
      execArgv: [],
    });
    const fail = (cause: string): void => {
      if (this.isReady) this.failure ??= new HassekitError(`A worker thread died: ${cause}.`);
      onChange();
    };
    this.worker
      .on('error', (error: Error) => fail(error.message))
      .on('exit', (code) => fail(`it ended with the code ${code}`));
    this.worker.on('message', (text: Uint8Array) => {
      if (this.isReady) (this.owed.shift() as Piece).text = text;
      this.isReady = true;
      onChange();
    });
  }

  write(parcel: Int32Array<ArrayBuffer>): Piece {
    const piece = {};
    this.owed.push(piece);
    this.worker.postMessage(parcel, [parcel.buffer]);
    return piece;
  }
}

/** The bytes of `stream`. Helpers start after `delay` milliseconds. */
export async function* threadedRules(
  stream: RuleStream,
  { threads, delay }: { threads: number; delay: number },
): AsyncGenerator<Uint8Array> {
  const due = performance.now() + delay;
  do yield stream.nextText();
  while (stream.hasMore && (threads === 1 || performance.now() < due));
  if (!stream.hasMore) return;

  let wake = (): void => undefined;
  const helpers = Array.from(
    { length: Math.min(threads - 1, MOST_HELPERS) },
    () => new Helper(stream, () => wake()),
  );
  const pieces: Piece[] = [];
  const produce = (): void => {
    const helper = helpers.find(({ isReady, owed }) => isReady && owed.length < PARCELS_PER_HELPER);
    pieces.push(helper ? helper.write(parcelOf(stream)) : { text: stream.nextText().slice() });
  };
  try {
    while (stream.hasMore || pieces.length > 0) {
      for (const { failure } of helpers) if (failure) throw failure;
      if (pieces[0]?.text) yield pieces.shift()?.text as Uint8Array;
      else if (stream.hasMore && pieces.length < MOST_WAITING) {
        produce();
        await nextTurn();
      } else await new Promise<void>((resolve) => (wake = resolve));
    }
  } finally {
    await Promise.all(helpers.map(({ worker }) => worker.terminate()));
  }
}
