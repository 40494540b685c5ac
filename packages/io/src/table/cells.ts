import { type Codes, tally } from '@hassekit/concepts/internal';

/** The text of a column. Each distinct cell is held once, in the order in which it first occurs. */
export class Cells {
  #counts: Int32Array | undefined;

  constructor(
    readonly distinct: readonly string[],
    readonly codes: Codes,
  ) {}

  static from(cells: Iterable<string>): Cells {
    const builder = new CellsBuilder();
    for (const cell of cells) builder.add(cell);
    return builder.build();
  }

  get length(): number {
    return this.codes.length;
  }

  /** How many rows hold each of the distinct cells. */
  get counts(): Int32Array {
    return (this.#counts ??= tally(this.codes, this.distinct.length));
  }

  at(row: number): string {
    return this.distinct[this.codes[row]];
  }

  /** The number of rows whose cell passes `test`. */
  count(test: (cell: string) => boolean): number {
    return this.distinct.reduce((sum, cell, i) => (test(cell) ? sum + this.counts[i] : sum), 0);
  }

  firstRowOf(cell: string): number {
    return this.codes.indexOf(this.distinct.indexOf(cell));
  }

  toArray(): readonly string[] {
    return this.distinct.length === this.length
      ? this.distinct
      : Array.from(this.codes, (code) => this.distinct[code]);
  }
}

const LETTERS = 128;
const NO_LETTERS = new Int32Array(0);

function hashOf(cell: string): number {
  let hash = 1;
  for (let i = 0; i < cell.length; i++) hash = Math.imul(hash ^ cell.charCodeAt(i), 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

/** Finds cells in a hash table of its own, since a `Map` takes several times as long over a million names. */
export class CellsBuilder {
  readonly #distinct: string[] = [];
  /** Open addressing, at most half full. A slot is two entries: a hash, and one more than its cell's code. */
  #slots = new Int32Array(16);
  /** One more than the code of each cell of one letter or none. Only a long column has it. */
  #byLetter = NO_LETTERS;
  /** As narrow as the number of distinct cells allows. */
  #codes: Codes = new Uint8Array(16);
  #length = 0;

  add(cell: string): void {
    const letter = cell.length === 1 ? cell.charCodeAt(0) + 1 : cell.length === 0 ? 0 : LETTERS;
    const known = letter < this.#byLetter.length ? this.#byLetter[letter] : 0;
    const code = known > 0 ? known - 1 : this.#codeOf(cell);
    if (known === 0 && letter < this.#byLetter.length) this.#byLetter[letter] = code + 1;
    if (this.#length === this.#codes.length) this.#resize(2 * this.#length);
    this.#codes[this.#length++] = code;
  }

  build(): Cells {
    return new Cells(this.#distinct, this.#codes.subarray(0, this.#length));
  }

  #codeOf(cell: string): number {
    const slots = this.#slots;
    const hash = hashOf(cell);
    for (let at = hash << 1; ; at += 2) {
      at &= slots.length - 1;
      const code = slots[at + 1] - 1;
      if (code < 0) return this.#enter(cell, hash, at);
      if (slots[at] === hash && this.#distinct[code] === cell) return code;
    }
  }

  #enter(cell: string, hash: number, at: number): number {
    const count = this.#distinct.push(cell);
    this.#slots[at] = hash;
    this.#slots[at + 1] = count;
    if (4 * count > this.#slots.length) this.#rehash();
    if (count === 2 ** 8 + 1 || count === 2 ** 16 + 1) this.#resize(this.#codes.length);
    return count - 1;
  }

  #rehash(): void {
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(2 * old.length));
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let at = (old[from] << 1) & (slots.length - 1);
      while (slots[at + 1] !== 0) at = (at + 2) & (slots.length - 1);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }

  #resize(capacity: number): void {
    if (capacity > LETTERS && this.#byLetter === NO_LETTERS)
      this.#byLetter = new Int32Array(LETTERS);
    const size = this.#distinct.length;
    const kind = size > 2 ** 16 ? Int32Array : size > 2 ** 8 ? Uint16Array : Uint8Array;
    const codes = new kind(capacity);
    codes.set(this.#codes);
    this.#codes = codes;
  }
}
