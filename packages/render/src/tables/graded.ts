// Graded data as the tables of crisp data show it: a name and its degree make one label.
import type { GradedBasis, GradedConcept } from '@hassekit/fuzzy';
import { labelsOf } from '@hassekit/fuzzy/internal';
import { BasicBasis, type Basis, Rule } from '@hassekit/rules';
import { nameList } from '@hassekit/set/internal';
import type { Table } from './table.js';

/** The rules over labels, with their supports if they have a table. For showing only. */
export function labelledRules<M>(basis: GradedBasis<M>): Basis {
  const { context } = basis;
  return new BasicBasis(
    Array.from(basis, ({ premises, conclusions }) => {
      const [left, both] = [premises, premises.union(conclusions)].map((side) =>
        context?.conceptOfAttributes(side),
      );
      const confidence = left && both && (left.size === 0 ? 1 : both.size / left.size);
      return new Rule(labelsOf(premises), labelsOf(conclusions), {
        support: both?.support,
        confidence,
      });
    }),
  );
}

/** `write` turns a measure into text. */
export function gradedConceptTable(
  concepts: Iterable<GradedConcept>,
  measures: Record<string, (concept: GradedConcept) => number>,
  write: (value: number) => string,
): Table {
  function* rows(): Generator<string[]> {
    for (const concept of concepts) {
      const sides = [concept.extent, concept.intent].map((side) => nameList(labelsOf(side)));
      yield [...sides, ...Object.values(measures).map((measure) => write(measure(concept)))];
    }
  }
  const numbers = Object.keys(measures).map((title) => ({ title, isNumeric: true }));
  return { columns: [{ title: 'extent' }, { title: 'intent' }, ...numbers], rows: rows() };
}

/** `table` with a last column that names the logic, so that a row copied from it still says so. */
export function withLogic({ columns, rows }: Table, logic: string): Table {
  function* extended(): Generator<string[]> {
    for (const row of rows) yield [...row, logic];
  }
  return { columns: [...columns, { title: 'logic', width: 0.5 }], rows: extended() };
}
