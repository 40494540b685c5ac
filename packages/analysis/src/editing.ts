// Changes to the table of a study.
import { FormalContext } from '@hassekit/concepts';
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
    choices = withColumnAs(choices, study.table.columns[edit.index].name, after);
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

/** `names` with the column `before` called `after`, or without it. An attribute such as `size = large` follows its column. */
export function renamedIn(
  names: readonly string[],
  before: string,
  after: string | undefined,
): string[] {
  return names.flatMap((name) => {
    const isOwn =
      name.startsWith(before) && /^($| [=<>[]| in | has )/.test(name.slice(before.length));
    if (!isOwn) return [name];
    return after === undefined ? [] : [after + name.slice(before.length)];
  });
}

function withColumnAs(
  choices: StudyChoices,
  before: string,
  after: string | undefined,
): StudyChoices {
  const list = (names: readonly string[] | undefined): string[] | undefined =>
    names && renamedIn(names, before, after);
  const keys = <V>(entries: Iterable<[string, V]>): [string, V][] =>
    [...entries].flatMap(([name, value]) =>
      renamedIn([name], before, after).map((key): [string, V] => [key, value]),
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
