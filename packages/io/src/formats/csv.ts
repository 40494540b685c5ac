import { InputError } from '@hassekit/set';
import { quote, unguardFormula } from '@hassekit/set/internal';
import Papa from 'papaparse';
import { checkLimit, type Limits } from '../limits.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { GridRow } from '../table/grid.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's line that names the delimiter. */
const SEPARATOR_LINE = /^sep=(.)\n/i;

/** Cuts text into rows and cells. */
export function readDelimited(
  input: string,
  reading: Reading,
): { grid: GridRow[]; delimiter: string } {
  const declared = SEPARATOR_LINE.exec(input);
  const text = declared ? input.slice(declared[0].length - 1) : input;
  const implied = reading.format === 'tsv' ? '\t' : reading.format === 'baskets' ? ',' : undefined;
  const delimiter = reading.delimiter ?? declared?.[1] ?? implied ?? findDelimiter(text);
  if (delimiter.length !== 1 || '"\n\r'.includes(delimiter)) {
    throw new InputError(`The delimiter must be one character, not ${quote(delimiter)}.`);
  }
  return { grid: readGrid(text, delimiter, reading.limits), delimiter };
}

/** The delimiter under which most of the first rows have the same number of cells, above one. */
function findDelimiter(text: string): string {
  // Without what is in quotes, since that may hold any of them.
  const sample = text.slice(0, 1 << 20).replace(/"[^"]*"/g, '_');
  const scores = DELIMITERS.map((delimiter) => {
    const config = { delimiter, newline: '\n', preview: 50, skipEmptyLines: true } as const;
    const rowsByWidth = new Map<number, number>();
    for (const { length } of Papa.parse<string[]>(sample, config).data) {
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    }
    // The width only breaks ties.
    return Math.max(0, ...Array.from(rowsByWidth, ([width, rows]) => rows + 1 - 1 / width));
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

function readGrid(text: string, delimiter: string, limits: Limits): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  let offset = 0;
  let cellCount = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      if (errors.length > 0) {
        const cause = 'A quoted cell is not closed properly. Inside quotes, write a quote as "".';
        throw new ParseError(cause, line, data.length);
      }
      checkLimit(limits, 'cells', (cellCount += data.length));
      rows.push({ cells: data.map(cleanCell), line });
      for (; offset < meta.cursor; offset++) if (text[offset] === '\n') line++;
    },
  });
  return rows;
}

function cleanCell(raw: string): string {
  const cell = raw.trim();
  // After a padding space, the parser takes quotes for text.
  const isPaddedQuote = raw[0] !== '"' && cell.length > 1 && cell[0] === '"' && cell.endsWith('"');
  return unguardFormula(isPaddedQuote ? cell.slice(1, -1).replaceAll('""', '"') : cell);
}
