// Keeps runners busy with the batches of one search, cuts batches when a runner would idle, and hands
// out the slices. Kept concepts come in the order of the search, and only a few slices may wait.
import { type Batch, cutAtFront, halves, LITTLE, type Slice } from './slice.js';

/** What mines slices: threads, or machines. */
export interface Runners {
  /** How many batches can run at once. It may change. */
  readonly capacity: number;
  run(batch: Batch): Promise<Slice>;
  /** Told whether a runner idles for want of a batch, so that running slices can end early. Slices that keep results are short anyway. */
  setHungry?(isHungry: boolean): void;
}

interface Slot {
  readonly batch: Batch;
  isStarted?: boolean;
  slice?: Slice;
  /** What became of the slice's rest. */
  readonly followers: Slot[];
}

/** A slot starts only if fewer slices than these wait: before it, and in all. */
const WAITING_PER_RUNNER = { before: 4, inAll: 10 };

/** What a slice counts for among those that wait. */
const burdenOf = ({ kept }: Slice): number => (kept.length < LITTLE ? 1 / 16 : 1);

const slotsOf = (batches: readonly Batch[]): Slot[] =>
  batches.filter(({ length }) => length > 0).map((batch) => ({ batch, followers: [] }));

export class Schedule {
  readonly #slots: Slot[];
  #running = 0;
  #waiting = 0;
  #failure: { readonly error: unknown } | undefined;
  #wake: (() => void) | undefined;

  constructor(
    batches: readonly Batch[],
    readonly runners: Runners,
    readonly isOrdered: boolean,
  ) {
    this.#slots = slotsOf(batches);
  }

  /** The slices, each with all that has not been given yet: a new schedule of that goes on from there. */
  async *slices(signal: AbortSignal | undefined): AsyncGenerator<Slice & { remaining: Batch[] }> {
    const abort = (): void => this.fail(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener('abort', abort);
    try {
      for (let slice; (slice = await this.#next());)
        yield { ...slice, remaining: this.#slots.map(({ batch }) => batch) };
    } finally {
      signal?.removeEventListener('abort', abort);
      this.fail(undefined);
    }
  }

  async #next(): Promise<Slice | undefined> {
    for (;;) {
      if (this.#failure) throw this.#failure.error;
      if (this.#slots.length === 0) return undefined;
      this.dispatch();
      const at = this.isOrdered
        ? 0
        : Math.max(
            0,
            this.#slots.findIndex((slot) => slot.slice),
          );
      const { slice, followers } = this.#slots[at];
      if (slice) {
        this.#slots.splice(at, 1, ...followers);
        this.#waiting -= burdenOf(slice);
        return slice;
      }
      await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }

  /** Starts nothing more, and makes {@link slices} throw the first such `error`. */
  fail(error: unknown): void {
    this.#failure ??= { error };
    this.#wake?.();
  }

  /** Starts what can be started. Call it when the capacity has grown. */
  dispatch(): void {
    if (this.#failure) return;
    this.#cutUntilBusy();
    this.#startInOrder();
    this.runners.setHungry?.(!this.isOrdered && this.#room > 0);
  }

  /** How many more batches may start. */
  get #room(): number {
    const { capacity } = this.runners;
    return (
      Math.min(capacity, Math.floor(WAITING_PER_RUNNER.inAll * capacity - this.#waiting)) -
      this.#running
    );
  }

  /** Halves the batches that have not started, in turn, until there is one for each idle runner. */
  #cutUntilBusy(): void {
    const pending = [...allIn(this.#slots)].filter(([slot]) => !slot.isStarted);
    for (let i = 0; i < pending.length && pending.length < this.#room;) {
      const [slot, siblings] = pending[i];
      const parts = slotsOf(halves(slot.batch) ?? []);
      if (parts.length > 0) {
        siblings.splice(siblings.indexOf(slot), 1, ...parts);
        pending.splice(i, 1, [parts[0], siblings]);
        pending.push([parts[1], siblings]);
      }
      i = parts.length > 0 ? (i + 1) % pending.length : i + 1;
    }
  }

  #startInOrder(): void {
    const { capacity } = this.runners;
    let before = 0;
    for (const [slot] of allIn(this.#slots)) {
      if (slot.slice) before += burdenOf(slot.slice);
      if (this.isOrdered && before >= WAITING_PER_RUNNER.before * capacity) break;
      // The first slot is what all others wait for, so it needs no room among them.
      const hasRoom = this.#room > 0 || (slot === this.#slots[0] && this.#running < capacity);
      if (!slot.isStarted && hasRoom) this.#start(slot);
    }
  }

  #start(slot: Slot): void {
    slot.isStarted = true;
    this.#running++;
    this.runners.run(slot.batch).then(
      (slice) => {
        this.#running--;
        this.#waiting += burdenOf(slice);
        slot.slice = slice;
        // Results in order cannot wait long, so all runners must work near the front.
        const isCut = this.isOrdered && this.runners.capacity > 1;
        slot.followers.push(
          ...slotsOf(
            isCut ? cutAtFront(slot.batch, slice.rest, 2 * this.runners.capacity) : [slice.rest],
          ),
        );
        this.dispatch();
        this.#wake?.();
      },
      (error: unknown) => this.fail(error),
    );
  }
}

function* allIn(slots: Slot[]): Generator<[slot: Slot, siblings: Slot[]]> {
  for (const slot of slots) {
    yield [slot, slots];
    yield* allIn(slot.followers);
  }
}
