// `a -> b` or `a < b` on each line. A line may go on as a chain, and a side may list several names.
import { filledLines } from '../lists.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { NamedOrder } from './named-order.js';

const SIGNS = [/\s*(?:-+>|=>|→)\s*/, /\s*(?:<-+|←)\s*/, /\s*(?:<=?|≤)\s*/, /\s+>=?\s+/];
const SPACED_SIGN = /\s(-+>|=>|→|<-+|←|[<>]=?|≤)\s+(?![\s\d]|[-+.$€£]\d)/;
const DESCENDING = [SIGNS[1], SIGNS[3]];
const isComment = (line: string): boolean => /^(#+|%+|\/\/)(\s|$)/.test(line);

/** The sign between the names, if most lines of `text` have the same one. */
export function findSign(text: string): RegExp | undefined {
  const lines = text
    .slice(0, 1 << 16)
    .split('\n')
    .filter((line) => line.trim() && !isComment(line));
  // Brackets within a name, as in `List<T>`, are no sign.
  const bare = lines.map((line) => line.replace(/"[^"]*"|(?<=\w)<[\w?]+>/g, '_'));
  return SIGNS.find(
    (sign) =>
      bare.some((line) => sign.test(line)) &&
      bare.every((line) => sign.test(line) || !/[,;\t|]/.test(line)) &&
      // In a delimited file a sign is part of some name, and no sign stands in most lines.
      (2 * bare.filter((line) => sign.test(line)).length > bare.length ||
        !/[,;\t|]/.test(bare.join(''))),
  );
}

export function readArrows(text: string, sign: RegExp, reading: Reading): NamedOrder {
  const order: NamedOrder = { elements: [], pairs: [] };
  const isDescending = DESCENDING.includes(sign);
  const lines = filledLines(text, reading.limits).filter((line) => !isComment(line.text));
  const hasHeader = reading.header ?? /^lower\W+upper$/i.test(lines[0]?.text ?? '');
  const addChain = (sides: string[][], number: number): void => {
    if (sides.slice(0, -1).some(({ length }) => length === 0))
      throw new ParseError('A name is missing before the sign.', number);
    sides.forEach((names, i) => {
      order.elements.push(...names);
      for (const before of sides[i - 1] ?? [])
        for (const name of names) order.pairs.push(isDescending ? [name, before] : [before, name]);
    });
  };
  for (const { text: line, number } of lines.slice(hasHeader ? 1 : 0)) {
    const quoted: string[] = [];
    const bare = line
      .replace(/"([^"]*)"/g, (_, name: string) => `"${quoted.push(name) - 1}"`)
      .replace(/\s(#|\/\/)\s.*/, '');
    const namesOf = (side: string): string[] =>
      side
        .split(',')
        .map((name) => name.trim().replace(/"(\d+)"/g, (_, i: string) => quoted[Number(i)]))
        .filter(Boolean);
    for (const statement of bare.split(';')) {
      const sides = statement.split(sign);
      // Beside the sign, a name may hold another, as `List<T>` and `age < 18` do.
      const others = sides.length === 1 ? SIGNS : [SPACED_SIGN];
      const hasOtherSign = sides.some((side) => others.some((other) => other.test(side)));
      if (hasOtherSign || /<[-=]+>|↔/.test(statement))
        throw new ParseError(
          'This line has another sign than the rest. Use one sign, and put a name that holds one in quotes.',
          number,
        );
      addChain(sides.map(namesOf), number);
    }
  }
  if (SIGNS.indexOf(sign) < 2)
    reading.seen.account = 'Read as arrows: each points from the lower element to the upper.';
  return order;
}
