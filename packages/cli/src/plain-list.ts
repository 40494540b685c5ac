// Lists of concepts that need no object made of each: the search writes their bytes itself.
import { intentsOf, plainContextOf, type Subject } from '@hassekit/analysis/internal';
import { FormalContext } from '@hassekit/concepts';
import type { Pieces } from '@hassekit/io';
import { conceptBytes, intentBytes, lineFormatOf } from '@hassekit/render/internal';
import type { Flags } from './flags.js';
import { minerFor, searchOptions, WRITING_DELAY } from './input.js';

/** Undefined if `flags` ask for more than such a list has. */
export async function plainList(
  subject: Subject,
  to: string,
  flags: Flags,
): Promise<Pieces | undefined> {
  const { context } = subject.data;
  const hasExtents = flags.extents !== false;
  const hasSupport = to === 'jsonl' && hasExtents && String(flags.measures) === 'support';
  if (
    !(context instanceof FormalContext) ||
    (to !== 'text' && to !== 'jsonl') ||
    (flags.measures && !hasSupport)
  )
    return undefined;
  const options = { ...searchOptions(flags, 'concepts'), minSupport: subject.minSupport };
  if (!plainContextOf(subject)) {
    const cursor =
      !hasExtents && (to === 'jsonl' || !context.scales) && intentsOf(subject, options);
    return cursor ? intentBytes(cursor, lineFormatOf(context, { to, hasExtents })) : undefined;
  }
  const format = lineFormatOf(context, { to, hasExtents, hasSupport });
  const miner = await minerFor(flags, WRITING_DELAY);
  if (!miner) return conceptBytes(context, format, options);
  const parallel = await import('@hassekit/parallel/internal');
  return keptIn(miner[parallel.CHUNKS](context, options, format));
}

export async function* keptIn(
  chunks: AsyncIterable<{ kept: Uint8Array }>,
): AsyncGenerator<Uint8Array> {
  for await (const { kept } of chunks) yield kept;
}
