import { mix } from './equality.js';

/** A stream of numbers from 0 up to 1, the same for the same `seed`. */
export function seededRandom(seed: number): () => number {
  let state = mix(seed);
  return () => (mix((state = (state + 0x6d2b79f5) | 0)) >>> 0) / 2 ** 32;
}
