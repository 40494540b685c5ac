import { explanationDocument, groupsDocument } from '@hassekit/analysis/internal';
import { explanationText, groupText } from '@hassekit/render/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const isJson = chooseFormat(OUTPUT_FORMATS.explain, flags) === 'json';
  // An explanation chooses its own thresholds, so the scales would only mislead.
  const { study } = await load(file, {
    ...flags,
    top: undefined,
    isScalingShown: flags.target !== undefined,
  });
  if (study.choices.target === undefined) {
    const groups = study.groups({ ...searchOptions(flags, 'groups'), most: flags.top });
    return writeOutput(isJson ? groupsDocument(groups) : groupText(groups), flags.output);
  }
  const explanation = study.explanation(searchOptions(flags, 'rules'));
  return writeOutput(
    isJson ? explanationDocument(explanation) : explanationText(explanation),
    flags.output,
  );
}
