import { escapeMarkdown } from '@hassekit/set/internal';
import { escapeCsv, escapeLatex } from '../text/escape.js';

export interface TableColumn {
  readonly title: string;
  /** A column of numbers is narrow and aligned to the right. */
  readonly isNumeric?: boolean;
}

/** Plain text in rows. The rows are read once, so they may be streamed. */
export interface Table {
  readonly columns: readonly TableColumn[];
  readonly rows: Iterable<readonly string[]>;
}

/** The table in one of the formats, a row at a time. */
export function writeTable(table: Table, format: 'csv' | 'markdown' | 'latex'): Iterable<string> {
  return { csv: csvTable, markdown: markdownTable, latex: latexTable }[format](table);
}

function* csvTable({ columns, rows }: Table): Generator<string> {
  const line = (cells: readonly string[]): string => `${cells.map(escapeCsv).join(',')}\n`;
  yield line(columns.map(({ title }) => title));
  for (const row of rows) yield line(row);
}

function* markdownTable({ columns, rows }: Table): Generator<string> {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  yield line(columns.map(({ title }) => escapeMarkdown(title)));
  yield line(columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---')));
  for (const row of rows) yield line(row.map(escapeMarkdown));
}

/** A `longtable`, whose columns of text share the line and wrap. */
function* latexTable({ columns, rows }: Table): Generator<string> {
  const line = (cells: readonly string[]): string => `${cells.map(escapeLatex).join(' & ')} \\\\\n`;
  const numeric = columns.filter(({ isNumeric }) => isNumeric).length;
  const share = Math.max(0.1, (1 - 0.17 * numeric) / (columns.length - numeric) - 0.04);
  const layout = columns.map(({ isNumeric }) =>
    isNumeric ? 'r' : `p{${share.toFixed(2)}\\linewidth}`,
  );
  yield `% Needs \\usepackage{longtable}\n\\begin{longtable}{${layout.join('')}}\n\\hline\n`;
  yield `${line(columns.map(({ title }) => title))}\\hline\n\\endhead\n`;
  for (const row of rows) yield line(row);
  yield '\\hline\n\\end{longtable}\n';
}
