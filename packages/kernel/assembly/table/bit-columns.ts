// What some long rows of bits have in common, 256 bits at a time.
import { Ints } from '../memory';

/**
 * `columns` holds the addresses of `count` rows of `words` words, which is a multiple of 8. The sparsest should come first, since
 * a stretch is left once it is empty. Returns the number of common bits, and lists them in `out` if that is given.
 */
export function commonBits(columns: Ints, count: i32, words: i32, out: Ints | null): i32 {
  let found = 0;
  for (let offset = 0; offset < 4 * words; offset += 32) {
    let low = v128.load(columns[0] + offset);
    let high = v128.load(columns[0] + offset, 16);
    for (let i = 1; i < count && v128.any_true(v128.or(low, high)); i++) {
      low = v128.and(low, v128.load(columns[i] + offset));
      high = v128.and(high, v128.load(columns[i] + offset, 16));
    }
    if (!v128.any_true(v128.or(low, high))) continue;
    found = take(i64x2.extract_lane(low, 0), 8 * offset, out, found);
    found = take(i64x2.extract_lane(low, 1), 8 * offset + 64, out, found);
    found = take(i64x2.extract_lane(high, 0), 8 * offset + 128, out, found);
    found = take(i64x2.extract_lane(high, 1), 8 * offset + 192, out, found);
  }
  return found;
}

function take(word: u64, first: i32, out: Ints | null, found: i32): i32 {
  if (!out) return found + i32(popcnt(word));
  for (; word !== 0; word &= word - 1) out[found++] = first + i32(ctz(word));
  return found;
}
