// Colibri's format: `object: a b c;`, over any number of lines, with comments after `%` or `#`.
import { quote } from '@hassekit/set/internal';
import { checkLineCount, NamedLists } from '../lists.js';
import type { RawContext } from '../names.js';
import { ParseError } from '../parse-error.js';
import type { Format } from './format.js';

export const con: Format = {
  summary: "Colibri's: object: a b c;",
  look: ({ head, statements }) =>
    /^[^:;,|\n]*:[^:;,]*;\s*([%#].*)?$/m.test(head) &&
    !statements.some((line) => /;[^:%#]*\w[^:%#]*(;|$)|,/.test(line)),
  read({ text }, { limits }) {
    checkLineCount(text, limits);
    return read(text);
  },
};

function read(text: string): RawContext {
  const lists = new NamedLists();
  let line = 1;
  const statements = text.replace(/(^|[\s;])[%#].*/g, '$1').split(';');
  statements.forEach((statement, i) => {
    const start = line + statement.slice(0, statement.search(/\S|$/)).split('\n').length - 1;
    line += statement.split('\n').length - 1;
    if (statement.trim() === '') return;
    const [object, attributes, ...more] = statement.split(':');
    if (attributes === undefined || more.length > 0 || i === statements.length - 1) {
      const fault = attributes === undefined ? 'has no colon' : 'lacks its semicolon';
      throw new ParseError(
        `Expected "object: a b c;", but ${quote(statement.trim())} ${fault}.`,
        start,
      );
    }
    lists.addRow(object.trim(), attributes.split(/\s+/).filter(Boolean));
  });
  return lists.build();
}
