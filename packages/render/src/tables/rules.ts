import type { GradedBasis } from '@hassekit/fuzzy';
import { labelledRules } from '@hassekit/fuzzy/internal';
import type { Basis, Rule, RuleMeasureName } from '@hassekit/rules';
import {
  bySupport,
  forReading,
  isStreamed,
  measureOf,
  restatedNote,
} from '@hassekit/rules/internal';
import { nameList, printable } from '@hassekit/set/internal';
import { MEASURE_TEXTS, PLAIN_MEASURES, textCell } from './rule-measures.js';
import type { Table } from './table.js';

type AnyBasis<M> = Basis<M> | GradedBasis<M>;

function measureCells<M>(
  rule: Rule<M>,
  names: readonly RuleMeasureName[],
  isRounded: boolean,
): string[] {
  return names.map((name) => {
    const value = measureOf(rule, name);
    return value === undefined ? '' : isRounded ? MEASURE_TEXTS[name](value) : String(value);
  });
}

/** The rules for people, or only the first `most` of them. */
export function* ruleText<M>(
  basis: AnyBasis<M>,
  most = Infinity,
  extra: readonly RuleMeasureName[] = [],
): Generator<string> {
  const all = forReading(labelledRules(basis));
  const holding = all.holding.slice(0, most);
  const never = all.never.slice(0, most - holding.length);
  const restated = all.restated.slice(0, most - holding.length - never.length);
  const side = (items: Iterable<unknown>): string => printable(nameList(items)) || '{}';
  const hasLift = holding.some((rule) => rule.lift !== undefined || !rule.isExact);
  const plain = PLAIN_MEASURES.filter(
    (name) => (hasLift || name === 'support') && holding.some((rule) => rule[name] !== undefined),
  );
  const names = [...new Set([...plain, ...extra])];
  const line = (cells: readonly string[], text: string): string =>
    `${cells.map((cell, i) => textCell(names[i], cell)).join('')}${text}\n`;
  const arrow = ({ premises, conclusions }: Rule<unknown>): string =>
    `${side(premises)} -> ${side(conclusions)}`;
  if (names.length > 0) yield line(names, 'rule');
  for (const rule of holding) yield line(measureCells(rule, names, true), arrow(rule));
  if (never.length > 0) yield `${holding.length > 0 ? '\n' : ''}Never occur together:\n`;
  for (const { premises, conclusions, isExact } of never)
    yield `  ${side(isExact ? premises : premises.union(conclusions))}\n`;
  if (restated.length > 0)
    yield `${holding.length + never.length > 0 ? '\n' : ''}Only restate a scale:\n`;
  for (const rule of restated)
    yield `  ${rule.support === 0 ? `${side(rule.premises)} exclude each other` : arrow(rule)}\n`;
}

/** For people the rules are tight, less those that only restate a scale; for programs they are as they are. */
export function ruleTable<M>(
  given: AnyBasis<M>,
  isForPeople: boolean,
  isRounded = isForPeople,
  extra: readonly RuleMeasureName[] = [],
): Table {
  const basis = labelledRules(given);
  const arrange = isForPeople ? forReading : bySupport;
  const { holding, never, restated } = isStreamed(basis)
    ? { holding: basis, never: [], restated: [] }
    : arrange(basis);
  const hasLift = !Array.isArray(holding) || holding.some((rule) => rule.lift !== undefined);
  const names = [
    ...new Set([...PLAIN_MEASURES.filter((name) => name !== 'lift' || hasLift), ...extra]),
  ];
  const isScaled = isForPeople && basis.context?.scales !== undefined;
  function* rows(): Generator<string[]> {
    for (const part of [holding, never])
      for (const rule of part) {
        const conclusions =
          isScaled && rule.support === 0 ? '(never together)' : nameList(rule.conclusions);
        yield [nameList(rule.premises), conclusions, ...measureCells(rule, names, isRounded)];
      }
  }
  return {
    columns: [
      { title: 'premises' },
      { title: 'conclusions' },
      ...names.map((title) => ({ title, isNumeric: true })),
    ],
    rows: rows(),
    note: restatedNote(restated.length),
  };
}
