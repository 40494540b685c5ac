// Output by the million lines. Each piece of text is encoded once, and copied four bytes at a time.
import { IntList } from './indices/int-list.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const BATCH = 1 << 18;

export class ByteWriter {
  /** Each piece is its length in bytes, and then its words. It is known by where it starts. */
  readonly #pool = new IntList();
  readonly #encoder = new TextEncoder();
  #bytes = new Uint8Array(2 * BATCH);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  /** Whether it is time to {@link take} what has been written. */
  get isFull(): boolean {
    return this.#length >= BATCH;
  }

  /** Encodes `text`, and gives the number by which to {@link put} it. That is never 0. */
  piece(text: string): number {
    const pool = this.#pool;
    const bytes = this.#encoder.encode(text);
    if (pool.length === 0) pool.push(0);
    const piece = pool.length;
    pool.push(bytes.length);
    for (let i = 0; i < bytes.length; i += 4)
      pool.push(bytes[i] | (bytes[i + 1] << 8) | (bytes[i + 2] << 16) | (bytes[i + 3] << 24));
    return piece;
  }

  put(piece: number): void {
    const words = this.#pool.items;
    const end = this.#length + words[piece];
    if (end + 4 > this.#bytes.length) this.#grow(end);
    const view = this.#view;
    for (let at = this.#length; at < end; at += 4) view.setInt32(at, words[++piece], true);
    this.#length = end;
  }

  /** Puts `pieces[i]` for each i among `items`, from `from` to before `to`. */
  putEach(pieces: Int32Array, items: Int32Array, from: number, to: number): void {
    for (let i = from; i < to; i++) this.put(pieces[items[i]]);
  }

  /** Puts text that is all ASCII, such as a number. */
  putAscii(text: string): void {
    if (this.#length + text.length > this.#bytes.length) this.#grow(this.#length + text.length);
    const bytes = this.#bytes;
    for (let i = 0, at = this.#length; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    this.#length += text.length;
  }

  /** What has been written since the last call. The caller may keep it. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    return taken;
  }

  #grow(length: number): void {
    const larger = new Uint8Array(2 * length);
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }
}
