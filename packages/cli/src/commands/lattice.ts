import { DATA, latticeOn, toNest, wholeView } from '@hassekit/analysis/internal';
import { latticeText } from '@hassekit/render/internal';
import { drawingLimit, drawn, drawnNested, isDrawing, refuseLooks } from '../drawing.js';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load, minerFor, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { say } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.lattice, flags);
  const isDrawn = !flags.count && isDrawing(to);
  if (isDrawn && flags.measures) throw new UsageError('--measures goes with --to text or json.');
  if (!isDrawn) refuseLooks(flags, flags.count ? '--count' : to);
  const { study } = await load(file, flags);
  const subject = study[DATA];
  if (isDrawn && to !== 'dot' && subject.choices.nest) {
    const { context, outer } = toNest(subject);
    return writeOutput(
      await drawnNested(context, outer, to, flags, { ...subject.choices, positions: undefined }),
      flags.output,
    );
  }
  const limit = isDrawn ? drawingLimit(to, flags) : flags.limit;
  const options = { ...searchOptions(flags, 'concepts'), limit };
  const result = await latticeOn(
    subject,
    flags.measures ?? [],
    options,
    isDrawn ? undefined : await minerFor(flags),
  );
  const { poset, measures } = result;

  if (poset.size === 0) say('No concept is within these bounds.');
  else if (subject.minSupport > study.table.objects.size)
    say('No concept has that many objects. One is kept, since a lattice cannot be empty.');
  if (flags.count) return writeOutput([`${poset.size} ${poset.cover.size}\n`], flags.output);
  if (isDrawn) {
    const picture = wholeView(subject, result);
    return writeOutput(
      await drawn(picture.poset, to, flags, { ...picture, layout: subject.choices.layout }),
      flags.output,
    );
  }
  if (to === 'text')
    return writeOutput(latticeText(poset, measures, subject.data.logic), flags.output);
  return writeOutput((await import('../stored.js')).latticeDocument(subject, result), flags.output);
}
