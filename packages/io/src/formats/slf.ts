// Galicia's format: `[Lattice]` with the two counts, then `[Objects]`, `[Attributes]` and `[relation]`.
import { counted, IndexListsBuilder, quote } from '@hassekit/set/internal';
import { checkLimit } from '../limits.js';
import { filledLines, type Line } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Format } from './format.js';

export const slf: Format = {
  summary: "Galicia's",
  look: ({ head }) => /^\[Lattice\]/i.test(head),
  read: ({ text }, reading) => read(text, reading),
};

const SECTIONS = ['Lattice', 'Objects', 'Attributes', 'relation'];

function read(text: string, { limits }: Reading): RawContext {
  const lines = filledLines(text, limits);
  let from = 0;
  const starts = SECTIONS.map((name) => {
    from = lines.findIndex(
      (line, i) => i >= from && line.text.toLowerCase() === `[${name.toLowerCase()}]`,
    );
    if (from < 0) throw new ParseError(`The line [${name}] is missing.`);
    return from;
  });
  const [counts, objects, attributes, relation] = starts.map((start, i) =>
    lines.slice(start + 1, starts[i + 1]),
  );
  const requireLines = (section: number, found: Line[], expected: number): void => {
    if (found.length === expected) return;
    throw new ParseError(
      `[${SECTIONS[section]}] should have ${counted(expected, 'line')}, but has ${found.length}.`,
      lines[starts[section]].number,
    );
  };
  requireLines(0, counts, 2);
  const [height, width] = counts.map(({ text, number }) => {
    if (/^\d+$/.test(text)) return Number(text);
    throw new ParseError(`Expected a count, but found ${quote(text)}.`, number);
  });
  checkLimit(limits, 'cells', height * width);
  requireLines(1, objects, height);
  requireLines(2, attributes, width);
  requireLines(3, relation, width > 0 ? height : 0);

  const rows = new IndexListsBuilder();
  for (let object = 0; object < height; object++) {
    const cells = relation[object]?.text.split(/\s+/) ?? [];
    if (cells.length !== width || cells.some((cell) => cell !== '0' && cell !== '1')) {
      throw new ParseError(
        `Expected ${counted(width, 'cell')} of 0 or 1.`,
        relation[object].number,
      );
    }
    rows.addList([...cells.keys()].filter((i) => cells[i] === '1'));
  }
  const names = (section: Line[]): string[] => section.map((line) => line.text);
  return { objects: names(objects), attributes: names(attributes), rows: rows.build() };
}
