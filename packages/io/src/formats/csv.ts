// Tables in delimited text.
import { delimitedGrid, delimitedLine } from '../grid/delimited.js';
import type { Format, Look } from './format.js';
import { cellsOf, type Named, namesOf } from './named.js';

export const csv: Format = {
  summary: 'a table, with commas, semicolons, tabs or bars between its cells',
  look: isDelimited,
  cut: ({ text }, reading) => delimitedGrid(text, reading),
  write: (context) => write(namesOf(context, 'csv', { hasLineBreaks: true }), ','),
};

export const tsv: Format = {
  summary: 'a table, with tabs between its cells',
  cut: ({ text }, reading) => delimitedGrid(text, reading, '\t'),
  write: (context) => write(namesOf(context, 'tsv', { hasLineBreaks: true }), '\t'),
};

function isDelimited({ head, lines }: Look): boolean {
  const data = lines.filter((line) => !/^[#%]+\s/.test(line));
  const hasQuotedCells = /^"[^"]*[,;|][^"]*"[ \t]*$/m.test(head);
  return hasQuotedCells || (data.some((line) => /[,;|\t]/.test(line)) && !data.every(isItemList));
}

/** Whether a line is distinct numbers, as in a FIMI file that has tabs for spaces. */
function isItemList(line: string): boolean {
  const items = line.split(/[ \t]/);
  return items.every((item) => /^\d+$/.test(item)) && new Set(items).size === items.length;
}

function* write(table: Named, delimiter: string): Generator<string> {
  yield delimitedLine(['name', ...table.attributes], delimiter);
  for (const [i, name] of table.objects.entries())
    yield delimitedLine([name, ...cellsOf(table, i, 'X', '')], delimiter);
}
