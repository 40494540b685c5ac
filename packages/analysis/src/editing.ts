// Changes to the table of a study.
import { FormalContext } from '@hassekit/concepts';
import { withMark } from '@hassekit/io/internal';
import { areText } from './sources.js';
import { DATA, Study, studyOf } from './study.js';

/** The attributes whose crosses can be set by hand: those that are a column of marks, and not made by a scale. */
export function editableAttributes(study: Study): Set<string> {
  const { context, table } = study;
  if (!(context instanceof FormalContext) || study[DATA].known.family) return new Set();
  const isOwn = (name: string): boolean =>
    context.attributes.has(name) && (context.scales?.columnOf(name) ?? name) === name;
  return new Set(
    table.columns
      .filter(({ kind, name }) => kind === 'mark' && isOwn(name))
      .map(({ name }) => name),
  );
}

/** `study` with one cross set or cleared. */
export function toggled(study: Study, object: string, attribute: string): Study {
  const table = withMark(
    study.table,
    object,
    attribute,
    study[DATA].data.degreeOf(object, attribute) === 0,
  );
  return studyOf({ table, choices: study.choices }, []);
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
