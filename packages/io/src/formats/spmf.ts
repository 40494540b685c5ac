// SPMF: FIMI with numbers for items. `@ITEM=1=tea` names one, and utilities may follow a colon.
import { quote } from '@hassekit/set/internal';
import type { RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { readItemLists } from './fimi.js';
import { allMatch, type Format, type Notice } from './format.js';
import { itemLines, type Named, namesOf } from './named.js';

const WITH_UTILITIES = /^\d+( \d+)*:-?[\d.]+:-?[\d.]+( -?[\d.]+)*(:\d+)?$/;

export const spmf: Format = {
  summary: 'FIMI with numbers for items, and lines that name them',
  look: ({ head, statements }) =>
    /^@(ITEM=|CONVERTED_FROM)/m.test(head) ||
    (allMatch(statements, WITH_UTILITIES) && statements.some((line) => line.includes(' '))),
  read: ({ text }, reading) => read(text, reading),
  write: (context, notice) => write(namesOf(context, 'spmf', { lacksObjects: true }), notice),
};

function read(text: string, reading: Reading): RawContext {
  const names = new Map(
    Array.from(text.matchAll(/^@ITEM=(\d+)=(.*)/gm), ([, item, name]) => [item, name.trim()]),
  );
  const utilities = /^([^#%@:\n]*):.*/gm;
  if (utilities.test(text))
    reading.notices.push('Left out the utilities, which follow the colons.');
  const lists = readItemLists(text.replace(utilities, '$1'), /^[#%@].*\n?/gm, reading);
  reading.seen.account = 'Read as SPMF: each line is an object, and each number one of its items.';
  const unnamed = names.size > 0 ? lists.attributes.find((item) => !names.has(item)) : undefined;
  if (unnamed !== undefined) reading.notices.push(`No line names the item ${quote(unnamed)}.`);
  return { ...lists, attributes: lists.attributes.map((item) => names.get(item) ?? item) };
}

function write(table: Named, notice: Notice): Iterable<string> {
  const numbers = table.attributes.map((_, i) => String(i + 1));
  const isLast = (row: number): boolean => row === table.objects.length - 1;
  const lines = itemLines(table, notice, isLast, (items) => `${items.join(' ')}\n`, numbers);
  return (function* (): Generator<string> {
    yield '@CONVERTED_FROM_TEXT\n';
    for (const [i, name] of table.attributes.entries()) yield `@ITEM=${numbers[i]}=${name}\n`;
    yield* lines;
  })();
}
