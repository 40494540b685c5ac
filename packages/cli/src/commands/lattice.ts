import { ConceptLattice } from '@hassekit/concepts';
import { measuresOf } from '@hassekit/concepts/internal';
import { latticeText } from '@hassekit/render/internal';
import { drawingLimit, drawn, isDrawing } from '../drawing.js';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { DEFAULT_LIMITS, OUTPUT_FORMATS } from '../formats.js';
import { contextOf, isGraded, readAny, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.lattice, flags);
  const isDrawn = !flags.count && isDrawing(to);
  if (isDrawn && flags.measures) throw new UsageError('--measures goes with --to text or json.');
  const loaded = await readAny(file, flags);
  if (isGraded(loaded))
    return writeOutput(
      await (await import('../graded.js')).lattice(loaded, to, flags),
      flags.output,
    );
  const context = await contextOf(loaded, file);
  const options = searchOptions(context, flags, 'concepts');
  const limit = isDrawn ? drawingLimit(to, flags) : (flags.limit ?? DEFAULT_LIMITS.lattice);
  const stored = loaded.kind === 'lattice' && flags.minSupport === undefined ? loaded : undefined;
  const lattice = stored?.lattice ?? ConceptLattice.fromContext(context, { ...options, limit });
  const measures = measuresOf(lattice, flags.measures ?? [], options);

  if (flags.count) return writeOutput([`${lattice.size} ${lattice.cover.size}\n`], flags.output);
  if (isDrawn) return writeOutput(await drawn(lattice, to, flags, stored?.layout), flags.output);
  if (to === 'text') return writeOutput(latticeText(lattice, measures), flags.output);
  const { writeJson } = await import('../stored.js');
  return writeOutput(
    writeJson(lattice, { measures: flags.measures ?? stored?.measures, layout: stored?.layout }),
    flags.output,
  );
}
