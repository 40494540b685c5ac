import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { readInput, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.concepts, flags);
  const { context } = await readInput(file, flags);
  const options = searchOptions(context, flags, 'concepts');
  if (flags.count) return writeOutput([`${context.countConcepts(options)}\n`], flags.output);

  const concepts = context.concepts(options);
  if (to === 'jsonl') {
    const { conceptLines } = await import('@hassekit/io/internal');
    return writeOutput(conceptLines(concepts), flags.output);
  }
  const { conceptTable, conceptText, writeTable } = await import('@hassekit/render/internal');
  const text = to === 'text' ? conceptText(concepts) : writeTable(conceptTable(concepts), to);
  return writeOutput(text, flags.output);
}
