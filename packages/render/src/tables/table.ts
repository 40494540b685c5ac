import { escapeMarkdown, isPlainNumber, printable } from '@hassekit/set/internal';
import { escapeCsv, escapeHtml, escapeLatex } from '../text/escape.js';

/** A column of a table. */
export interface TableColumn {
  /** Its heading. */
  readonly title: string;
  /** Whether it holds numbers or marks, and so is narrow and aligned to the right. */
  readonly isNumeric?: boolean;
  /** Its share of the width in HTML and LaTeX, against the others'. Default: 1. */
  readonly width?: number;
}

/** Plain text in rows. The rows are read once, so they may be streamed. */
export interface Table {
  readonly columns: readonly TableColumn[];
  readonly rows: Iterable<readonly string[]>;
  /** A sentence to follow the table, in the formats that are for people. */
  readonly note?: string;
}

/** How to write a table in LaTeX. */
export interface LaTeXOptions {
  /** A caption, in plain text. */
  readonly caption?: string;
}

/** The table in one of the formats, a row at a time. */
export function writeTable(
  table: Table,
  format: 'text' | 'csv' | 'markdown' | 'html' | 'latex',
): Iterable<string> {
  return {
    text: textTable,
    csv: csvTable,
    markdown: markdownTable,
    html: htmlTable,
    latex: latexTable,
  }[format](table);
}

function* textTable({ columns, rows }: Table): Generator<string> {
  const all = [columns.map(({ title }) => title), ...rows].map((row) => row.map(printable));
  const widths = columns.map((_, i) => all.reduce((most, row) => Math.max(most, row[i].length), 0));
  for (const row of all)
    yield `${row
      .map((cell, i) => (columns[i].isNumeric ? cell.padStart(widths[i]) : cell.padEnd(widths[i])))
      .join('  ')
      .trimEnd()}\n`;
}

function* csvTable({ columns, rows }: Table): Generator<string> {
  const escape = (cell: string, i: number): string =>
    columns[i].isNumeric && isPlainNumber(cell) ? cell : escapeCsv(cell);
  const line = (cells: readonly string[]): string => `${cells.map(escape).join(',')}\n`;
  yield line(columns.map(({ title }) => title));
  for (const row of rows) yield line(row);
}

function* markdownTable({ columns, rows, note }: Table): Generator<string> {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |\n`;
  yield line(columns.map(({ title }) => escapeMarkdown(title)));
  yield line(columns.map(({ isNumeric }) => (isNumeric ? '--:' : '---')));
  for (const row of rows) yield line(row.map(escapeMarkdown));
  if (note) yield `\n${escapeMarkdown(note)}\n`;
}

function* htmlTable({ columns, rows, note }: Table): Generator<string> {
  const total = columns.reduce((sum, { width = 1 }) => sum + width, 0);
  const line = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell, i) => `<${tag} style="text-align: ${columns[i].isNumeric ? 'right' : 'left'}">${escapeHtml(cell)}</${tag}>`).join('')}</tr>\n`;
  const widths = columns.map(({ width }) =>
    width === undefined ? '<col>' : `<col style="width: ${((100 * width) / total).toFixed(1)}%">`,
  );
  yield `<table>\n<colgroup>${widths.join('')}</colgroup>\n<thead>${line(
    columns.map(({ title }) => title),
    'th',
  )}</thead>\n<tbody>\n`;
  for (const row of rows) yield line(row, 'td');
  yield '</tbody>\n</table>\n';
  if (note) yield `<p>${escapeHtml(note)}</p>\n`;
}

export const LONGTABLE_NOTE = '% Needs \\usepackage{longtable} and \\usepackage[T1]{fontenc}\n';

export function latexCaption(caption: string | undefined): string {
  return caption === undefined ? '' : `\\caption{${escapeLatex(caption)}}\\\\\n`;
}

/** About the characters of ten lines across the page. */
const MOST_IN_ROW = 600;

/** `row` as one row or several, each far lower than a page, since LaTeX cannot break a page within a cell. */
export function shortRows(row: readonly string[], shares: readonly number[]): string[][] {
  const cells = row.map((cell, i) => {
    const parts = [''];
    for (const words of cell.split(cell.includes(', ') ? /(?<=, )/ : /(?<= )/)) {
      const last = parts[parts.length - 1];
      if (last !== '' && last.length + words.length > MOST_IN_ROW * shares[i]) parts.push(words);
      else parts[parts.length - 1] += words;
    }
    return parts;
  });
  const length = cells.reduce((most, parts) => Math.max(most, parts.length), 1);
  return Array.from({ length }, (_, k) => cells.map((parts) => parts[k] ?? ''));
}

/** A `longtable`. Columns of text share the line and wrap. Over many narrow columns, headings stand upright. */
export function* latexTable(
  { columns, rows, note }: Table,
  { caption }: LaTeXOptions = {},
): Generator<string> {
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\\n`;
  const numeric = columns.filter(({ isNumeric }) => isNumeric);
  const isCrowded = numeric.length > 4;
  const taken = numeric.reduce(
    (sum, { title }) => sum + (isCrowded ? 0.055 : 0.04 + 0.014 * Math.max(title.length, 4)),
    0,
  );
  const total = columns.reduce((sum, { isNumeric, width = 1 }) => sum + (isNumeric ? 0 : width), 0);
  const shares = columns.map(({ isNumeric, width = 1 }) =>
    isNumeric ? 1 : Math.max(0.12, (Math.max(0, 1 - taken) * width) / total - 0.04),
  );
  const layout = columns.map(({ isNumeric }, i) =>
    isNumeric ? 'r' : `p{${shares[i].toFixed(2)}\\linewidth}`,
  );
  const headings = line(
    columns.map(({ title, isNumeric }) =>
      isCrowded && isNumeric ? `\\rotatebox{90}{${escapeLatex(title)}}` : escapeLatex(title),
    ),
  );
  const head = `\\hline\n${headings}\\hline\n`;
  yield isCrowded ? LONGTABLE_NOTE.replace('longtable', 'longtable,graphicx') : LONGTABLE_NOTE;
  yield `\\begin{longtable}{${layout.join('')}}\n${latexCaption(caption)}${head}\\endfirsthead\n${head}\\endhead\n`;
  for (const row of rows)
    for (const part of shortRows(row, shares)) yield line(part.map(escapeLatex));
  yield '\\hline\n\\end{longtable}\n';
  if (note) yield `${escapeLatex(note)}\n`;
}

/** `table` with a last column that names the logic, if there is one, so that a row copied from it still says so. */
export function withLogic(table: Table, logic: string | undefined): Table {
  if (logic === undefined) return table;
  function* rows(): Generator<string[]> {
    for (const row of table.rows) yield [...row, logic as string];
  }
  return { ...table, columns: [...table.columns, { title: 'logic', width: 0.5 }], rows: rows() };
}
