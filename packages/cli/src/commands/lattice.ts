import { ConceptLattice } from '@hassekit/concepts';
import { type Measures, measuresOf } from '@hassekit/concepts/internal';
import { LimitError } from '@hassekit/set';
import { grouped } from '@hassekit/set/internal';
import { drawn } from '../drawing.js';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { readInput, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

type Format = (typeof OUTPUT_FORMATS.lattice)[number];

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.lattice, flags);
  const loaded = await readInput(file, flags);
  const { context } = loaded;
  const isDrawn = !flags.count && (to === 'dot' || to === 'svg');
  const options = searchOptions(context, flags, 'concepts');
  const limit = flags.limit ?? DEFAULT_LIMITS[isDrawn ? to : 'lattice'];
  const stored = loaded.kind === 'lattice' && flags.minSupport === undefined ? loaded : undefined;
  if (stored && isDrawn && stored.lattice.size > limit)
    throw new LimitError(`There are more concepts than the limit of ${grouped(limit)}.`, limit);
  const lattice = stored?.lattice ?? ConceptLattice.fromContext(context, { ...options, limit });
  const measures = measuresOf(lattice, flags.measures ?? [], options);
  if (to === 'json' && !flags.count) {
    const { writeJson } = await import('@hassekit/io');
    return writeOutput(
      writeJson(lattice, { measures: flags.measures ?? stored?.measures, layout: stored?.layout }),
      flags.output,
    );
  }
  const counts = [`${lattice.size} ${lattice.cover.size}\n`];
  return writeOutput(
    flags.count ? counts : await written(lattice, measures, to, flags),
    flags.output,
  );
}

async function written(
  lattice: ConceptLattice,
  measures: Measures,
  to: Format,
  flags: Flags,
): Promise<Iterable<string>> {
  if (to === 'text')
    return (await import('@hassekit/render/internal')).latticeText(lattice, measures);
  if (flags.measures) throw new UsageError('--measures goes with --to text or json.');
  return [await drawn(lattice, to as Exclude<Format, 'text' | 'json'>, flags)];
}
