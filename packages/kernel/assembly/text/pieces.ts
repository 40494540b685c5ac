// Text from pieces that are encoded once.
//
//   a piece is [ length in bytes (4 bytes) | its bytes ]        and is known by its address
import { Cells, cells, Ints } from '../memory';

/** A piece is copied this many bytes at a time, and so up to this many too far. */
const STRIDE = 16;

export function bytes(capacity: i32): Cells<u8> {
  return cells<u8>(capacity + STRIDE);
}

/** Returns the end of the copy. */
export function copyPiece(piece: usize, at: usize): usize {
  const length = load<u32>(piece);
  v128.store(at, v128.load(piece, 4));
  for (let done: u32 = STRIDE; done < length; done += STRIDE)
    v128.store(at + done, v128.load(piece + done, 4));
  return at + length;
}

/**
 * Copies the pieces of `queue` from `from` to before `to` to the address `at`, as far as they end by `limit`.
 * Returns the first piece that is left, and puts the address of the end into `queue[to]`.
 */
export function copyPieces(queue: Ints, from: i32, to: i32, at: usize, limit: usize): i32 {
  for (; from < to; from++) {
    if (at + load<u32>(queue[from]) > limit) break;
    at = copyPiece(queue[from], at);
  }
  queue[to] = i32(at);
  return from;
}
