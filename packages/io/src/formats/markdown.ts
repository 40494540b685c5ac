// Tables drawn with bars: Markdown's, and those of Python's `concepts`, whose lines only end in one.
import { escapeMarkdown } from '@hassekit/set/internal';
import { Grid, type GridRow } from '../grid/grid.js';
import { checkLimit } from '../limits.js';
import { filledLines } from '../lists.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { allMatch, type Format } from './format.js';
import { cellsOf, type Named, namesOf } from './named.js';

/** The line under the header of a Markdown table. */
const MARKDOWN_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

export const table: Format = {
  summary: 'a Markdown table, or one whose lines end in a bar',
  extensions: ['md'],
  look: ({ lines, statements }) =>
    lines.some((line) => MARKDOWN_RULE.test(line) && line.includes('---')) ||
    allMatch(statements, /\|.*\|$/),
  cut({ text }, reading) {
    const rows = rowsOf(text, reading);
    return new Grid(() => rows);
  },
  write: (context) => write(namesOf(context, 'table')),
};

function rowsOf(text: string, { limits, notices }: Reading): GridRow[] {
  const all = filledLines(text, limits);
  const rule = all.findIndex((line) => MARKDOWN_RULE.test(line.text) && line.text.includes('--'));
  const after = rule < 1 ? -1 : all.findIndex((line, i) => i > rule && !line.text.includes('|'));
  const lines =
    rule < 1
      ? all.filter((line) => line.text[0] !== '#')
      : [all[rule - 1], ...all.slice(rule + 1, after < 0 ? undefined : after)];
  if (lines.length === 0) throw new ParseError('The table is empty.');
  if (rule > 1 || after >= 0) notices.push('Skipped the text around the first table.');

  // Without Markdown's rule, a bar at the start of the header alone marks the empty corner.
  const hasLeftBar =
    rule >= 1 ? all[rule].text[0] === '|' : lines.every((line) => line.text[0] === '|');
  const hasRightBar = (rule >= 1 ? all[rule] : lines[0]).text.endsWith('|');
  let cellCount = 0;
  return lines.map(({ text: line, number }) => {
    const cells = [''];
    for (const [token] of line.matchAll(
      rule >= 1 ? /\\[^\p{L}\p{N}\s]|\||[^\\|]+|\\/gu : /\||[^|]+/g,
    )) {
      if (token === '|') cells.push('');
      else
        cells[cells.length - 1] += rule >= 1 && token[0] === '\\' ? token.slice(1) || token : token;
    }
    if (hasLeftBar && cells[0] === '') cells.shift();
    if (hasRightBar && cells.at(-1) === '') cells.pop();
    checkLimit(limits, 'cells', (cellCount += cells.length));
    return { cells: cells.map((cell) => cell.trim()), line: number };
  });
}

function* write(table: Named): Generator<string> {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  yield line(['name', ...table.attributes.map(escapeMarkdown)]);
  yield line(['---', ...table.attributes.map(() => ':-:')]);
  for (const [i, name] of table.objects.entries())
    yield line([escapeMarkdown(name), ...cellsOf(table, i, 'X', '')]);
}
