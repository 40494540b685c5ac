// Text in a kernel's memory, as the pieces that `assembly/text/pieces.ts` copies.
import type { Kernel } from './kernel.js';

declare const TextEncoder: new () => {
  encodeInto(text: string, bytes: Uint8Array): { written: number };
};

const SLAB = 1 << 16;
/** The bytes before a piece, which hold its length. */
const HEAD = 4;
/** The most bytes of one UTF-16 unit in UTF-8. */
const WIDEST = 3;

export class Pieces {
  /** The bytes of the longest piece so far. */
  longest = 0;
  readonly #encoder = new TextEncoder();
  #bytes: Uint8Array = new Uint8Array(0);
  /** The slab that is being filled: its address, its length, and how much of it is in use. */
  #start = 0;
  #length = 0;
  #used = 0;

  constructor(readonly kernel: Kernel) {}

  /** Whether `text` can be added with no new memory. */
  fits(text: string): boolean {
    return this.#used + HEAD + WIDEST * text.length <= this.#length;
  }

  /** Lets new pieces take the place of those in the present slab. */
  reuse(): void {
    this.#used = 0;
  }

  /** Encodes `text`, and gives the address of its piece. That is never 0. */
  add(text: string): number {
    if (!this.fits(text)) this.#newSlab(SLAB + HEAD + WIDEST * text.length);
    if (this.#bytes.length === 0) this.#bytes = this.kernel.bytes(this.#start, this.#length);
    const bytes = this.#bytes;
    const piece = this.#used;
    const start = piece + HEAD;
    let { length } = text;
    let all = 0;
    for (let i = 0; i < length; i++) all |= bytes[start + i] = text.charCodeAt(i);
    if (all >= 128) length = this.#encoder.encodeInto(text, bytes.subarray(start)).written;
    for (let i = 0; i < HEAD; i++) bytes[piece + i] = length >>> (8 * i);
    this.#used = start + length;
    this.longest = Math.max(this.longest, length);
    return this.#start + piece;
  }

  /** A piece for each of `names`, with `end` after it. */
  addEach(names: readonly string[], end: string): Int32Array {
    const pieces = new Int32Array(names.length);
    for (let i = 0; i < names.length; i++) pieces[i] = this.add(names[i] + end);
    return pieces;
  }

  #newSlab(length: number): void {
    this.#start = this.kernel.call.bytes(length) >>> 0;
    this.#bytes = new Uint8Array(0);
    [this.#length, this.#used] = [length, 0];
  }
}
