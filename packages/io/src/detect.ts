import type { InputFormat, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';

/** The line under the header of a Markdown table. */
export const MARKDOWN_RULE = /^(?=.*\|)(?=.*-)[\s|:-]+$/;

const isComment = (line: string): boolean => /^[%#]/.test(line);

/** The format of `text`, from its content. For `csv`, the cells may yet show pairs or baskets. */
export function detectFormat(text: string, options: ReadOptions): InputFormat {
  const head = text.slice(Math.max(0, text.search(/\S/))).slice(0, 1 << 16);
  if (head.trim() === '') throw new ParseError('The file is empty.');
  if (options.delimiter !== undefined) return 'csv';
  if (/^B[ \t]*\n/i.test(head) && /^\s*\d+\s*$/m.test(head)) return 'cxt';
  if (/^<[?!a-z]/i.test(head)) return 'cex';
  if (/^\[Lattice\]/i.test(head)) return 'slf';
  if (/^((\/\/|#).*\n\s*)*(\{\s*["}]|\[\s*[[{"\]])/.test(head)) return 'json';

  const all = head.split('\n', 200).map((line) => line.trimEnd());
  const whole =
    all.length > 1 && head.length === 1 << 16 && all.length < 200 ? all.slice(0, -1) : all;
  const lines = whole.filter(Boolean).map((line) => line.replace(/"[^"]*"/g, '_'));
  const statements = lines.filter((line) => !isComment(line));
  const every = (pattern: RegExp, among = statements): boolean =>
    among.length > 0 && among.every((line) => pattern.test(line));

  if (
    every(/->|=>|→/, statements.length > 1 ? statements.slice(1) : statements) &&
    !/^[,;\t]/.test(head)
  )
    return 'implications';
  if (lines.some((line) => MARKDOWN_RULE.test(line) && line.includes('---')) || every(/\|.*\|$/))
    return 'table';
  if (
    /^[^:;,|\n]*:[^:;,]*;\s*([%#].*)?$/m.test(head) &&
    !statements.some((line) => /;[^:%#]*\w[^:%#]*(;|$)|,/.test(line))
  )
    return 'con';
  if (every(/^[^:;\t]*:/) && !every(/,/)) return 'oal';
  const isTable = lines.some((line) => /[,;|\t]/.test(line));
  return isTable && !lines.every(isItemList) ? 'csv' : 'fimi';
}

/** Whether a line is distinct numbers, as in a FIMI file that has tabs for spaces. */
function isItemList(line: string): boolean {
  const items = line.split(/[ \t]/);
  return items.every((item) => /^\d+$/.test(item)) && new Set(items).size === items.length;
}
