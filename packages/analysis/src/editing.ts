// Changes to the table of a study.
import { FormalContext } from '@hassekit/concepts';
import type { Table } from '@hassekit/io';
import { editedTable, type TableEdit } from '@hassekit/io/internal';
import type { StudyChoices } from './choices.js';
import { areText } from './sources.js';
import { DATA, Study, studyOf } from './study.js';

/** Whether each attribute is a column of marks, so that an object is given by its crosses alone. */
export function isCrossTable(study: Study): boolean {
  const { context, table } = study;
  if (!(context instanceof FormalContext) || study[DATA].known.family) return false;
  const marks = new Set(table.columns.flatMap(({ kind, name }) => (kind === 'mark' ? [name] : [])));
  return [...context.attributes].every((name) => marks.has(name));
}

/** `study` on the edited table. Its choices follow a column that is renamed, and forget one that is deleted. */
export function edited(study: Study, edit: TableEdit): Study {
  const table = editedTable(study.table, edit);
  let { choices } = study;
  if (edit.kind === 'rename column' || edit.kind === 'delete column') {
    const after = edit.kind === 'rename column' ? table.columns[edit.index].name : undefined;
    choices = withNames(
      choices,
      renamingOf(study.table, study.table.columns[edit.index].name, after),
    );
  }
  if (edit.kind === 'add column' && choices.columns)
    choices = {
      ...choices,
      columns: [...choices.columns, table.columns[table.columns.length - 1].name],
    };
  return studyOf(
    {
      table,
      choices: {
        ...choices,
        grades: typeof choices.logic === 'string' ? undefined : choices.grades,
      },
    },
    [],
  );
}

/** What follows a column's name in the name of one of its attributes, as in `size = large` or `tags: red`. */
const AFTER_COLUMN = /^($| [=<>[]| in | has |: )/;

/** Gives names as they are after an edit. A column or an attribute of one that was deleted is left out. */
export type Renaming = (names: readonly string[]) => string[];

/** The column `before` of `table` is now called `after`, or is gone. A name belongs to the longest column that it starts with. */
export function renamingOf(table: Table, before: string, after: string | undefined): Renaming {
  const columns = table.columns.map(({ name }) => name).filter((name) => name.includes(before));
  const ownerOf = (name: string): string | undefined =>
    columns
      .filter((column) => name.startsWith(column) && AFTER_COLUMN.test(name.slice(column.length)))
      .sort((a, b) => b.length - a.length)[0];
  return (names) =>
    names.flatMap((name) => {
      const denial = ownerOf(name) === undefined && name.startsWith('not ') ? 'not ' : '';
      if (ownerOf(name.slice(denial.length)) !== before) return [name];
      return after === undefined
        ? []
        : [denial + after + name.slice(denial.length + before.length)];
    });
}

function withNames(choices: StudyChoices, renamed: Renaming): StudyChoices {
  const list = (names: readonly string[] | undefined): string[] | undefined =>
    names && renamed(names);
  const keys = <V>(entries: Iterable<[string, V]>): [string, V][] =>
    [...entries].flatMap(([name, value]) =>
      renamed([name]).map((key): [string, V] => [key, value]),
    );
  const { columns, nest, conclusions, target, scales, strategies } = choices;
  return {
    ...choices,
    columns: list(columns),
    nest: list(nest),
    conclusions: list(conclusions),
    target: target === undefined ? target : list([target])?.[0],
    scales: scales && new Map(keys(scales as ReadonlyMap<string, never>)),
    strategies: strategies && Object.fromEntries(keys(Object.entries(strategies))),
  };
}

/** `study` with text for all its names. A stored context may have numbers. */
export function withText(study: Study): Study {
  const { context, choices } = study;
  if (areText(context.objects, context.attributes)) return study;
  return Study.from(context, {
    ...choices,
    columns: undefined,
    scales: undefined,
    twoSided: undefined,
  });
}
