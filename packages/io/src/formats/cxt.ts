// Burmeister's format: `B`, a title, the two counts, a blank line, the names, and the rows.
import { counted, grouped, IndexListsBuilder, quote } from '@hassekit/set/internal';
import { checkLimit } from '../limits.js';
import { type Line, linesOf } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';

const COUNT = /^\d+$/;
const CROSSES = 'Xx';
/** `u`, `d` and `b` are the arrow relations, which some programs write in the empty cells. */
const BLANKS = '.udb';

export function readCxt(text: string, { limits }: Reading): RawContext {
  const lines = linesOf(text);
  while (lines.at(-1)?.text === '') lines.pop();
  const first = lines.findIndex((line) => line.text !== '');
  if (lines[first]?.text.toUpperCase() !== 'B') {
    throw new ParseError('A Burmeister file starts with the line "B".', Math.max(first, 0) + 1);
  }
  const { objectCount, attributeCount, next } = readCounts(lines, first + 1);
  checkLimit(limits, 'cells', objectCount * attributeCount);
  const body = bodyOf(lines.slice(next), objectCount, attributeCount, lines.length);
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

function readCounts(
  lines: Line[],
  titleAt: number,
): { objectCount: number; attributeCount: number; next: number } {
  const [title, second, third] = lines.slice(titleAt, titleAt + 3).map((line) => line.text);
  const lacksTitle = COUNT.test(title) && COUNT.test(second) && !COUNT.test(third);
  let next = lacksTitle ? titleAt : titleAt + 1;
  const [objectCount, attributeCount] = ['objects', 'attributes'].map((kind) => {
    while (lines[next]?.text === '') next++;
    const line: Line | undefined = lines[next++];
    if (line && COUNT.test(line.text)) return Number(line.text);
    const found = line ? quote(line.text) : 'the end of the file';
    throw new ParseError(
      `Expected the number of ${kind}, but found ${found}.`,
      line?.number ?? lines.length,
    );
  });
  return { objectCount, attributeCount, next };
}

/** The lines of names and rows. Blank lines are names only if the counts call for them. */
function bodyOf(rest: Line[], objects: number, attributes: number, lastLine: number): Line[] {
  const expected = objects + attributes + (attributes > 0 ? objects : 0);
  const filled = rest.filter((line) => line.text !== '');
  if (filled.length === expected) return filled;
  const placed = rest[0]?.text === '' ? rest.slice(1) : rest;
  if (placed.length === expected) return placed;
  throw new ParseError(
    `The header counts ${counted(objects, 'object')} and ${counted(attributes, 'attribute')}, ` +
      `which takes ${counted(expected, 'line')} of names and rows, but the file has ` +
      `${grouped(filled.length)}. Correct the counts, or look for ` +
      `${filled.length < expected ? 'a missing' : 'an extra'} name or row.`,
    filled[expected]?.number ?? lastLine,
  );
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
