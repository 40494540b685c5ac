import { conceptsOf, countConcepts, DATA } from '@hassekit/analysis/internal';
import { conceptLines } from '@hassekit/io/internal';
import { conceptTable, conceptText, withLogic, writeTable } from '@hassekit/render/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load, minerFor, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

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

  const { concepts, measures } = conceptsOf(subject, flags.measures ?? [], options);
  const { logic } = subject.data;
  if (to === 'jsonl') return writeOutput(conceptLines(concepts, measures, logic), flags.output);
  if (to === 'text') return writeOutput(conceptText(concepts, measures), flags.output);
  return writeOutput(
    writeTable(withLogic(conceptTable(concepts, measures, to !== 'csv'), logic), to),
    flags.output,
  );
}
