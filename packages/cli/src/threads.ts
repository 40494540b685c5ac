import type { ParallelMiner } from '@hassekit/parallel';
import type { Flags } from './flags.js';

/** What shares out a search, unless `--threads 1` asks for none. It starts no thread for a short job. */
export async function minerFor({ threads }: Flags): Promise<ParallelMiner | undefined> {
  return threads === 1
    ? undefined
    : new (await import('@hassekit/parallel')).ParallelMiner({ threads });
}
