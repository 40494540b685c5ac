// Output by the million lines. Each piece of text is encoded once. A line is only queued, as the numbers
// of its pieces, and one tight loop then copies them eight bytes at a time.
import { IntList } from './indices/int-list.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const QUEUE = 1 << 12;
const BATCH = 1 << 19;

export class ByteWriter {
  /** Each piece is its length in bytes, and then its words in pairs. It is known by where it starts. */
  readonly #pool = new IntList();
  #longest = 0;
  readonly #queue = new Int32Array(QUEUE);
  #queued = 0;
  readonly #encoder = new TextEncoder();
  #bytes = new Uint8Array(0);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  /** Whether it is time to {@link take} what has been written. */
  get isFull(): boolean {
    return this.#length >= BATCH;
  }

  /** Encodes `text`, and gives the number by which to {@link put} it. That is never 0. */
  piece(text: string): number {
    const pool = this.#pool;
    const bytes = /[^ -~\n]/.test(text) ? this.#encoder.encode(text) : undefined;
    const length = bytes?.length ?? text.length;
    const byteAt = (i: number): number => (bytes ? bytes[i] : text.charCodeAt(i));
    if (pool.length === 0) pool.push(0);
    const piece = pool.length;
    pool.push(length);
    for (let i = 0; i < length || i % 8 > 0 || i === 0; i += 4)
      pool.push(byteAt(i) | (byteAt(i + 1) << 8) | (byteAt(i + 2) << 16) | (byteAt(i + 3) << 24));
    this.#longest = Math.max(this.#longest, length);
    return piece;
  }

  /** One {@link piece} for the `text` of each name. */
  pieces(names: readonly string[], text: (name: string) => string): Int32Array {
    return Int32Array.from(names, (name) => this.piece(text(name)));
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

  /** Puts text that is all ASCII, such as a number. */
  putAscii(text: string): void {
    this.#flush();
    const bytes = this.#room(text.length);
    for (let i = 0, at = this.#length; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.#length += text.length;
  }

  /** What has been written since the last call. Use it before writing on: its memory is used again. */
  take(): Uint8Array {
    this.#flush();
    const taken = this.#bytes.subarray(0, this.#length);
    this.#length = 0;
    return taken;
  }

  #flush(): void {
    const queued = this.#queued;
    if (queued === 0) return;
    const queue = this.#queue;
    const words = this.#pool.items;
    let length = queued * this.#longest;
    if (length > BATCH)
      length = queue.subarray(0, queued).reduce((sum, piece) => sum + words[piece], 0);
    this.#room(length + 8);
    this.#length = copyPieces(queue, queued, words, this.#view, this.#length);
    this.#queued = 0;
  }

  #room(length: number): Uint8Array {
    if (this.#length + length <= this.#bytes.length) return this.#bytes;
    const larger = new Uint8Array(2 * (BATCH + this.#length + length));
    larger.set(this.#bytes);
    this.#view = new DataView(larger.buffer);
    return (this.#bytes = larger);
  }
}

function copyPieces(
  queue: Int32Array,
  queued: number,
  words: Int32Array,
  view: DataView,
  start: number,
): number {
  let end = start;
  for (let i = 0; i < queued; i++) {
    let word = queue[i];
    let at = end;
    end += words[word];
    do {
      view.setInt32(at, words[word + 1], true);
      view.setInt32(at + 4, words[word + 2], true);
      word += 2;
      at += 8;
    } while (at < end);
  }
  return end;
}
