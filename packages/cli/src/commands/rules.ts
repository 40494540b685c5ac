import type { StudyBasis } from '@hassekit/analysis';
import {
  boundsInForce,
  broaderBounds,
  checkInRules,
  checkInTable,
  convertedRules,
  DATA,
  nearbyBounds,
  rulesOn,
  type Subject,
} from '@hassekit/analysis/internal';
import { ruleTable, ruleText, withLogic, writeTable } from '@hassekit/render/internal';
import { counted, grouped } from '@hassekit/set/internal';
import { UsageError } from '../errors.js';
import type { Flags } from '../flags.js';
import { OUTPUT_FORMATS } from '../formats.js';
import { choicesOf, holdsRules, load, minerFor, searchOptions } from '../input.js';
import { chooseFormat, writeOutput } from '../output.js';
import { say } from '../terminal.js';
import { verdictText } from '../verdict.js';

const LEAST_SCREENFUL = 20;

export async function run(file: string, flags: Flags): Promise<void> {
  const to = chooseFormat(OUTPUT_FORMATS.rules, flags);
  const { check, output } = flags;
  if (check && to !== 'text' && to !== 'json')
    throw new UsageError('--check goes with --to text or json.');
  const { content, study } = await load(file, flags, holdsRules);
  const subject = study?.[DATA];
  const options = searchOptions(flags, 'rules');
  if (check && subject)
    return writeOutput(verdictText(checkInTable(check, subject, options), to), output);
  const basis = subject
    ? await rulesOn(subject, options, () => minerFor(flags))
    : convertedRules((content as { basis: StudyBasis }).basis, await choicesOf(flags), options);

  if (check) return writeOutput(verdictText(checkInRules(check, basis), to), output);
  if (flags.count) return writeOutput([`${basis.size}\n`], output);
  if (to === 'json') return writeOutput((await import('../stored.js')).writeJson(basis), output);
  if (to === 'implications')
    return writeOutput((await import('./convert.js')).implicationsOf(basis), output);
  if (to !== 'text' && basis.size === 0)
    for (const line of textOf(basis, subject, 0)) say(line.trimEnd());
  if (to !== 'text')
    return writeOutput(
      writeTable(withLogic(ruleTable(basis, to !== 'csv'), subject?.data.logic), to),
      output,
    );
  const isScreen = output === undefined && process.stdout.isTTY;
  return writeOutput(
    textOf(
      basis,
      subject,
      isScreen ? Math.max(LEAST_SCREENFUL, (process.stdout.rows || 0) - 6) : Infinity,
    ),
    output,
  );
}

function* textOf(basis: StudyBasis, subject: Subject | undefined, most: number): Generator<string> {
  if (basis.size === 0) {
    yield subject ? `No rules. The bounds were ${boundsInForce(subject)}.\n` : 'No rules.\n';
    const nearby = subject && nearbyBounds(subject);
    if (nearby)
      yield `There ${nearby.count === 1 ? 'is' : 'are'} ${counted(nearby.count, 'rule')} with: ${nearby.flags}\n`;
    return;
  }
  yield* ruleText(basis, most);
  if (basis.size <= most) return;
  yield `\nThese are the best ${most} of ${grouped(basis.size)} rules. For all, add -o rules.txt, or pipe to less.\n`;
  const broader = subject && broaderBounds(subject, basis);
  if (broader)
    yield `They rest on few objects. For ${counted(broader.count, 'broader rule')}, with exceptions, add: ${broader.flags}\n`;
}
