import { ConceptLattice } from '@hassekit/concepts';
import { drawn } from '../drawing.js';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { readInput, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

type Format = (typeof OUTPUT_FORMATS.lattice)[number];

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.lattice, flags);
  const { context } = await readInput(file, flags);
  const isDrawn = !flags.count && (to === 'dot' || to === 'svg');
  const lattice = ConceptLattice.fromContext(context, {
    ...searchOptions(context, flags, 'concepts'),
    limit: flags.limit ?? DEFAULT_LIMITS[isDrawn ? to : 'lattice'],
  });
  const counts = [`${lattice.size} ${lattice.cover.size}\n`];
  return writeOutput(flags.count ? counts : await written(lattice, to, flags), flags.output);
}

async function written(
  lattice: ConceptLattice,
  to: Format,
  flags: Flags,
): Promise<Iterable<string>> {
  if (to === 'json') return (await import('@hassekit/io/internal')).latticeJson(lattice);
  if (to === 'text') return (await import('@hassekit/render/internal')).latticeText(lattice);
  return [await drawn(lattice, to, flags)];
}
