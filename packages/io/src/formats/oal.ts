// Object-attribute lists: `object:a;b;c` on each line. A line with no object only declares attributes.
import { linesOf, NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import { ParseError } from '../parse-error.js';

export function readOal(text: string): RawContext {
  const lists = new NamedLists();
  for (const line of linesOf(text).filter(({ text }) => text !== '')) {
    const colon = line.text.indexOf(':');
    if (colon < 0)
      throw new ParseError('Expected "object:a;b;c", but there is no colon.', line.number);
    const object = line.text.slice(0, colon).trim();
    const attributes = line.text
      .slice(colon + 1)
      .split(';')
      .map((name) => name.trim())
      .filter(Boolean);
    if (object === '') lists.declare(attributes);
    else lists.addRow(object, attributes);
  }
  return lists.build();
}
