// Groups and explanations in words: first as plain data, which the page shows too, and then as text.
import type { Groups } from '@hassekit/concepts';
import type { Explanation } from '@hassekit/rules';
import { matching, TARGET } from '@hassekit/rules/internal';
import {
  counted,
  grouped,
  label,
  nameList,
  printable,
  sortedDifference,
} from '@hassekit/set/internal';
import { percent } from '../text/phrases.js';

const MOST_NAMED = { examples: 4, exceptions: 10 };
const LINE_WIDTH = 100;

export interface GroupWords {
  /** What picks its objects out, and what else they all have that not every object has. */
  readonly keys: readonly string[];
  readonly others: readonly string[];
  readonly count: string;
  readonly examples: string;
}

export interface RuleWords {
  /** None for the rows that are left. */
  readonly conditions: readonly string[];
  readonly conclusion: string;
  readonly count: string;
  readonly exceptions?: string;
}

export interface ExplanationWords {
  /** If not, the lines below are leanings. */
  readonly hasRules: boolean;
  readonly lead: string;
  readonly rules: readonly RuleWords[];
  readonly verdict: string;
}

export const NO_GROUPS =
  'No groups: no attributes go together more often than chance would have it.';

export function groupsLead({ size, context }: Groups): string {
  return size === 0
    ? NO_GROUPS
    : `The ${size === 1 ? 'group that says' : `${size} groups that say`} most about these ${counted(context.objects.size, 'object')}:`;
}

/** The first `most` of `names`. Bare numbers are said to be rows. */
function sampleOf(names: Iterable<unknown> & { size: number }, most: number): string {
  const shown: string[] = [];
  for (const name of names) if (shown.push(label(name)) === most) break;
  const kind = shown.every((name) => /^\d+$/.test(name))
    ? names.size === 1
      ? 'row '
      : 'rows '
    : '';
  return `${kind}${nameList(shown)}${names.size > shown.length ? ` and ${grouped(names.size - shown.length)} more` : ''}`;
}

export function groupWords(groups: Groups): GroupWords[] {
  const common = groups.context.conceptOfAttributes([]).intent;
  return Array.from(groups, ({ concept, attributes, keys }) => ({
    keys: keys.map((name) => label(name)),
    others: attributes
      .filter((name) => !keys.includes(name) && !common.has(name))
      .map((name) => label(name)),
    count: `${counted(concept.size, 'object')} (${percent(concept.support)})`,
    examples: sampleOf(concept.extent, MOST_NAMED.examples),
  }));
}

export function explanationWords(explanation: Explanation): ExplanationWords {
  const { target, rules, leanings, otherwise, heldOutAccuracy, baseline } = explanation;
  const { values, phrases, labels, rows } = explanation[TARGET];
  const missing = labels.length - rows.length;
  const within = `${counted(rows.length, 'row')}${missing > 0 ? ` (${grouped(missing)} more with no value)` : ''}`;
  const guessing = `Always guessing "${phrases[0]}" is right for ${percent(baseline)}.`;
  const phraseOf = (value: string): string => phrases[values.indexOf(value)];
  if (rules.length === 0) {
    const shareOf = (value: string): number =>
      rows.filter((row) => values[labels[row]] === value).length / rows.length;
    const lead = `No rule explains ${target} in ${within}: none does better than guessing, on rows that it has not seen.`;
    return {
      hasRules: false,
      lead: leanings.length > 0 ? `${lead} But it leans:` : lead,
      rules: leanings.map(({ conditions, value, matched, right }) => ({
        conditions: conditions.map(String),
        conclusion: `more often ${phraseOf(value)}`,
        count: `${percent(right / matched)} of ${counted(matched, 'row')}, against ${percent(shareOf(value))} of all`,
      })),
      verdict: guessing,
    };
  }
  const countOf = (right: number, matched: number): string =>
    matched === 0
      ? 'no row is left'
      : right === matched
        ? `right for all ${counted(matched, 'row')}`
        : `right for ${grouped(right)} of ${counted(matched, 'row')} (${percent(right / matched)})`;
  const left = rules.reduce(
    (open, { conditions }) => sortedDifference(open, matching(conditions, open)),
    rows,
  );
  const leftRight = left.filter((row) => values[labels[row]] === otherwise).length;
  return {
    hasRules: true,
    lead: `What explains ${target}, in ${within}. A row takes the first rule that it matches. Counts may overlap.`,
    rules: [
      ...rules.map(({ conditions, value, matched, right, exceptions }) => ({
        conditions: conditions.map(String),
        conclusion: phraseOf(value),
        count: countOf(right, matched),
        exceptions: exceptions.size > 0 ? sampleOf(exceptions, MOST_NAMED.exceptions) : undefined,
      })),
      { conditions: [], conclusion: phraseOf(otherwise), count: countOf(leftRight, left.length) },
    ],
    verdict: `On rows held out from learning, such rules are right for ${percent(heldOutAccuracy)}. ${guessing}`,
  };
}

/** `lead` and then `names`, broken between names. */
function wrapped(lead: string, names: readonly string[]): string[] {
  const lines = [lead];
  names.forEach((name, i) => {
    const piece = `${nameList([name])}${i < names.length - 1 ? ',' : ''}`;
    if (i > 0 && lines[lines.length - 1].length + piece.length >= LINE_WIDTH)
      lines.push(`      ${piece}`);
    else lines[lines.length - 1] += ` ${piece}`;
  });
  return lines;
}

const asText = (lines: readonly string[]): string[] => lines.map((line) => `${printable(line)}\n`);

export function groupText(groups: Groups): string[] {
  const entries = groupWords(groups).flatMap(({ keys, others, count, examples }, i) => [
    '',
    ...wrapped(`${i + 1}.`.padStart(3), keys),
    ...(others.length > 0 ? wrapped('    all with', others) : []),
    `    ${count}: ${examples}`,
  ]);
  return asText([groupsLead(groups), ...entries]);
}

export function explanationText(explanation: Explanation): string[] {
  const { lead, rules, verdict } = explanationWords(explanation);
  const entries = rules.flatMap(({ conditions, conclusion, count, exceptions }) => [
    '',
    conditions.length > 0 ? `  If ${conditions.join(' and ')}` : '  Otherwise',
    `    ${conditions.length > 0 ? 'then ' : ''}${conclusion}: ${count}`,
    ...(exceptions ? [`    except ${exceptions}`] : []),
  ]);
  return asText([lead, ...entries, '', verdict]);
}
