import {
  conceptsOf,
  countConcepts,
  crossesOf,
  DATA,
  type Subject,
} from '@hassekit/analysis/internal';
import type { Concept } from '@hassekit/concepts';
import { conceptLines, intentLines } from '@hassekit/io/internal';
import {
  areItemNumbers,
  conceptTable,
  conceptText,
  intentTable,
  intentText,
  withLogic,
  writeTable,
} from '@hassekit/render/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load, minerFor, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { plainList } from '../plain-list.js';

export async function run(file: string, flags: Flags): Promise<void> {
  if (flags.cluster !== undefined)
    return (await import('../cluster.js')).mineOnCluster(file, flags.cluster, flags);
  const to = chooseFormat(OUTPUT_FORMATS.concepts, flags);
  const subject = (await load(file, flags)).study[DATA];
  const options = searchOptions(flags, 'concepts');
  if (flags.count)
    return writeOutput(
      [`${await countConcepts(subject, options, await minerFor(flags))}\n`],
      flags.output,
    );

  const plain = await plainList(subject, to, flags);
  if (plain) return writeOutput(plain, flags.output);
  // The columns of CSV that `all` stands for are fixed.
  const names =
    flags.measures === 'all' && to === 'csv'
      ? subject.data.measureNames.filter((name) => name !== 'delta')
      : flags.measures;
  if (flags.extents === false)
    return writeOutput(intentOutput(subject, { ...flags, measures: names }, to), flags.output);

  const { concepts, measures } = conceptsOf(subject, names ?? [], options);
  const { logic } = subject.data;
  if (to === 'jsonl') return writeOutput(conceptLines(concepts, measures, logic), flags.output);
  if (to === 'text') return writeOutput(conceptText(concepts, measures), flags.output);
  return writeOutput(
    writeTable(withLogic(conceptTable(concepts, measures, to !== 'csv'), logic), to),
    flags.output,
  );
}

function intentOutput(
  subject: Subject,
  flags: Flags,
  to: (typeof OUTPUT_FORMATS.concepts)[number],
): Iterable<string | Uint8Array> {
  const { attributes } = crossesOf(subject.data, 'Counts in the place of extents');
  const options = searchOptions(flags, 'concepts');
  const found = conceptsOf(subject, flags.measures ?? [], options);
  const [concepts, measures] = [found.concepts as Iterable<Concept>, found.measures];
  if (to === 'jsonl') return intentLines(concepts, measures);
  return to === 'text'
    ? intentText(concepts, measures, areItemNumbers(attributes))
    : writeTable(intentTable(concepts, measures, to !== 'csv'), to);
}
