// The formats that hold only each object's items.
import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { someOf } from '../names.js';
import type { Named } from './named.js';
import { delimitedLine } from './tables.js';

type Notice = (text: string) => void;

/** `isLost` tells the rows whose empty line a reader would take for no object. */
function itemLists(
  { objects, attributes, rows }: Named,
  notice: Notice,
  isLost: (row: number) => boolean,
  line: (items: string[]) => string,
): Iterable<string> {
  const empty = objects.find((_, row) => rows.lengthOf(row) === 0 && isLost(row));
  if (empty !== undefined)
    throw new InputError(
      `This format would lose ${quote(empty)}, which has no attributes. Use cxt or json.`,
    );
  if (objects.some((name, i) => name !== String(i + 1)))
    notice('This format has no names for objects, so they are left out.');
  const counts = rows.frequencies(attributes.length);
  const unused = attributes.filter((_, attribute) => counts[attribute] === 0);
  if (unused.length > 0)
    notice(
      `This format leaves out the attributes that no object has: ${someOf(unused.map(quote))}.`,
    );
  return (function* (): Generator<string> {
    for (const row of rows) yield line(Array.from(row, (attribute) => attributes[attribute]));
  })();
}

export function writeFimi(table: Named, notice: Notice): Iterable<string> {
  return itemLists(
    table,
    notice,
    (row) => row === table.objects.length - 1,
    (items) => `${items.join(' ')}\n`,
  );
}

export function writeBaskets(table: Named, notice: Notice): Iterable<string> {
  return itemLists(
    table,
    notice,
    () => true,
    (items) => delimitedLine(items, ','),
  );
}
