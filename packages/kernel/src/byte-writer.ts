// Output by the million lines. Each piece of text is encoded once. A line is only queued, as the addresses
// of its pieces, and the kernel then copies them sixteen bytes at a time.
import { Kernel } from './kernel.js';

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

const QUEUE = 1 << 11;
const BATCH = 1 << 18;
const SLAB = 1 << 16;
/** The bytes before a piece, which hold its length. */
const HEAD = 4;
/** The most bytes of one UTF-16 unit in UTF-8. */
const WIDEST = 3;

/** A stretch of the kernel's memory, which is in use up to `at`. */
interface Stretch {
  readonly start: number;
  readonly end: number;
  at: number;
}

export class ByteWriter {
  readonly #kernel = new Kernel();
  readonly #encoder = new TextEncoder();
  readonly #queueAddress = this.#kernel.call.ints(QUEUE + 1);
  #queue: Int32Array = new Int32Array(0);
  #queued = 0;
  #bytes = new Uint8Array(0);
  #output = this.#stretch(2 * BATCH);
  #pieces = this.#stretch(SLAB);
  /** Pieces that last only until the queue is flushed. */
  #passing = this.#stretch(SLAB);

  /** Whether it is time to {@link take} what has been written. */
  get isFull(): boolean {
    return this.#output.at - this.#output.start >= BATCH;
  }

  /** Encodes `text`, and gives the number by which to {@link put} it. That is never 0. */
  piece(text: string): number {
    const most = HEAD + WIDEST * text.length;
    if (this.#pieces.at + most > this.#pieces.end) this.#pieces = this.#stretch(SLAB + most);
    return this.#encode(text, this.#pieces);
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
    const most = HEAD + WIDEST * text.length;
    if (this.#queued === QUEUE || this.#passing.at + most > this.#passing.end) this.#flush();
    if (this.#passing.at + most > this.#passing.end) this.#passing = this.#stretch(2 * most);
    this.put(this.#encode(text, this.#passing));
  }

  /** What has been written since the last call. Use it before writing on: its memory is used again. */
  take(): Uint8Array {
    this.#flush();
    const { start, at } = this.#output;
    this.#output.at = start;
    return this.#bytes.subarray(start, at);
  }

  #encode(text: string, into: Stretch): number {
    const bytes = this.#bytes;
    const piece = into.at;
    const start = piece + HEAD;
    let length = 0;
    for (; length < text.length && text.charCodeAt(length) < 128; length++)
      bytes[start + length] = text.charCodeAt(length);
    if (length < text.length)
      length = this.#encoder.encodeInto(text, bytes.subarray(start, into.end)).written;
    for (let i = 0; i < HEAD; i++) bytes[piece + i] = length >>> (8 * i);
    into.at = start + length;
    return piece;
  }

  #flush(): void {
    const { call } = this.#kernel;
    const queued = this.#queued;
    for (let done = 0; done < queued;) {
      done = call.copyPieces(this.#queueAddress, done, queued, this.#output.at, this.#output.end);
      this.#output.at = this.#queue[queued] >>> 0;
      if (done < queued) this.#growOutput();
    }
    this.#queued = 0;
    this.#passing.at = this.#passing.start;
  }

  #growOutput(): void {
    const { start, at, end } = this.#output;
    this.#output = this.#stretch(2 * (end - start));
    this.#bytes.copyWithin(this.#output.start, start, at);
    this.#output.at += at - start;
  }

  #stretch(length: number): Stretch {
    const start = this.#kernel.call.bytes(length) >>> 0;
    this.#bytes = new Uint8Array(this.#kernel.call.memory.buffer);
    this.#queue = this.#kernel.view(this.#queueAddress, QUEUE + 1);
    return { start, end: start + length, at: start };
  }
}
