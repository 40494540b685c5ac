// The JSON of other programs: conexp-clj, Python's `concepts`, FCApy and fcaR, and arrays of records.
import { IndexLists, isPlainObject, quote } from '@hassekit/set/internal';
import { arrayAt, indexAt, recordAt, refuse } from '../json/shapes.js';
import { checkLimit } from '../limits.js';
import { NamedLists } from '../lists.js';
import { numberNames, type RawContext } from '../names.js';
import type { Reading } from '../options.js';
import { ParseError } from '../parse-error.js';
import type { GridRow } from '../table/grid.js';

type Fields = Record<string, unknown>;

const nameOf = (value: unknown): string =>
  typeof value === 'string' ? value : JSON.stringify(value);
const namesAt = (value: unknown, path: string): string[] => arrayAt(value, path).map(nameOf);

/** A context, or a grid of cells for an array of records and for a table of degrees. */
export function readForeignJson(value: unknown, reading: Reading): RawContext | GridRow[] {
  if (Array.isArray(value))
    return isPlainObject(value[0]) && 'ObjNames' in value[0]
      ? fromFcaPy(value)
      : fromRecords(value, reading);
  const fields = recordAt(value, 'the document');
  if (String(fields.type) === 'FormalContext') return fromFcaR(fields, reading);
  if ('properties' in fields) return fromConcepts(fields);
  const inner = isPlainObject(fields.context) ? fields.context : fields;
  if (['incidence', 'adjacency-list', 'formal_context'].some((name) => name in inner))
    return fromConexp(inner);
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

function fromFcaR(fields: Fields, { limits }: Reading): RawContext | GridRow[] {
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
  return [['', ...attributes], ...rows].map((row, line) => ({ cells: row, line }));
}

function fromRecords(items: unknown[], { limits }: Reading): RawContext | GridRow[] {
  if (
    items.length > 0 &&
    items.every((item) => Array.isArray(item) && item.every((name) => typeof name === 'string'))
  ) {
    const lists = new NamedLists();
    numberNames(items.length).forEach((name, i) => lists.addRow(name, items[i] as string[]));
    return lists.build();
  }
  const records = items.map((item, i) => recordAt(item, `item ${i}`));
  const headings = [...new Set(records.flatMap((record) => Object.keys(record)))];
  checkLimit(limits, 'cells', records.length * headings.length);
  const cell = (record: Fields, heading: string): string => {
    const value = Object.hasOwn(record, heading) ? (record[heading] ?? '') : '';
    return typeof value === 'object'
      ? refuse(`the field ${quote(heading)}`, 'text, a number or a boolean', value)
      : String(value);
  };
  return [
    headings,
    ...records.map((record) => headings.map((heading) => cell(record, heading))),
  ].map((cells, line) => ({ cells, line }));
}
