// The unit of shared work: run some tasks for a while, and hand back what is left of them.
import type { Miner, Task } from '@hassekit/concepts/internal';

/** Tasks that follow each other in the order of the search. */
export type Batch = readonly Task[];

/** Work that yields often, so that whoever drives it can do other things between its steps. */
export type Steps<R> = Generator<void, R>;

/** What is kept of the concepts: only their number, a miner's records, or its lines. */
export type Keeping = 'count' | 'record' | 'list';

/** The first concepts of a batch. With `rest`, they are exactly the batch's. */
export interface Slice {
  readonly count: number;
  /** The bytes of their records or lines. It starts its buffer. */
  readonly kept: Uint8Array;
  readonly rest: Batch;
}

/** A slice ends once it keeps this many bytes. */
const MOST_KEPT = 1 << 21;
/** That, and what its last step is likely to add. */
export const ROOM = 1.25 * MOST_KEPT;
/** A slice that keeps fewer bytes is no burden while it waits. */
export const LITTLE = 1 << 16;
const CONCEPTS_PER_STEP = 256;

/** Mines until `isDue`, but at least one step. What it keeps goes into `room`, as far as that is large enough. */
export function* mineSlice(
  miner: Miner,
  batch: Batch,
  keeping: Keeping,
  isDue: () => boolean,
  room: Uint8Array = new Uint8Array(0),
): Steps<Slice> {
  const kept = new Kept(room);
  let count = 0;
  for (let i = 0; i < batch.length; i++) {
    miner.start(batch[i]);
    for (let found; (found = miner[keeping](CONCEPTS_PER_STEP)) > 0; yield) {
      count += found;
      if (keeping !== 'count') kept.add(keeping === 'list' ? miner.text : miner.records);
      if (kept.length >= MOST_KEPT || isDue())
        return { count, kept: kept.bytes, rest: [...miner.split(), ...batch.slice(i + 1)] };
    }
  }
  return { count, kept: kept.bytes, rest: [] };
}

class Kept {
  length = 0;
  #room: Uint8Array;

  constructor(room: Uint8Array) {
    this.#room = room;
  }

  get bytes(): Uint8Array {
    return this.#room.subarray(0, this.length);
  }

  add({ buffer, byteOffset, byteLength }: ArrayBufferView): void {
    if (this.length + byteLength > this.#room.length) {
      const larger = new Uint8Array(2 * (this.length + byteLength));
      larger.set(this.bytes);
      this.#room = larger;
    }
    this.#room.set(new Uint8Array(buffer, byteOffset, byteLength), this.length);
    this.length += byteLength;
  }
}

/** Two batches that make up `batch`, if it can be cut. Its last task is nearest the top, and likely the largest. */
export function halves(batch: Batch): [Batch, Batch] | undefined {
  const first = batch.slice(0, -1);
  const { path, from, to } = batch[first.length];
  if (to - from < 2) return first.length > 0 ? [first, batch.slice(-1)] : undefined;
  const middle = (from + to) >>> 1;
  return [[...first, { path, from, to: middle }], [{ path, from: middle, to }]];
}

/**
 * The `rest` of a slice of `batch`, cut so that it starts with `count` batches of about that slice's size. Its
 * measure is the task nearest the top in which the slice passed several children.
 */
export function cutAtFront(batch: Batch, rest: Batch, count: number): Batch[] {
  const passedIn = ({ path, from }: Task): number =>
    from - (batch.find((task) => String(task.path) === String(path))?.from ?? 0);
  const at = rest.findLastIndex((task) => passedIn(task) > 1);
  if (at < 0) return rest.map((task) => [task]);
  const { path, from, to } = rest[at];
  const step = Math.ceil(passedIn(rest[at]) / 2);
  const parts: Task[][] = [];
  for (let start = from; start < to;) {
    const end = parts.length < count ? Math.min(start + step, to) : to;
    parts.push([{ path, from: start, to: end }]);
    start = end;
  }
  parts[0].unshift(...rest.slice(0, at));
  return [...parts, ...rest.slice(at + 1).map((task) => [task])];
}

/** Drives `steps` on this thread, and lets the event loop run every millisecond. */
export async function drive<R>(steps: Steps<R>, isStopped: () => boolean): Promise<R> {
  for (let pause = 0; ;) {
    if (performance.now() > pause) {
      await new Promise((resolve) => setImmediate(resolve));
      if (isStopped()) throw new Error('The work was stopped.');
      pause = performance.now() + 1;
    }
    const next = steps.next();
    if (next.done) return next.value;
  }
}
