// Object-attribute lists: `object:a;b;c` on each line. A line with no object only declares attributes.
import { filledLines, NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import { ParseError } from '../parse-error.js';
import type { Reading } from '../options.js';
import { findSplitter } from '../table/cell-lists.js';
import { allMatch, type Format } from './format.js';

export const oal: Format = {
  summary: 'object:a;b;c on each line',
  look: ({ statements }) =>
    (allMatch(statements, /^[^:;\t]*:/) && !allMatch(statements, /,/)) ||
    allMatch(statements, /^[^:;,\t]+: [^:;]*$/),
  read: ({ text }, reading) => read(text, reading),
};

function read(text: string, reading: Reading): RawContext {
  const lists = new NamedLists();
  const lines = filledLines(text, reading.limits).filter(
    (line) => !/^[#%]+(\s[^:]*)?$/.test(line.text),
  );
  // People also write `T1: bread, milk`.
  const tails = lines.map((line) => line.text.slice(line.text.indexOf(':') + 1).trim());
  const split = text.includes(';') ? undefined : findSplitter([...new Set(tails)], true);
  reading.seen.account =
    'Read as lists: each line is an object, with its attributes after the colon.';
  for (const [i, line] of lines.entries()) {
    const colon = line.text.indexOf(':');
    if (colon < 0)
      throw new ParseError('Expected "object:a;b;c", but there is no colon.', line.number);
    const object = line.text.slice(0, colon).trim();
    const attributes =
      split?.(tails[i]) ??
      tails[i]
        .split(';')
        .map((name) => name.trim())
        .filter(Boolean);
    if (object === '') lists.declare(attributes);
    else lists.addRow(object, attributes);
  }
  return lists.build();
}
