const BATCH_LENGTH = 1 << 16;

/** Joins small pieces of text into ones that are worth a write. Asynchronous pieces pass as they are. */
export function batches(
  pieces: Iterable<string> | AsyncIterable<string>,
): Iterable<string> | AsyncIterable<string> {
  if (typeof pieces === 'string') return [pieces];
  return Symbol.iterator in pieces ? joined(pieces) : pieces;
}

function* joined(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH_LENGTH) continue;
    yield batch;
    batch = '';
  }
  if (batch !== '') yield batch;
}
