import type { Rule } from '@hassekit/rules';
import { nameList, printable } from '@hassekit/set/internal';
import partition from 'lodash/partition.js';
import { percent } from '../text/phrases.js';
import type { Table } from './table.js';

/** Rules as people want them: best supported first, and those that apply to no object apart. */
export function arrangeRules<M>(rules: Iterable<Rule<M>>): {
  holding: Rule<M>[];
  never: Rule<M>[];
} {
  const sorted = [...rules].sort(
    (a, b) => (b.support ?? 1) - (a.support ?? 1) || a.premises.size - b.premises.size,
  );
  const [never, holding] = partition(sorted, (rule) => rule.support === 0);
  return { holding, never };
}

export function* ruleText(rules: Iterable<Rule>): Generator<string> {
  const { holding, never } = arrangeRules(rules);
  const side = (items: Iterable<string>): string => printable(nameList(items)) || '{}';
  if (holding.length + never.length === 0) yield 'No rules.\n';
  if (holding.length > 0) yield 'support  rule\n';
  for (const { premises, conclusions, support } of holding) {
    const share = support === undefined ? '' : percent(support);
    yield `${share.padStart(7)}  ${side(premises)} -> ${side(conclusions)}\n`;
  }
  if (never.length > 0) yield `${holding.length > 0 ? '\n' : ''}Never occur together:\n`;
  for (const { premises } of never) yield `  ${side(premises)}\n`;
}

/** `share` writes a support or a confidence. */
export function ruleTable(rules: Iterable<Rule>, share: (value: number) => string): Table {
  const { holding, never } = arrangeRules(rules);
  function* rows(): Generator<string[]> {
    for (const { premises, conclusions, support, confidence } of [...holding, ...never]) {
      const measures = [support, confidence].map((value) =>
        value === undefined ? '' : share(value),
      );
      yield [nameList(premises), nameList(conclusions), ...measures];
    }
  }
  return {
    columns: [
      { title: 'premises' },
      { title: 'conclusions' },
      { title: 'support', isNumeric: true },
      { title: 'confidence', isNumeric: true },
    ],
    rows: rows(),
  };
}
