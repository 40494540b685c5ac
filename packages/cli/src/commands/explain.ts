import { explanationDocument, groupsDocument } from '@hassekit/analysis/internal';
import { explanationText, groupText } from '@hassekit/render/internal';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { load, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { say } from '../terminal.js';

export async function run(file: string, flags: Flags): Promise<void> {
  const isJson = chooseFormat(OUTPUT_FORMATS.explain, flags) === 'json';
  // An explanation chooses its own thresholds, so the scales would only mislead.
  const { study } = await load(file, {
    ...flags,
    top: undefined,
    isScalingShown: flags.target !== undefined,
  });
  // The flags of groups ask for those, even of a study that holds a target.
  if (study.choices.target === undefined || (flags.top ?? flags.minSupport) !== undefined) {
    const groups = study.groups({ ...searchOptions(flags, 'groups'), top: flags.top });
    return writeOutput(isJson ? groupsDocument(groups) : groupText(groups), flags.output);
  }
  if (
    [...(flags.scale ?? [])].some(
      ([column, { name }]) => column !== study.choices.target && /ordinal|binned/.test(name),
    )
  )
    say('An explanation chooses its own thresholds, and not those of --scale.');
  const explanation = study.explanation(searchOptions(flags, 'rules'));
  return writeOutput(
    isJson ? explanationDocument(explanation) : explanationText(explanation),
    flags.output,
  );
}
