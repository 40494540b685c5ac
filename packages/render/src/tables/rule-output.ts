// Chooses between the general way to write rules, and the fast one.
import { PLACES } from '@hassekit/concepts/internal';
import type { GradedBasis } from '@hassekit/fuzzy';
import { AssociationRules, Basis, type RuleMeasureName } from '@hassekit/rules';
import { isStreamed, ROWS, rowsOf, SortedBasis } from '@hassekit/rules/internal';
import { ruleFormatOf, RuleStream } from './rule-bytes.js';
import { significanceOf } from './rule-measures.js';
import { ruleTable, ruleText } from './rules.js';
import { withLogic, writeTable } from './table.js';

export interface RuleOutput {
  readonly format: 'text' | 'csv' | 'markdown' | 'latex';
  /** The measures to show beside the plain ones. */
  readonly measures: readonly RuleMeasureName[];
  /** For text: the most rules to show. */
  readonly most?: number;
  readonly logic?: string;
  /** Called if there is no rule. What it returns stands in place of the empty table. */
  readonly ifEmpty?: () => readonly string[] | undefined;
}

export function* ruleOutput(
  basis: Basis | GradedBasis,
  { format, measures, most, logic, ifEmpty }: RuleOutput,
): Generator<string | Uint8Array> {
  const isPlain =
    basis instanceof Basis &&
    (format === 'text' || format === 'csv') &&
    isWrittenAsItIs(basis, format);
  const ordered = isPlain ? inOrder(basis) : undefined;
  const rows = ordered && rowsOf(ordered);
  const isEmpty = rows ? !rows.next() : basis[Symbol.iterator]().next().done;
  const instead = isEmpty ? ifEmpty?.() : undefined;
  if (instead) return yield* instead;
  const note =
    format === 'csv' || !(basis instanceof Basis) || isStreamed(basis)
      ? undefined
      : significanceOf(basis);
  if (rows)
    yield* new RuleStream(
      rows,
      ruleFormatOf(ordered.attributes, format as 'text' | 'csv', measures),
      { isEmpty, most },
    );
  else if (format === 'text') yield* ruleText(basis, most, measures);
  else {
    const table = ruleTable(basis, format !== 'csv', undefined, measures);
    yield* writeTable(
      withLogic({ ...table, note: [table.note, note].filter(Boolean).join(' ') }, logic),
      format,
    );
  }
  if (format === 'text' && note) yield `\n${note}\n`;
}

/** What {@link ruleOutput} would write, if `basis` finds its rules as they are written. Its search has begun. */
export function ruleStreamOf(
  basis: Basis | GradedBasis,
  { format, measures }: RuleOutput,
): RuleStream | undefined {
  if (!(basis instanceof Basis && isStreamed(basis)) || (format !== 'text' && format !== 'csv'))
    return undefined;
  const rows = rowsOf(basis);
  return (
    rows &&
    new RuleStream(rows, ruleFormatOf(basis.attributes, format, measures), {
      isEmpty: !rows.next(),
    })
  );
}

/** For people, rules with thresholds are made tight, and those of any scale are ordered by their worth. */
function isWrittenAsItIs(basis: Basis, format: 'text' | 'csv'): boolean {
  if (format === 'csv') return basis instanceof SortedBasis || basis instanceof AssociationRules;
  const places = basis.context?.scales?.[PLACES];
  return (
    !places ||
    isStreamed(basis) ||
    (basis instanceof SortedBasis && places.weaker.every((weaker) => weaker < 0))
  );
}

/** `basis` in the order that was asked for, or else by support if it has its rules as plain numbers. */
function inOrder(basis: Basis): Basis | undefined {
  if (basis instanceof SortedBasis) return basis;
  return ROWS in basis ? new SortedBasis(basis, 'support') : undefined;
}
