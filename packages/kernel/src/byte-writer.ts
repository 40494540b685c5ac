// Output by the million lines. Each piece of text is encoded once. A line is only queued, as the addresses
// of its pieces, and the kernel then copies them sixteen bytes at a time.
import { Kernel } from './kernel.js';
import { Pieces } from './pieces.js';

const QUEUE = 1 << 11;
const BATCH = 1 << 18;

export class ByteWriter {
  readonly #kernel = new Kernel();
  readonly #pieces = new Pieces(this.#kernel);
  /** Pieces that last only until the queue is flushed. */
  readonly #passing = new Pieces(this.#kernel);
  readonly #queueAddress = this.#kernel.call.ints(QUEUE + 1);
  #queue: Int32Array = new Int32Array(0);
  #queued = 0;
  /** The address of the output, the bytes that it can hold, and those that it does. */
  #output = 0;
  #capacity = 0;
  #length = 0;

  constructor() {
    this.#grow(2 * BATCH);
  }

  /** Whether it is time to {@link take} what has been written. */
  get isFull(): boolean {
    return this.#length >= BATCH;
  }

  /** Encodes `text`, and gives the number by which to {@link put} it. That is never 0. */
  piece(text: string): number {
    return this.#add(this.#pieces, text);
  }

  /** One {@link piece} for the `text` of each name. */
  pieces(names: readonly string[], text: (name: string) => string): Int32Array {
    const pieces = new Int32Array(names.length);
    for (let i = 0; i < names.length; i++) pieces[i] = this.piece(text(names[i]));
    return pieces;
  }

  put(piece: number): void {
    if (this.#queued === QUEUE) this.#flush();
    this.#queue[this.#queued++] = piece;
  }

  /** Puts `pieces[i]` for each i among `items`, from `from` to before `to`. */
  putEach(pieces: Int32Array, items: Int32Array, from: number, to: number): void {
    const queue = this.#queue;
    let queued = this.#queued;
    let i = from;
    for (const end = Math.min(to, from + QUEUE - queued); i < end; i++)
      queue[queued++] = pieces[items[i]];
    this.#queued = queued;
    for (; i < to; i++) this.put(pieces[items[i]]);
  }

  /** Puts text that is needed once, such as a number. */
  putText(text: string): void {
    if (this.#queued === QUEUE || !this.#passing.fits(text)) this.#flush();
    this.put(this.#add(this.#passing, text));
  }

  /** What has been written since the last call. Use it before writing on: its memory is used again. */
  take(): Uint8Array {
    this.#flush();
    const taken = this.#kernel.bytes(this.#output, this.#length);
    this.#length = 0;
    return taken;
  }

  #add(pieces: Pieces, text: string): number {
    const piece = pieces.add(text);
    if (this.#queue.length === 0) this.#queue = this.#kernel.view(this.#queueAddress, QUEUE + 1);
    return piece;
  }

  #flush(): void {
    const queued = this.#queued;
    for (let done = 0; done < queued;) {
      const output = this.#output;
      done = this.#kernel.call.copyPieces(
        this.#queueAddress,
        done,
        queued,
        output + this.#length,
        output + this.#capacity,
      );
      this.#length = (this.#queue[queued] >>> 0) - output;
      if (done < queued) this.#grow(2 * this.#capacity);
    }
    this.#queued = 0;
    this.#passing.reuse();
  }

  #grow(capacity: number): void {
    const kernel = this.#kernel;
    const output = kernel.call.bytes(capacity) >>> 0;
    kernel.bytes(output, capacity).set(kernel.bytes(this.#output, this.#length));
    [this.#output, this.#capacity] = [output, capacity];
    this.#queue = kernel.view(this.#queueAddress, QUEUE + 1);
  }
}
