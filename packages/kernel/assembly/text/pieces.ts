// Text from pieces that are encoded once.
//
//   a piece is [ length in bytes (4 bytes) | its bytes ]        and is known by its address
import { Cells, cells, Ints } from '../memory';

/** A piece is copied this many bytes at a time, and so up to this many too far. */
const STRIDE = 16;

export function bytes(capacity: i32): Cells<u8> {
  return cells<u8>(capacity + STRIDE);
}

/**
 * Copies the pieces of `queue` from `from` to before `to` to the address `at`, as far as they end by `limit`.
 * Returns the first piece that is left, and puts the address of the end into `queue[to]`.
 */
export function copyPieces(queue: Ints, from: i32, to: i32, at: usize, limit: usize): i32 {
  for (; from < to; from++) {
    let source = usize(queue[from]);
    const end = at + load<u32>(source);
    if (end > limit) break;
    do {
      v128.store(at, v128.load(source, 4));
      source += STRIDE;
      at += STRIDE;
    } while (at < end);
    at = end;
  }
  queue[to] = i32(at);
  return from;
}
