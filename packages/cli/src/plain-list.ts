// Lists of concepts that need no object made of each: the search writes their bytes itself.
import { intentsOf, partKindOf, type Subject } from '@hassekit/analysis/internal';
import { FormalContext } from '@hassekit/concepts';
import type { Pieces } from '@hassekit/io';
import { conceptBytes, intentBytes, lineFormatOf } from '@hassekit/render/internal';
import type { Flags } from './flags.js';
import { searchOptions, WRITING_DELAY } from './input.js';

/** Undefined if `flags` ask for more than such a list has. */
export function plainList(subject: Subject, to: string, flags: Flags): Pieces | undefined {
  const { data, choices, minSupport } = subject;
  const { context } = data;
  const hasExtents = flags.extents !== false;
  const hasSupport = to === 'jsonl' && hasExtents && String(flags.measures) === 'support';
  if (
    !data.prunes ||
    !(context instanceof FormalContext) ||
    (to !== 'text' && to !== 'jsonl') ||
    (flags.measures && !hasSupport)
  )
    return undefined;
  const options = { ...searchOptions(flags, 'concepts'), minSupport };
  if (choices.minStability || partKindOf(choices)) {
    const cursor =
      !hasExtents && (to === 'jsonl' || !context.scales) && intentsOf(subject, options);
    return cursor ? intentBytes(cursor, lineFormatOf(context, { to, hasExtents })) : undefined;
  }
  const format = lineFormatOf(context, { to, hasExtents, hasSupport });
  if (flags.threads === 1) return conceptBytes(context, format, options);
  return (async function* () {
    const [{ ParallelMiner }, internal] = await Promise.all([
      import('@hassekit/parallel'),
      import('@hassekit/parallel/internal'),
    ]);
    const miner = new ParallelMiner({ threads: flags.threads, delay: WRITING_DELAY });
    for await (const { kept } of miner[internal.CHUNKS](context, options, format)) yield kept;
  })();
}
