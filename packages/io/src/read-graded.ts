import { GradedContext, type GradedContextOptions } from '@hassekit/fuzzy';
import { counted, IndexLists, quote } from '@hassekit/set/internal';
import { namedContext } from './names.js';
import type { Input, Reading, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';
import { type Content, type Provenance, read, startReading } from './read.js';
import { contextIn } from './read-context.js';
import type { Sheet } from './table/sheet.js';
import { isMissing, markOf } from './table/marks.js';
import { numberNotations } from './table/values.js';

/** How to read a table of degrees. Only hassekit's own JSON names its `logic` itself. */
export interface ReadGradedOptions
  extends Omit<ReadOptions, 'scale' | 'dateOrder'>, Partial<GradedContextOptions> {}

/**
 * Reads a table whose cells are degrees: `0.5`, `0,5` or `50%`. A cross is 1, and an empty cell 0.
 *
 * @throws {@link ParseError} with the line and column of any other cell.
 */
export async function readGradedContext(
  input: Input,
  options: ReadGradedOptions = {},
): Promise<Provenance & { readonly context: GradedContext }> {
  const reading = startReading(options);
  const found = await read(input, reading);
  const { format, encoding, delimiter, notices } = found;
  return {
    context: gradedContextIn(found, reading, options),
    format,
    encoding,
    delimiter,
    notices,
  };
}

/** The graded context that `content` is or has, under the logic of `options` if they name one. */
export function gradedContextIn(
  content: Content,
  reading: Reading,
  options: Partial<GradedContextOptions>,
): GradedContext {
  const stored = storedContextOf(content);
  if (stored && options.logic === undefined) return stored;
  const logic = options as GradedContextOptions;
  if (content.kind === 'sheet') {
    const { objects, columns } = content.sheet;
    const rows = IndexLists.from(objects.map(() => []));
    const named = namedContext(
      { objects, attributes: columns.map((c) => c.heading), rows },
      reading,
    );
    return new GradedContext(
      named.objects,
      named.attributes,
      degreesIn(content.sheet, reading),
      logic,
    );
  }
  const table = stored ?? contextIn(content, reading);
  const degreeOf = (g: string, m: string): number =>
    table instanceof GradedContext ? table.degreeOf(g, m) : Number(table.has([g, m]));
  const rows = Array.from(table.objects, (g) =>
    Array.from(table.attributes, (m) => degreeOf(g, m)),
  );
  return new GradedContext(table.objects, table.attributes, rows, logic);
}

function storedContextOf(content: Content): GradedContext | undefined {
  if (content.kind === 'graded-context') return content.context;
  if (content.kind === 'graded-lattice') return content.lattice.context;
  return content.kind === 'graded-rules'
    ? (content.basis.context as GradedContext | undefined)
    : undefined;
}

function degreesIn({ columns, lines }: Sheet, { notices }: Reading): number[][] {
  const [point, comma] = numberNotations(undefined);
  let missing = 0;
  const rows = Array.from(lines, (line, row) =>
    columns.map(({ heading, number, cells }) => {
      const cell = cells.at(row);
      const value = point(cell) ?? comma(cell) ?? Number(markOf(cell));
      const degree = /%$/.test(cell) ? value / 100 : value;
      if (degree >= 0 && degree <= 1) return degree;
      if (!isMissing(cell))
        throw new ParseError(
          `${quote(cell)} under ${quote(heading)} is not a degree from 0 to 1.`,
          line,
          number,
        );
      missing++;
      return 0;
    }),
  );
  if (missing > 0) notices.push(`Read ${counted(missing, 'missing value')} as the degree 0.`);
  return rows;
}
