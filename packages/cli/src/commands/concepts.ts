import {
  type Concept,
  ConceptLattice,
  type FormalContext,
  type MiningOptions,
} from '@hassekit/concepts';
import { type MeasureName, type Measures, measuresOf } from '@hassekit/concepts/internal';
import { conceptLines } from '@hassekit/io/internal';
import { conceptTable, conceptText, rounded, writeTable } from '@hassekit/render/internal';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { contextOf, isGraded, readAny, searchOptions } from '../input.js';
import { minerFor } from '../threads.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const { cluster } = flags;
  const to = chooseFormat(
    cluster === undefined ? OUTPUT_FORMATS.concepts : ['jsonl' as const],
    flags,
  );
  if (
    cluster !== undefined &&
    (to !== 'jsonl' || flags.logic || flags.measures?.some((name) => name !== 'support'))
  )
    throw new UsageError(
      '--cluster takes a cross table, and gives --count, or jsonl with no measure but support.',
    );
  const loaded = await readAny(file, flags);
  if (cluster !== undefined)
    return (await import('../cluster.js')).mineOnCluster(
      await contextOf(loaded, file),
      cluster,
      flags,
    );
  if (isGraded(loaded))
    return writeOutput(
      await (await import('../graded.js')).concepts(loaded, to, flags),
      flags.output,
    );
  const context = await contextOf(loaded, file);
  const options = searchOptions(context, flags, 'concepts');
  if (flags.count) {
    const miner = await minerFor(flags);
    const count = miner
      ? await miner.countConcepts(context, options)
      : context.countConcepts(options);
    return writeOutput([`${count}\n`], flags.output);
  }

  const { concepts, measures } = measured(context, flags.measures ?? [], options);
  if (to === 'jsonl') {
    return writeOutput(conceptLines(concepts, measures), flags.output);
  }
  if (to === 'text') return writeOutput(conceptText(concepts, measures), flags.output);
  return writeOutput(
    writeTable(conceptTable(concepts, measures, to === 'csv' ? String : rounded), to),
    flags.output,
  );
}

/** The concepts as a stream, unless a measure needs their lattice. */
function measured(
  context: FormalContext,
  names: MeasureName[],
  options: MiningOptions,
): { concepts: Iterable<Concept>; measures: Measures } {
  if (names.every((name) => name === 'support')) {
    return {
      concepts: context.concepts(options),
      measures: names.length > 0 ? { support: (c) => c.support } : {},
    };
  }
  const lattice = ConceptLattice.fromContext(context, {
    ...options,
    limit: options.limit ?? DEFAULT_LIMITS.lattice,
  });
  function* frequent(): Generator<Concept> {
    for (const concept of lattice) if (concept.size >= lattice.minSupport) yield concept;
  }
  return { concepts: frequent(), measures: measuresOf(lattice, names, options) };
}
