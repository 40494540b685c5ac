// Bitsets are Int32Arrays: index i is bit i % 32 of word i / 32. Spare bits of the last word are 0.

export type Bits = Int32Array;

/** The number of words that hold `size` bits. */
export function wordCount(size: number): number {
  return (size + 31) >>> 5;
}

/** The bitset of `indices`, with room for `size` bits. */
export function bitsOf(size: number, indices: ArrayLike<number> = []): Bits {
  const bits = new Int32Array(wordCount(size));
  for (let i = 0; i < indices.length; i++) setBit(bits, indices[i]);
  return bits;
}

/** The bitset of all indices below `size`. */
export function allBits(size: number): Bits {
  const bits = new Int32Array(wordCount(size)).fill(-1);
  if (size & 31) bits[bits.length - 1] = bitsBelow(size & 31);
  return bits;
}

export function hasBit(bits: Bits, index: number): boolean {
  return (bits[index >>> 5] & (1 << index)) !== 0;
}

export function setBit(bits: Bits, index: number): void {
  bits[index >>> 5] |= 1 << index;
}

export function clearBit(bits: Bits, index: number): void {
  bits[index >>> 5] &= ~(1 << index);
}

/** The word with the bits from 0 to before `bit`, which is below 32. */
export function bitsBelow(bit: number): number {
  return ~(-1 << bit);
}

/** The position of the lowest bit of a word other than 0. */
export function lowestBit(word: number): number {
  return 31 - Math.clz32(word & -word);
}

/** The position of the highest bit of a word other than 0. */
export function highestBit(word: number): number {
  return 31 - Math.clz32(word);
}

/** The number of bits in a word. */
export function popCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function countBits(bits: Bits): number {
  let count = 0;
  for (let w = 0; w < bits.length; w++) count += popCount(bits[w]);
  return count;
}

/** The indices in `bits`, ascending. */
export function listBits(bits: Bits): Int32Array {
  const indices = new Int32Array(countBits(bits));
  for (let w = 0, at = 0; w < bits.length; w++) {
    for (let word = bits[w]; word !== 0; word &= word - 1) {
      indices[at++] = (w << 5) | lowestBit(word);
    }
  }
  return indices;
}

/** Keeps in `bits` only what `other` has too. */
export function intersectBits(bits: Bits, other: Bits): void {
  for (let w = 0; w < bits.length; w++) bits[w] &= other[w];
}

/** Whether `other` has all of `bits`. */
export function areBitsWithin(bits: Bits, other: Bits): boolean {
  for (let w = 0; w < bits.length; w++) if (bits[w] & ~other[w]) return false;
  return true;
}
