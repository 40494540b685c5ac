import { escapeMarkdown, guardFormula } from '@hassekit/set/internal';
import type { Named } from './named.js';

function cellsOf(
  { attributes, rows }: Named,
  object: number,
  cross: string,
  blank: string,
): string[] {
  const cells = attributes.map(() => blank);
  for (const attribute of rows.at(object)) cells[attribute] = cross;
  return cells;
}

/** A line of cells. Anything that could pass for another delimiter or another format is in quotes. */
export function delimitedLine(cells: readonly string[], delimiter: string): string {
  const escape = (cell: string): string =>
    /[^\p{L}\p{N} _.()'-]/u.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
  return `${cells.map((cell) => escape(guardFormula(cell))).join(delimiter)}\n`;
}

export function* writeCxt(table: Named): Generator<string> {
  const { objects, attributes } = table;
  yield `B\n\n${objects.length}\n${attributes.length}\n\n`;
  for (const name of [...objects, ...attributes]) yield `${name}\n`;
  for (const object of objects.keys()) yield `${cellsOf(table, object, 'X', '.').join('')}\n`;
}

export function* writeDelimited(table: Named, delimiter: string): Generator<string> {
  yield delimitedLine(['name', ...table.attributes], delimiter);
  for (const [i, name] of table.objects.entries())
    yield delimitedLine([name, ...cellsOf(table, i, 'X', '')], delimiter);
}

export function* writeMarkdown(table: Named): Generator<string> {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  yield line(['name', ...table.attributes.map(escapeMarkdown)]);
  yield line(['---', ...table.attributes.map(() => ':-:')]);
  for (const [i, name] of table.objects.entries())
    yield line([escapeMarkdown(name), ...cellsOf(table, i, 'X', '')]);
}

export function* writePairs({ objects, attributes, rows }: Named): Generator<string> {
  yield 'object,attribute\n';
  // Attributes are declared ahead only if the pairs would lose one, or their order.
  const used = [...new Set(rows.items)];
  const isImplied =
    used.length === attributes.length && used.every((attribute, i) => attribute === i);
  for (const name of isImplied ? [] : attributes) yield delimitedLine(['', name], ',');
  for (const [i, name] of objects.entries()) {
    if (rows.lengthOf(i) === 0) yield delimitedLine([name, ''], ',');
    for (const attribute of rows.at(i)) yield delimitedLine([name, attributes[attribute]], ',');
  }
}
