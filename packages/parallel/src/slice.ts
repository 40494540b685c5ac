// The unit of shared work: run some tasks for a while, and hand back what is left of them.
import type { Miner, Task } from '@hassekit/concepts/internal';
import { IntList } from '@hassekit/set/internal';

/** Tasks that follow each other in the order of the search. */
export type Batch = readonly Task[];

/** Work that yields often, so that whoever drives it can do other things between its steps. */
export type Steps<R> = Generator<void, R>;

/** The first concepts of a batch. With `rest`, they are exactly the batch's. */
export interface Slice {
  readonly count: number;
  /** If they were kept: [ support, intent length, attributes…, support, … ] */
  readonly concepts: Int32Array;
  readonly rest: Batch;
}

/** A slice ends once its concepts take this many numbers. */
const MOST_KEPT = 1 << 16;
const CONCEPTS_PER_STEP = 256;

/** Mines until `isDue`, but at least one step. */
export function* mineSlice(
  miner: Miner,
  batch: Batch,
  isKept: boolean,
  isDue: () => boolean,
): Steps<Slice> {
  const kept = new IntList();
  let count = 0;
  for (let i = 0; i < batch.length; i++) {
    miner.start(batch[i]);
    for (;;) {
      const found = step(miner, isKept ? kept : undefined);
      count += found;
      if (found < CONCEPTS_PER_STEP) break;
      if (kept.length >= MOST_KEPT || isDue())
        return {
          count,
          concepts: kept.view().slice(),
          rest: [...miner.split(), ...batch.slice(i + 1)],
        };
      yield;
    }
  }
  return { count, concepts: kept.view().slice(), rest: [] };
}

function step(miner: Miner, kept: IntList | undefined): number {
  let found = 0;
  for (; found < CONCEPTS_PER_STEP && miner.next(); found++) {
    if (!kept) continue;
    const { items, length } = miner.intent();
    kept.push(miner.support);
    kept.push(length);
    for (let i = 0; i < length; i++) kept.push(items[i]);
  }
  return found;
}

/** Two batches that make up `batch`, if it can be cut. Its last task is nearest the top, and likely the largest. */
export function halves(batch: Batch): [Batch, Batch] | undefined {
  const first = batch.slice(0, -1);
  const { path, from, to } = batch[first.length];
  if (to - from < 2) return first.length > 0 ? [first, batch.slice(-1)] : undefined;
  const middle = (from + to) >>> 1;
  return [[...first, { path, from, to: middle }], [{ path, from: middle, to }]];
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
