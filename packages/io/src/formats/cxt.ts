// Burmeister's format: `B`, a title, the two counts, a blank line, the names, and the rows.
import { counted, grouped, IndexListsBuilder, quote } from '@hassekit/set/internal';
import { checkLimit } from '../limits.js';
import { filledLines, type Line } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Format } from './format.js';
import { cellsOf, type Named, namesOf } from './named.js';

export const cxt: Format = {
  summary: "Burmeister's: B, the counts, the names, and rows of X and .",
  extensions: ['ctx'],
  look: ({ head }) => /^B[ \t]*\n/i.test(head) && /^[ \t]*\d+[ \t]*$/m.test(head),
  read: ({ text }, reading) => read(text, reading),
  write: (context) => write(namesOf(context, 'cxt')),
};

const COUNT = /^\d+$/;
const CROSSES = 'Xx';
/** `u`, `d` and `b` are the arrow relations, which some programs write in the empty cells. ConExp takes a space too. */
const BLANKS = '.udb ';

function read(text: string, { limits }: Reading): RawContext {
  const lines = filledLines(text.trimEnd(), limits);
  if (lines[0]?.text.toUpperCase() !== 'B') {
    throw new ParseError('A Burmeister file starts with the line "B".', lines[0]?.number ?? 1);
  }
  const { objectCount, attributeCount, next } = readCounts(lines);
  checkLimit(limits, 'cells', objectCount * attributeCount);
  const body =
    withSpacedRows(text, lines[next - 1].number, objectCount, attributeCount) ??
    bodyOf(lines.slice(next), objectCount, attributeCount, lines[next - 1].number);
  const names = body.slice(0, objectCount + attributeCount).map((line) => line.text);

  const rows = new IndexListsBuilder();
  for (let object = 0; object < objectCount; object++) {
    if (attributeCount > 0)
      readRow(body[names.length + object], names[object], attributeCount, rows);
    rows.endList();
  }
  return {
    objects: names.slice(0, objectCount),
    attributes: names.slice(objectCount),
    rows: rows.build(),
  };
}

function readCounts(lines: Line[]): { objectCount: number; attributeCount: number; next: number } {
  const [title, second, third] = [1, 2, 3].map(
    (step) => lines.slice(0, 4).find(({ number }) => number === lines[0].number + step)?.text ?? '',
  );
  const lacksTitle =
    title === '' || (COUNT.test(title) && COUNT.test(second) && !COUNT.test(third));
  let next = lacksTitle ? 1 : 2;
  const [objectCount, attributeCount] = ['objects', 'attributes'].map((kind) => {
    const line: Line | undefined = lines[next++];
    if (line && COUNT.test(line.text)) return Number(line.text);
    const found = line ? quote(line.text) : 'the end of the file';
    throw new ParseError(
      `Expected the number of ${kind}, but found ${found}.`,
      (line ?? lines[lines.length - 1]).number,
    );
  });
  return { objectCount, attributeCount, next };
}

/** The lines of names and rows. Blank lines are names only if the counts call for them. */
function bodyOf(filled: Line[], objects: number, attributes: number, countsEnd: number): Line[] {
  const expected = objects + attributes + (attributes > 0 ? objects : 0);
  if (filled.length === expected) return filled;
  const lastLine = filled.at(-1)?.number ?? countsEnd;
  const first = countsEnd + (filled[0]?.number === countsEnd + 1 ? 1 : 2);
  if (lastLine - first + 1 === expected) {
    const placed = Array.from({ length: expected }, (_, i) => ({ text: '', number: first + i }));
    for (const line of filled) placed[line.number - first] = line;
    return placed;
  }
  throw new ParseError(
    `The header counts ${counted(objects, 'object')} and ${counted(attributes, 'attribute')}, ` +
      `which takes ${counted(expected, 'line')} of names and rows, but the file has ` +
      `${grouped(filled.length)}. Correct the counts, or look for ` +
      `${filled.length < expected ? 'a missing' : 'an extra'} name or row.`,
    filled[expected]?.number ?? lastLine,
  );
}

/** The names and rows of a file whose rows have spaces for their empty cells, and so must not be trimmed. */
function withSpacedRows(
  text: string,
  countsEnd: number,
  objects: number,
  attributes: number,
): Line[] | undefined {
  const height = 2 * objects + attributes;
  if (attributes === 0 || !/^[Xx ]* [Xx ]*$/m.test(text) || height > text.length) return undefined;
  const after = text
    .split('\n', countsEnd + height + 3)
    .map((line, i) => ({ text: line, number: i + 1 }))
    .slice(countsEnd);
  const body = after[0]?.text.trim() === '' ? after.slice(1) : after;
  const rows = body.slice(objects + attributes, height);
  const isSpaced = (row: Line): boolean =>
    /^[Xx ]*$/.test(row.text) && row.text.trimEnd().length <= attributes;
  if (
    rows.length < objects ||
    !rows.every(isSpaced) ||
    body.slice(height).some((line) => line.text.trim())
  )
    return undefined;
  // Rows of crosses alone may be padded on the left, and then they are read as usual.
  if (rows.every((row) => row.text.trim().length === attributes)) return undefined;
  return [
    ...body.slice(0, objects + attributes).map((line) => ({ ...line, text: line.text.trim() })),
    ...rows.map((row) => ({ ...row, text: row.text.trimEnd().padEnd(attributes) })),
  ];
}

function readRow(
  { text, number }: Line,
  object: string,
  width: number,
  rows: IndexListsBuilder,
): void {
  for (let cell = 0; cell < text.length; cell++) {
    if (CROSSES.includes(text[cell])) rows.push(cell);
    else if (!BLANKS.includes(text[cell])) {
      const cause = `The row of ${quote(object)} may hold only "X" and ".", not ${quote(text[cell])}.`;
      throw new ParseError(cause, number, cell + 1);
    }
  }
  if (text.length === width) return;
  throw new ParseError(
    `The row of ${quote(object)} has ${counted(text.length, 'cell')}, ` +
      `but the header counts ${counted(width, 'attribute')}.`,
    number,
    Math.min(text.length, width) + 1,
  );
}

function* write(table: Named): Generator<string> {
  const { objects, attributes } = table;
  yield `B\n\n${objects.length}\n${attributes.length}\n\n`;
  for (const name of [...objects, ...attributes]) yield `${name}\n`;
  for (const object of objects.keys()) yield `${cellsOf(table, object, 'X', '.').join('')}\n`;
}
