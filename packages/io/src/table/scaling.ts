// Turns the columns of a table into attributes: marks as they are, and other values by a scale.
import { type FormalContext, Scale, type ScaleChoice } from '@hassekit/concepts';
import {
  chooseScale,
  contextOf,
  Membership,
  rowsOf,
  scaleColumn,
  type ScaledColumn,
  stepsOf,
} from '@hassekit/concepts/internal';
import { counted } from '@hassekit/set/internal';
import { distinctNames, someOf } from '../names.js';
import { ParseError } from '../parse-error.js';
import { asLists, asMarks, asNominal, asText } from './typing.js';
import { type CellValue, type Column, CONTENT } from './column.js';
import { CROSSES, type Table } from './table.js';
import { numberNotations } from './values.js';

export interface TableScaling {
  readonly context: FormalContext;
  /** What was done with each column; nothing for a table that came as crosses and stays so. */
  readonly choices: readonly ScaleChoice[];
  /** What was assumed of the cells. */
  readonly notices: readonly string[];
}

export function scaleTable(
  table: Table,
  scales: Iterable<readonly [string, Scale]> = [],
): TableScaling {
  const given = new Map(Array.from(scales, ([name, scale]) => [table.column(name), scale]));
  const crosses = table[CROSSES];
  if (crosses && [...given.values()].every(({ name }) => name === Scale.ignored.name)) {
    const attributes = table.columns.filter((column) => !given.has(column)).map(({ name }) => name);
    return {
      context: given.size > 0 ? crosses.subcontext({ attributes }) : crosses,
      choices: [],
      notices: [],
    };
  }
  requireNoStrays(table.columns.filter((column) => !given.has(column)));
  const notices: string[] = [];
  const scaled = table.columns.map((column) => scaleOne(column, given.get(column), notices));
  // The items of baskets need no heading before them.
  const isBare = table.columns.length === 1;
  const names = scaled.map(({ tests }) =>
    tests.map((test) => (isBare && test instanceof Membership ? String(test.item) : test.name)),
  );
  const context = contextOf({
    domain: table.objects,
    coDomain: distinctNames(names.flat(), 'attribute', { notices }),
    rows: rowsOf(scaled, table.objects.size),
  });
  return {
    context,
    choices: scaled.map(({ choice }, i) => ({ ...choice, attributes: names[i] })),
    notices,
  };
}

/** Throws at the first cell that looks like a typing error, and names the other columns that have one. */
function requireNoStrays(columns: readonly Column[]): void {
  const [first, ...others] = columns.filter(
    (column) => column.kind !== 'mark' && column[CONTENT].stray,
  );
  const stray = first?.[CONTENT].stray;
  if (!stray) return;
  if (others.length === 0) throw stray;
  const flags = others.slice(0, 20).map(({ name }) => asNominal(name));
  const cause = `${stray.message.replace(/^line .*?: /, '')} Further columns have such cells: ${flags.join(' ')}`;
  throw new ParseError(cause, stray.line, stray.column);
}

function scaleOne(column: Column, given: Scale | undefined, notices: string[]): ScaledColumn {
  const { kind, cells, categories, remarks = [], doubt } = column[CONTENT];
  const values = valuesFor(column, given);
  if (values === column[CONTENT].values) {
    if (doubt) throw doubt;
    notices.push(...remarks);
  }
  const coded = { name: column.name, values, codes: cells.codes };
  const own = categories ? Scale.nominal(categories) : kind === 'list' ? Scale.list : undefined;
  return scaleColumn(coded, given ?? own ?? chooseScale(coded), !given);
}

/** The values of the distinct cells, read as the scale that the user gave needs them. */
function valuesFor(column: Column, given: Scale | undefined): readonly CellValue[] {
  const { kind, cells, values, unit, categories } = column[CONTENT];
  if (!given) return values;
  if (given.name === Scale.boolean.name) return kind === 'mark' ? values : asMarks(cells);
  if (given.name === Scale.list.name) return kind === 'list' ? values : asLists(cells).values;
  if (given.name === Scale.ignored.name) return asText(cells);
  if (kind === 'mark' || (categories && given.name !== Scale.nominal().name)) {
    const text = asText(cells);
    const notation = numberNotations(undefined).find((read) =>
      text.every((cell) => cell === undefined || read(cell as string) !== undefined),
    );
    return notation ? text.map((cell) => cell && notation(cell as string)) : text;
  }
  // Categories are spelt as in the file, and steps that are words name whole cells.
  const isWhole = kind === 'list' || kind === 'time' || unit !== undefined;
  const wantsText =
    given.name === Scale.nominal().name || stepsOf(given)?.some((step) => typeof step === 'string');
  return isWhole &&
    wantsText &&
    given.name !== 'custom' &&
    !cells.distinct.every((cell) => /^[-+\d.,]*$/.test(cell))
    ? asText(cells)
    : values;
}

/** One line for each column that was scaled, and one for those that were marks already. */
export function accountOf(table: Table, { choices }: TableScaling): string[] {
  const isKept = ({ isAutomatic }: ScaleChoice, i: number): boolean =>
    isAutomatic && table.columns[i].kind === 'mark';
  const kept = choices.filter(isKept);
  const scaled = choices.filter((choice, i) => !isKept(choice, i));
  const missing = kept.reduce((sum, choice) => sum + choice.missing, 0);
  const marks = kept.map(({ column }) => column);
  return [
    ...(missing > 0 ? [`Read ${counted(missing, 'missing value')} among marks as no cross.`] : []),
    ...scaled.map(lineOf),
    ...(scaled.length > 0 && kept.length > 0 ? [`Kept as marks: ${someOf(marks, 12)}.`] : []),
  ];
}

function lineOf({ column, scale, isAutomatic, attributes, missing }: ScaleChoice): string {
  if (attributes.length === 0)
    return `${column}: left out${isAutomatic ? ', since its values differ in most rows. See --scale' : ''}.`;
  const gaps = missing > 0 ? `; ${counted(missing, 'value')} missing` : '';
  return `${column}: ${scale} scale, as ${someOf(attributes, 6)}${gaps}.`;
}
