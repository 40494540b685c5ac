import { type Bits, mix } from '@hassekit/set/internal';

/** Gives each distinct bitset a number, from 0 in the order of arrival. */
export class ExtentTable {
  readonly extents: Bits[] = [];
  readonly #byHash = new Map<number, number[]>();

  /** The number of `extent`, which must not be changed afterwards. */
  number(extent: Bits): number {
    const hash = extent.reduce((sum, word) => mix(sum + word), 0);
    const bucket = this.#byHash.get(hash) ?? [];
    const known = bucket.find((other) =>
      this.extents[other].every((word, w) => word === extent[w]),
    );
    if (known !== undefined) return known;
    this.#byHash.set(hash, [...bucket, this.extents.length]);
    return this.extents.push(extent) - 1;
  }
}

export function intersection(a: Bits, b: Bits): Bits {
  return a.map((word, w) => word & b[w]);
}
