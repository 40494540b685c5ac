import type { InputFormat, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';

/** Starts of files that no reader takes, and that would pass for lists of words. */
const FOREIGN: readonly [pattern: RegExp, kind: string][] = [
  [/^<[?!a-z]/i, 'XML or HTML'],
  [/^(\{\s*["}]|\[\s*[[{"\]])/, 'JSON'],
  [/^\[Lattice\]/i, "Galicia's format"],
  [/^[^,;\t|\n]*(->|=>|→)[^,;\t|\n]*$/m, 'a list of rules'],
  [/^[^,;\t|\n]*:[^,\t|\n]*$/m, 'lines of "object: attributes"'],
];

/** The format of `text`, from its content. */
export function detectFormat(text: string, options: ReadOptions): InputFormat {
  const head = text.trimStart().slice(0, 1 << 16);
  if (head === '') throw new ParseError('The file is empty.');
  if (options.delimiter !== undefined) return 'csv';
  if (/^B[ \t]*\n/i.test(head)) return 'cxt';

  const lines = head.split('\n', 50).filter((line) => line.trim() !== '');
  const isTable = lines.some((line) => /[,;|]|\t(?!\s*$)/.test(line));
  const [pattern, kind] = FOREIGN.find(([start]) => start.test(head)) ?? [];
  if (pattern && (!isTable || !pattern.multiline)) {
    throw new ParseError(
      `This looks like ${kind}, not like a cxt, csv or fimi file. If it is one, say so with --from.`,
    );
  }
  return isTable && !lines.every(isItemList) ? 'csv' : 'fimi';
}

/** Whether a line is distinct numbers, as in a FIMI file that has tabs for spaces. */
function isItemList(line: string): boolean {
  const items = line.trimEnd().split(/[ \t]/);
  return items.every((item) => /^\d+$/.test(item)) && new Set(items).size === items.length;
}
