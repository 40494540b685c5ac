// From any input to plain bytes: streams are gathered, and gzip is undone, within the limit.
import { InputError, LimitError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { checkLimit, type Limits } from './limits.js';
import type { Input } from './options.js';
import { ParseError } from './parse-error.js';

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Inflated data up to this size, or up to the one stated, is kept at once. More is first counted, so a bomb takes no memory. */
const TRUSTED_BYTES = 2 ** 25;
const SLICE = 2 ** 14;

export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return String.fromCharCode(...bytes.subarray(0, signature.length)) === signature;
}

/** The `chunks` in one array, which has room for more if a `size` is given. */
export function concatenated(chunks: readonly Uint8Array[], size?: number): Uint8Array {
  if (chunks.length === 1 && size === undefined) return chunks[0];
  const bytes = new Uint8Array(size ?? chunks.reduce((sum, { length }) => sum + length, 0));
  chunks.reduce((at, chunk) => (bytes.set(chunk, at), at + chunk.length), 0);
  return bytes;
}

/** The first bytes of `input`, at least 256 if it has them, and all of it again as chunks. */
export async function peek(input: Input): Promise<{ head: Uint8Array; chunks: Chunks }> {
  const whole = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  if (ArrayBuffer.isView(whole)) return { head: whole, chunks: [whole] };
  if (typeof whole?.[Symbol.asyncIterator] !== 'function') {
    throw new InputError(
      `The input must be a string, a Uint8Array or a stream of bytes, not ${quote(input)}.`,
    );
  }
  const iterator = whole[Symbol.asyncIterator]();
  const first: Uint8Array[] = [];
  for (let step; concatenated(first).length < 256 && !(step = await iterator.next()).done;) {
    if (!ArrayBuffer.isView(step.value))
      throw new InputError('A stream must give bytes: set no encoding on it.');
    first.push(step.value);
  }
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* first;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head: concatenated(first), chunks: chunks() };
}

export async function gather(chunks: Chunks, limits: Limits): Promise<Uint8Array> {
  const all = [];
  let size = 0;
  for await (const chunk of chunks) {
    checkLimit(limits, 'bytes', (size += chunk.length));
    all.push(chunk);
  }
  return concatenated(all);
}

/** Feeds `bytes` to a streaming inflater in slices, so that it never holds much at once. */
export function feed(
  bytes: Uint8Array,
  push: (slice: Uint8Array, isLast: boolean) => void,
  kind: string,
): void {
  try {
    for (let at = 0; at < bytes.length; at += SLICE)
      push(bytes.subarray(at, at + SLICE), at + SLICE >= bytes.length);
  } catch (error) {
    if (error instanceof LimitError) throw error;
    throw new ParseError(`This ${kind} is damaged: ${(error as Error).message}.`);
  }
}

/** The inflated chunks of `bytes`, up to `most` in all. The platform's inflater checks the sum at the end. */
export async function* gunzip(
  bytes: Uint8Array,
  limits: Limits,
  most: number,
): AsyncGenerator<Uint8Array> {
  const reader = new Blob([bytes as Uint8Array<ArrayBuffer>])
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  try {
    for (let size = 0; ;) {
      const { done, value } = await reader.read().catch(() => {
        throw new ParseError('This gzip file is damaged or cut short.');
      });
      if (done) return;
      if ((size += value.length) > most) checkLimit(limits, 'bytes', size);
      yield value;
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** Gathers the `chunks` that the gzip file `bytes` inflates to. */
export async function gunzipped(
  bytes: Uint8Array,
  chunks: Chunks,
  limits: Limits,
): Promise<Uint8Array> {
  // The last four bytes state the size, unless the file is cut short. So they count only once it is large.
  const stated =
    bytes.length < 18
      ? 0
      : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  const kept: Uint8Array[] = [];
  let whole: Uint8Array | undefined;
  let size = 0;
  for await (const chunk of chunks) {
    const end = size + chunk.length;
    checkLimit(limits, 'bytes', end > TRUSTED_BYTES ? Math.max(end, stated) : end);
    if (end <= TRUSTED_BYTES) kept.push(chunk);
    else if (end <= stated) (whole ??= concatenated(kept, stated)).set(chunk, size);
    size = end;
  }
  if (size <= TRUSTED_BYTES) return concatenated(kept);
  return whole && size <= stated
    ? whole.subarray(0, size)
    : gather(gunzip(bytes, limits, size), limits);
}
