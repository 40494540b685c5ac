// The JSON of other programs: conexp-clj, Python's `concepts`, FCApy and fcaR; arrays of records, and lists of items.
import { IndexLists, isPlainObject, quote } from '@hassekit/set/internal';
import { Grid } from '../grid/grid.js';
import { checkLimit } from '../limits.js';
import { NamedLists } from '../lists.js';
import { numberNames, type RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { AmbiguityError, ParseError } from '../parse-error.js';
import { listCell } from '../table/cell-lists.js';
import { arrayAt, type Fields, indexAt, isName, recordAt, refuse } from './shapes.js';

const nameOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);
const namesAt = (value: unknown, path: string): string[] => arrayAt(value, path).map(nameOf);

/** A context, or a grid of cells for an array of records and for a table of degrees. */
export function readForeignJson(value: unknown, reading: Reading): RawContext | Grid {
  if (Array.isArray(value))
    return isPlainObject(value[0]) && 'ObjNames' in value[0]
      ? fromFcaPy(value)
      : fromRecords(value, reading);
  const fields = recordAt(value, 'the document');
  if ([fields.type].flat()[0] === 'FormalContext') return fromFcaR(fields, reading);
  if ('properties' in fields && 'objects' in fields) return fromConcepts(fields);
  const inner = isPlainObject(fields.context) ? fields.context : fields;
  if (['incidence', 'adjacency-list', 'formal_context'].some((name) => name in inner))
    return fromConexp(inner);
  const values = Object.values(fields);
  const isNested = (list: unknown): list is unknown[] =>
    Array.isArray(list) && list.some((item) => typeof item === 'object' && item !== null);
  // The data of a web service often comes in a wrapper.
  const [wrapped, ...more] = values.filter(isNested);
  if (wrapped && more.length === 0 && values.filter(Array.isArray).length === 1)
    return fromRecords(wrapped, reading);
  if (!wrapped && values.length > 0 && values.every(Array.isArray))
    return fromLists(fields as Record<string, unknown[]>, reading);
  throw new ParseError(
    `This JSON is in no known layout. Its fields are ${quote(Object.keys(fields))}.`,
  );
}

function fromConexp(fields: Fields): RawContext {
  const lists = new NamedLists();
  lists.declare(namesAt(fields.attributes ?? [], 'attributes'));
  for (const object of namesAt(fields.objects ?? [], 'objects')) lists.addRow(object, []);
  const entries = arrayAt(
    fields.incidence ?? fields['adjacency-list'] ?? fields.formal_context,
    'the incidence',
  );
  entries.forEach((entry, i) => {
    if (Array.isArray(entry) && entry.length === 2)
      return lists.extendRow(nameOf(entry[0]), [nameOf(entry[1])]);
    const { object, attributes } = recordAt(entry, `entry ${i}`);
    if (object === undefined) refuse(`entry ${i}`, 'a record with an object', entry);
    lists.extendRow(nameOf(object), namesAt(attributes, `the attributes of entry ${i}`));
  });
  return lists.build();
}

function byIndices(objects: string[], attributes: string[], rows: unknown[]): RawContext {
  if (rows.length !== objects.length)
    refuse('the number of rows', String(objects.length), rows.length);
  const lists = rows.map((given, g) => {
    const row = arrayAt(given, `row ${g}`);
    if (!row.some((cell) => typeof cell === 'boolean'))
      return row.map((m) => indexAt(m, attributes.length, `an item of row ${g}`));
    if (row.length !== attributes.length || row.some((cell) => typeof cell !== 'boolean'))
      refuse(`row ${g}`, `${attributes.length} booleans`, row);
    return [...row.keys()].filter((m) => row[m]);
  });
  return { objects, attributes, rows: IndexLists.from(lists) };
}

function fromConcepts(fields: Fields): RawContext {
  return byIndices(
    namesAt(fields.objects, 'objects'),
    namesAt(fields.properties, 'properties'),
    arrayAt(fields.context ?? fields.bools, 'context'),
  );
}

function fromFcaPy([head, body]: unknown[]): RawContext {
  const { ObjNames, Params } = recordAt(head, 'the first item');
  const rows = arrayAt(recordAt(body, 'the second item').Data, 'Data').map(
    (row) => recordAt(row, 'an item of Data').Inds,
  );
  return byIndices(
    namesAt(ObjNames, 'ObjNames'),
    namesAt(recordAt(Params, 'Params').AttrNames, 'AttrNames'),
    rows,
  );
}

