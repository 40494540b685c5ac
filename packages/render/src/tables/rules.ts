import { type Basis, HasseDiagramOrderedBasis, type Rule } from '@hassekit/rules';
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

/** The rules in the order for reading. One pass needs the Hasse-diagram basis in its own order. */
function arranged<M>(basis: Basis<M>): { holding: Rule<M>[]; never: Rule<M>[] } {
  return basis instanceof HasseDiagramOrderedBasis
    ? { holding: [...(basis as Basis<M>)], never: [] }
    : arrangeRules(basis);
}

const MEASURES = ['support', 'confidence', 'lift'] as const;

function measureCells<M>(
  rule: Rule<M>,
  names: readonly (typeof MEASURES)[number][],
  share: (value: number) => string,
): string[] {
  return names.map((name) => {
    const value = rule[name];
    if (value === undefined) return '';
    return name !== 'lift' ? share(value) : share === percent ? value.toFixed(2) : String(value);
  });
}

export function* ruleText<M>(basis: Basis<M>): Generator<string> {
  const { holding, never } = arranged(basis);
  const side = (items: Iterable<M>): string => printable(nameList(items)) || '{}';
  const hasLift = holding.some((rule) => rule.lift !== undefined || !rule.isExact);
  const names = MEASURES.filter(
    (name) => (hasLift || name === 'support') && holding.some((rule) => rule[name] !== undefined),
  );
  const line = (cells: readonly string[], text: string): string =>
    `${[...cells.map((cell, i) => cell.padStart(Math.max(6, names[i].length))), text].join('  ')}\n`;
  if (holding.length + never.length === 0) yield 'No rules.\n';
  if (names.length > 0) yield line(names, 'rule');
  for (const rule of holding)
    yield line(
      measureCells(rule, names, percent),
      `${side(rule.premises)} -> ${side(rule.conclusions)}`,
    );
  if (never.length > 0) yield `${holding.length > 0 ? '\n' : ''}Never occur together:\n`;
  for (const { premises, conclusions, isExact } of never)
    yield `  ${side(isExact ? premises : premises.union(conclusions))}\n`;
}

/** `share` writes a support or a confidence. */
export function ruleTable<M>(basis: Basis<M>, share: (value: number) => string): Table {
  const { holding, never } = arranged(basis);
  const names = MEASURES.filter(
    (name) => name !== 'lift' || holding.some((rule) => rule.lift !== undefined),
  );
  function* rows(): Generator<string[]> {
    for (const rule of [...holding, ...never])
      yield [
        nameList(rule.premises),
        nameList(rule.conclusions),
        ...measureCells(rule, names, share),
      ];
  }
  return {
    columns: [
      { title: 'premises' },
      { title: 'conclusions' },
      ...names.map((title) => ({ title, isNumeric: true })),
    ],
    rows: rows(),
  };
}
