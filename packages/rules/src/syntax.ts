import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';

/** A quoted name, an arrow, a separator, or one other character. */
const TOKEN = /"((?:[^"]|"")*)"|(-+>|=+>|→)|([,{}])|(.)/gsu;

/** The premises and the conclusions that `text` spells. Braces around a side are passed over. */
export function parseSides(text: string): [string[], string[]] {
  const refuse = (cause: string): never => {
    throw new InputError(`${quote(text)} is not a rule: ${cause}. Write one as in: a, b -> c`);
  };
  if (typeof text !== 'string') refuse('it is not text');
  const sides: string[][] = [[]];
  let bare = '';
  let quoted: string | undefined;
  const endName = (): void => {
    if (quoted !== undefined && bare.trim() !== '') refuse('a quoted name runs into another');
    const name = quoted ?? (bare.trim() || undefined);
    if (name !== undefined) sides[sides.length - 1].push(name);
    [bare, quoted] = ['', undefined];
  };
  for (const [, inQuotes, arrow, separator, character] of text.matchAll(TOKEN)) {
    if (character === '"') refuse('a quote is not closed');
    if (inQuotes !== undefined && quoted !== undefined) refuse('a quoted name runs into another');
    if (arrow ?? separator) endName();
    if (arrow) sides.push([]);
    quoted = inQuotes?.replaceAll('""', '"') ?? quoted;
    bare += character ?? '';
  }
  endName();
  if (sides.length !== 2)
    refuse(sides.length < 2 ? 'it has no arrow' : 'it has more than one arrow');
  return sides as [string[], string[]];
}

/** The names in a list that is spelt as one side of a rule. */
export function parseNames(text: string): string[] {
  try {
    return parseSides(`${text} ->`)[0];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${quote(text)} is not a list of names. Part them by commas, and put one with an arrow or a comma in double quotes.`,
    );
  }
}
