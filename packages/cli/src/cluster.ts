// `concepts --cluster`. Ctrl+C cancels the search; any other end leaves it to be resumed.
import { createHash } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { DATA, plainContextOf } from '@hassekit/analysis/internal';
import { ClusterMiner } from '@hassekit/cluster';
import { writeJson } from '@hassekit/io';
import { endOfLinks } from '@hassekit/io/node';
import { type Checkpoint, CHUNKS } from '@hassekit/parallel/internal';
import { lineFormatOf } from '@hassekit/render/internal';
import { HassekitError, LimitError } from '@hassekit/set';
import { type Chunk, writeResumably } from './draft.js';
import { explainFileError, UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { load, searchOptions } from './input.js';
import { chooseFormat, writeOutput } from './output.js';
import { keptIn } from './plain-list.js';
import { say } from './terminal.js';
import { version } from './version.js';

const ONLY =
  '--cluster lists all concepts of a cross table, and gives --count, or jsonl with no measure but support.';

export async function mineOnCluster(file: string, url: string, flags: Flags): Promise<void> {
  const isPlain =
    flags.measures === undefined ||
    (String(flags.measures) === 'support' && flags.extents !== false);
  if (chooseFormat(['jsonl'], flags) !== 'jsonl' || !isPlain) throw new UsageError(ONLY);
  const subject = (await load(file, flags)).study[DATA];
  const { minSupport } = subject;
  const context = plainContextOf(subject);
  if (!context) throw new UsageError(ONLY);
  const miner = new ClusterMiner({ url, onNotice: say });
  const controller = new AbortController();
  process.once('SIGINT', () => controller.abort(new HassekitError('The search was cancelled.')));
  const options = { ...searchOptions(flags, 'concepts'), minSupport, signal: controller.signal };
  const { output } = flags;
  if (flags.count) return writeOutput([`${await miner.countConcepts(context, options)}\n`], output);

  const format = lineFormatOf(context, {
    to: 'jsonl',
    hasExtents: flags.extents !== false,
    hasSupport: flags.measures !== undefined,
  });
  const chunks = (from?: Checkpoint): ReturnType<ClusterMiner[typeof CHUNKS]> =>
    miner[CHUNKS](context, options, format, from);
  async function* chunksFrom(from: Checkpoint | undefined): AsyncGenerator<Chunk> {
    if (from) say('Resuming an earlier run.');
    for await (const { kept, found, remaining } of chunks(from))
      yield { text: kept, checkpoint: remaining && { found, remaining } };
  }
  const existing = output === undefined ? undefined : await stat(output).catch(() => undefined);
  if (output === undefined || existing?.isFile() === false || !(await endOfLinks(output)))
    return writeOutput(keptIn(chunks()), output);

  const job = createHash('sha256').update(
    `${version} ${options.minSupport} ${flags.measures} ${flags.extents}`,
  );
  for (const piece of writeJson(context)) job.update(piece);
  const isFinal = (error: unknown): boolean =>
    controller.signal.aborted || error instanceof LimitError;
  await writeResumably(output, job.digest('hex'), chunksFrom, isFinal).catch((error: unknown) => {
    throw explainFileError(error, `Cannot write ${output}`);
  });
}
