// Weka's format: `@attribute name type` for each column, then `@data` with dense or sparse rows.
import { counted, IntList, quote } from '@hassekit/set/internal';
import { sheetOf } from '../grid/sheet.js';
import { checkLimit } from '../limits.js';
import { filledLines, type Line } from '../lists.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import { CellsBuilder } from '../table/cells.js';
import { markOf } from '../table/marks.js';
import type { RawColumn, Sheet } from '../table/sheet.js';
import type { Format, Notice } from './format.js';
import { cellsOf, type Named, namesOf } from './named.js';

export const arff: Format = {
  summary: "Weka's tables, dense or sparse",
  look: ({ head }) => /^(%.*\n\s*)*@(relation|attribute)\b/i.test(head),
  takes: ['names', 'dateOrder'],
  read: ({ text }, reading) => read(text, reading),
  write: (context, notice) => write(namesOf(context, 'arff', { hasLineBreaks: true }), notice),
};

type Declaration = Pick<RawColumn, 'heading' | 'kind' | 'categories'>;

const QUOTED = String.raw`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`;
const ATTRIBUTE = new RegExp(String.raw`^@attribute\s+(${QUOTED}|[^\s{]+)\s*(.*)$`, 'i');
const TOKEN = new RegExp(`${QUOTED}|[^,\t%'"]+|.`, 'g');
const NUMBER = /^([-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|[-+]?infinity|nan?|)$/i;
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r' };
const KINDS: [RegExp, Declaration['kind']][] = [
  [/^(numeric|real|integer)/i, 'number'],
  [/^string/i, 'text'],
  [/^date/i, undefined],
];

function unquoted(word: string): string {
  const isQuoted = /^['"]/.test(word) && word.length > 1 && word.endsWith(word[0]);
  return isQuoted ? word.slice(1, -1).replace(/\\(.)/g, (_, c: string) => ESCAPES[c] ?? c) : word;
}

const UP_TO_COMMENT = new RegExp(String.raw`${QUOTED}|(?<![^\s,}])%.*`, 'g');

/** A comment starts with a `%` that is outside quotes, and in no word. */
function withoutComment(line: Line): Line {
  if (!line.text.includes('%')) return line;
  return {
    ...line,
    text: line.text.replace(UP_TO_COMMENT, (found) => (found[0] === '%' ? '' : found)).trim(),
  };
}

/** The parts of `text` between commas, or else between spaces. They keep their quotes. */
function partsOf(text: string): string[] {
  if (!/,/.test(text.replace(new RegExp(QUOTED, 'g'), '')))
    return text.match(new RegExp(`${QUOTED}|\\S+`, 'g')) ?? [];
  if (!/['"%]/.test(text)) return text.split(',').map((part) => part.trim());
  const parts = [''];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '%') break;
    if (token === ',') parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

function declarationOf({ text, number }: Line): Declaration {
  const [, name, type = ''] = ATTRIBUTE.exec(text) ?? [];
  if (type.startsWith('{') && type.includes('}')) {
    const categories = partsOf(type.slice(1, type.lastIndexOf('}')))
      .filter(Boolean)
      .map(unquoted);
    return {
      heading: unquoted(name),
      kind: categories.length === 1 ? 'mark' : 'category',
      categories,
    };
  }
  const known = KINDS.find(([pattern]) => pattern.test(type));
  if (known) return { heading: unquoted(name), kind: known[1] };
  const cause = `Expected a name, then numeric, string, date or {values}, but found ${quote(text)}.`;
  throw new ParseError(cause, number);
}

/** A sparse file lists only what a row has. So there, a category of no and yes is a mark. */
function asSparse(column: Declaration): Declaration {
  const isMark = column.categories?.map(markOf).join() === 'false,true';
  return isMark ? { heading: column.heading } : column;
}

/** The cells of a row, with their quotes. A sparse row leaves out zeros, first categories and absent marks. */
function cellsIn({ text, number }: Line, declared: readonly Declaration[]): (string | undefined)[] {
  const data = text.replace(/,\s*\{[\d.]+\}$/, '');
  if (data[0] !== '{') {
    const cells = partsOf(data);
    while (cells.length > declared.length && cells.at(-1) === '') cells.pop();
    if (cells.length === declared.length) return cells;
    const cause = `This row has ${counted(cells.length, 'value')}, but the file declares ${declared.length}.`;
    throw new ParseError(cause, number);
  }
  if (!data.endsWith('}')) throw new ParseError('This row lacks its closing brace.', number);
  const cells = declared.map((): string | undefined => undefined);
  for (const part of partsOf(data.replace(/^\{|\}$/g, '').replace(/$/, ',')).filter(Boolean)) {
    const [, index, value] = /^(\d+)\s+(.*)$/.exec(part) ?? [];
    if (!(Number(index) < cells.length))
      throw new ParseError(
        `Expected the number of an attribute and a value, but found ${quote(part)}.`,
        number,
      );
    cells[Number(index)] = value;
  }
  return cells;
}

/** A number loses its leading zeros, which elsewhere mark a code. */
function valueOf(cell: string, { kind }: Declaration): string {
  if (cell === '?') return '';
  const text = unquoted(cell);
  return kind === 'number' ? text.replace(/^([-+]?)0+(?=\d)/, '$1') : text;
}

function read(text: string, reading: Reading): Sheet {
  const all = filledLines(text, reading.limits)
    .map(withoutComment)
    .filter((line) => line.text !== '');
  const start = all.findIndex((line) => /^@data\b/i.test(line.text));
  if (start < 0) throw new ParseError('The line @data is missing.');
  const isSparse = all.slice(start + 1).some((line) => line.text[0] === '{');
  const declared = all
    .slice(0, start)
    .filter((line) => /^@attribute/i.test(line.text))
    .map(declarationOf)
    .map((column) => (isSparse ? asSparse(column) : column));
  checkLimit(reading.limits, 'cells', declared.length * (all.length - start - 1));
  const omitted = declared.map(({ kind, categories }) =>
    kind === 'number' ? '0' : kind === 'category' ? (categories?.[0] ?? '') : '',
  );
  const builders = declared.map(() => new CellsBuilder());
  const lines = new IntList();
  for (const line of all.slice(start + 1)) {
    cellsIn(line, declared).forEach((cell, i) =>
      builders[i].add(cell === undefined ? omitted[i] : valueOf(cell, declared[i])),
    );
    lines.push(line.number);
  }
  const columns = declared.map((column, i) => ({
    ...column,
    number: i + 1,
    cells: builders[i].build(),
  }));
  for (const { kind, cells, heading, number } of columns) {
    const word = kind === 'number' ? cells.distinct.find((cell) => !NUMBER.test(cell)) : undefined;
    if (word !== undefined)
      throw new ParseError(
        `${quote(word)} under ${quote(heading)} is not a number, as it is declared to be.`,
        lines.items[cells.firstRowOf(word)],
        number,
      );
  }
  // Only a string can name the rows, and one at the start does if its values differ.
  const named = columns.find(
    ({ kind, cells }) => kind === 'text' && cells.distinct.length === cells.length,
  );
  const names =
    reading.names ?? (named && (columns.length > 1 || named.heading === 'name') ? named.number : 0);
  const options = { ...reading, names, format: 'arff' as const };
  return sheetOf({ columns, lines: lines.view(), hasHeader: true }, options);
}

const quoted = (name: string): string =>
  `'${name
    .replace(/['\\%]/g, '\\$&')
    .replaceAll('\n', '\\n')
    .replaceAll('\t', '\\t')}'`;

/** An attribute is a category of one value, as Weka's Apriori expects baskets. */
function* write(table: Named, notice: Notice): Generator<string> {
  const { objects, attributes } = table;
  const hasNames = attributes.length === 0 || objects.some((name, i) => name !== String(i + 1));
  let heading = 'name';
  while (attributes.includes(heading)) heading = `_${heading}`;
  yield '@relation context\n\n';
  if (hasNames) {
    notice(
      `The objects' names are in the string attribute ${quote(heading)}. Remove it before mining in Weka.`,
    );
    yield `@attribute ${heading} string\n`;
  }
  for (const name of attributes) yield `@attribute ${quoted(name)} {t}\n`;
  yield '\n@data\n';
  for (const [i, name] of objects.entries())
    yield `${[...(hasNames ? [quoted(name)] : []), ...cellsOf(table, i, 't', '?')].join(',')}\n`;
}