function fromFcaR(fields: Fields, { limits }: Reading): RawContext | Grid {
  // R writes an array of one item as the item.
  const list = (value: unknown): unknown[] =>
    Array.isArray(value) ? value : value === undefined || value === null ? [] : [value];
  const [objects, attributes] = [fields.objects, fields.attributes].map((names) =>
    list(names).map(nameOf),
  );
  const matrix = recordAt(fields.I, 'I');
  const [indices, columns, values] = [matrix.indices, matrix.columns, matrix.values].map(list);
  if (columns.length !== indices.length || values.length !== indices.length)
    refuse('I', 'three arrays of one length', matrix);
  const cells = values.map((degree, i) => {
    if (typeof degree !== 'number') refuse(`I.values[${i}]`, 'a number', degree);
    return {
      g: indexAt(columns[i], objects.length, `I.columns[${i}]`),
      m: indexAt(indices[i], attributes.length, `I.indices[${i}]`),
      degree,
    };
  });
  if (cells.every(({ degree }) => degree === 0 || degree === 1)) {
    const rows = objects.map((): number[] => []);
    for (const { g, m, degree } of cells) if (degree === 1) rows[g].push(m);
    return { objects, attributes, rows: IndexLists.from(rows) };
  }
  checkLimit(limits, 'cells', objects.length * attributes.length);
  const rows = objects.map((name) => [name, ...attributes.map(() => '0')]);
  for (const { g, m, degree } of cells) rows[g][m + 1] = String(degree);
  return gridOf([['', ...attributes], ...rows]);
}

/** A row's place in the array stands for its line. */
function gridOf(rows: readonly string[][]): Grid {
  return new Grid(() => rows.map((cells, line) => ({ cells, line, isKept: cells.length > 0 })));
}

function basketsOf(names: readonly string[], baskets: readonly unknown[][]): RawContext {
  const lists = new NamedLists();
  names.forEach((name, i) =>
    lists.addRow(name, baskets[i].filter((item) => item !== null).map(nameOf)),
  );
  return lists.build();
}

/** Each key has a list: of an object's attributes, or, if all are of one length, perhaps of a column's cells. */
function fromLists(fields: Record<string, unknown[]>, reading: Reading): RawContext | Grid {
  const lists = Object.values(fields);
  const isEven =
    lists.length > 1 &&
    lists[0].length > 1 &&
    lists.every(({ length }) => length === lists[0].length);
  const hasCells = lists.some((list) => new Set(list).size < list.length || !list.every(isName));
  const isShared = new Set(lists.flat()).size < lists.flat().length;
  reading.seen.hasUsedHeader = true;
  if (isEven && !hasCells && !isShared && reading.header === undefined)
    throw new AmbiguityError([
      { meaning: 'objects, each with the list of its attributes', flags: ['--no-header'] },
      { meaning: 'columns, each with the list of its cells', flags: ['--header'] },
    ]);
  if (reading.header ?? (isEven && hasCells)) {
    const height = Math.max(...lists.map(({ length }) => length));
    const records = Array.from({ length: height }, (_, row) =>
      Object.fromEntries(Object.entries(fields).map(([name, list]) => [name, list[row]])),
    );
    return fromRecords(records, reading);
  }
  reading.seen.account = 'Read as lists: each key is an object, and its list holds its attributes.';
  return basketsOf(Object.keys(fields), lists);
}

export function fromRecords(items: unknown[], reading: Reading): RawContext | Grid {
  // Lists of numbers are baskets too, unless a repeat betrays a matrix.
  const isBasket = (item: unknown): item is unknown[] =>
    Array.isArray(item) &&
    (item.every((name) => typeof name === 'string') ||
      (item.every(isName) &&
        new Set(item).size === item.length &&
        !item.some((name) => typeof name === 'number' && name % 1 !== 0)));
  if (items.length > 0 && items.every(isBasket)) {
    reading.seen.account = 'Read as baskets: each list is an object, and holds its items.';
    return basketsOf(numberNames(items.length), items);
  }
  const records = items.map((item, i) => recordAt(item, `item ${i}`));
  const headings = [...new Set(records.flatMap((record) => Object.keys(record)))];
  checkLimit(reading.limits, 'cells', records.length * headings.length);
  const hasLists = headings.map((heading) =>
    records.some((record) => Array.isArray(record[heading]) || record[heading] instanceof Set),
  );
  const cell = (record: Fields, heading: string, place: number): string => {
    const value = Object.hasOwn(record, heading) ? (record[heading] ?? '') : '';
    const parts = [value instanceof Set ? [...value] : value]
      .flat()
      .filter((part) => part !== null)
      .map((part) => (part instanceof Date ? (part.toJSON() ?? '') : part));
    if (parts.some((part) => typeof part === 'object'))
      refuse(`the field ${quote(heading)}`, 'text, a number, a boolean or a list of those', value);
    return hasLists[place] ? listCell(parts.map(String)) : String(parts[0]).trim();
  };
  return gridOf([
    headings,
    ...records.map((record) => headings.map((heading, i) => cell(record, heading, i))),
  ]);
}
