// FIMI: one object a line, its items apart by spaces.
import { counted, type IndexLists, positionsIn, quote, range } from '@hassekit/set/internal';
import { checkLineCount } from '../lists.js';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { Format, Notice } from './format.js';
import { scanWords } from './words.js';
import { itemLines, type Named, namesOf } from './named.js';

export const fimi: Format = {
  summary: 'one object a line, its items apart by spaces',
  extensions: ['dat'],
  look: () => true,
  read({ text }, reading) {
    // Among numbers, any line that starts with a marker is a comment. Among words, it may be a #tag.
    const areNumbers =
      /^\d/m.test(text) && !/^(?![#%@])[\d \t]*[^\d\s]/m.test(text.slice(0, 1 << 16));
    return readItemLists(text, areNumbers ? /^[#%@].*\n?/gm : /^(#+|%+)([ \t].*)?$\n?/gm, reading);
  },
  write: (context, notice) =>
    write(namesOf(context, 'fimi', { lacksSpaces: true, lacksObjects: true }), notice),
};

/** `input` less its `comments`, and less the blank lines that set those off from the first object. */
function withoutComments(input: string, comments: RegExp, { notices }: Reading): string {
  if (!['#', '%', '@'].some((marker) => input.includes(marker))) return input;
  const count = input.match(comments)?.filter((line) => line[0] !== '@').length ?? 0;
  if (count > 0) notices.push(`Skipped ${counted(count, 'comment line')}.`);
  const text = input.replace(comments, '');
  return count > 0 && input.search(comments) === 0 ? text.replace(/^\s*\n/, '') : text;
}

const LEAST_IDS = 5;

/** Takes off ids such as `T1`, `T2`, … if each line starts with its own, and no item looks like one. */
function withoutIds(text: string): { text: string; ids?: string[] } {
  const stem = /^([A-Za-z_]+)\d+[ \t]/.exec(text)?.[1];
  if (stem === undefined || new RegExp(`[ \\t]${stem}\\d+(\\s|$)`).test(text)) return { text };
  const lines = text.split('\n');
  const ids = lines.map((line) => new RegExp(`^${stem}\\d+(?=\\s|$)`).exec(line)?.[0] ?? '');
  if (ids.length < LEAST_IDS || ids.includes('') || new Set(ids).size < ids.length) return { text };
  return { text: `${lines.map((line, i) => line.slice(ids[i].length)).join('\n')}\n`, ids };
}

export function readItemLists(input: string, comments: RegExp, reading: Reading): RawContext {
  const body = withoutComments(input, comments, reading).trimEnd();
  // The format has no ids, so where it is named, every word is an item.
  const { text, ids } = reading.format === 'fimi' ? { text: body } : withoutIds(body);
  if (ids)
    reading.notices.push(
      `The first word of each line, such as ${quote(ids[0])}, names its object. If it is an item, use --from fimi.`,
    );
  checkLineCount(text, reading.limits);
  const { names, lines } = scanWords(text);
  const order = range(names.length);
  if (names.every((name) => /^\d+$/.test(name))) {
    const values = names.map(Number);
    order.sort((a, b) => values[a] - values[b] || a - b);
  } else if (reading.format === undefined) {
    reading.seen.account = 'Read as FIMI: each line is an object, and each word one of its items.';
  }
  const rows = lines.rename(positionsIn(order));
  checkLines(text, lines, rows, reading);
  return {
    objects: ids,
    attributes: Array.from(order, (item) => names[item]),
    rows,
  };
}

/** Tells of the `lines` that are empty, or longer than their `rows` because an item repeats. */
function checkLines(text: string, lines: IndexLists, rows: IndexLists, reading: Reading): void {
  let emptyLines = 0;
  let repeats = 0;
  for (let line = 0; line < lines.count; line++) {
    if (lines.lengthOf(line) === 0) emptyLines++;
    if (lines.lengthOf(line) === rows.lengthOf(line)) continue;
    if (repeats++ === 0 && reading.format === undefined && isEven(text)) {
      throw new ParseError(
        `An item repeats in ${quote(text.split('\n', line + 1)[line])}, so this looks like a matrix, not ` +
          'like lists of items. Use --delimiter " " to read a matrix, or --from fimi to read lists.',
        line + 1,
      );
    }
  }
  if (repeats > 0)
    reading.notices.push(`Items repeat in ${counted(repeats, 'line')}, and count once.`);
  if (emptyLines > 0)
    reading.notices.push(`${counted(emptyLines, 'empty line')}: each is an object with no items.`);
}

/** Whether the first lines have as many words as each other, but for a header's missing corner. */
function isEven(text: string): boolean {
  const lengths = text
    .split('\n', 50)
    .filter((line) => line.trim())
    .map((line) => line.trim().split(/\s+/).length);
  return new Set(lengths.slice(lengths.length > 2 ? 1 : 0)).size === 1;
}

function write(table: Named, notice: Notice): Iterable<string> {
  const { objects, attributes } = table;
  const hasNumbers = attributes.some((name) => /^\d+$/.test(name));
  if (!attributes.every((name) => /^\d+$/.test(name)))
    notice('Most miners need numbers for items. The format spmf has numbers, with their names.');
  // A space keeps a line from being read as a comment.
  const comment = hasNumbers ? /^(?=[#%@])/ : /^(?=(#+|%+)( |$))/;
  const line = (items: string[]): string => `${items.join(' ').replace(comment, ' ')}\n`;
  return itemLines(table, notice, (row) => row === objects.length - 1, line);
}
