// The fields that several kinds of document share, each written and read.
import type { FormalContext } from '@hassekit/concepts';
import { contextOf, INCIDENCE } from '@hassekit/concepts/internal';
import type { Hasse } from '@hassekit/poset/internal';
import type { Rule, RuleMeasureName } from '@hassekit/rules';
import { ruleFields, storedRule } from '@hassekit/rules/internal';
import { FiniteUniverse, InputError } from '@hassekit/set';
import { firstRepeat, IndexLists, isPlainObject, isPoint, quote } from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';
import { Streamed } from './document.js';
import { arrayAt, type Fields, indicesAt, isName, pointAt, recordsAt, refuse } from './shapes.js';

/** The place of each node of a diagram, in the order in which the poset iterates. */
export type Positions = readonly (readonly [x: number, y: number])[];

/** Returns `value`, or throws unless JSON gives it back as it is. */
export function storable<T>(value: T, depth = 0): T {
  const parts = Array.isArray(value)
    ? [...value]
    : isPlainObject(value)
      ? Object.values(value)
      : undefined;
  const isPrimitive =
    value === null ||
    typeof value === 'string' ||
    typeof value === 'boolean' ||
    Number.isFinite(value);
  if (depth > 50 || !(parts ?? isPrimitive)) {
    throw new InputError(
      `JSON cannot hold ${quote(value)} without loss. Use text, numbers, booleans, arrays and records.`,
    );
  }
  for (const part of parts ?? []) storable(part, depth + 1);
  return value;
}

/** A name as it is stored: text or a number. A predicate is stored as its text. */
export function storedName(name: unknown): string | number {
  const value = (name as { toJSON?(): unknown } | undefined)?.toJSON?.() ?? name;
  if (typeof value === 'string' || Number.isFinite(value)) return value as string | number;
  throw new InputError(`Only text and numbers can be stored as names, not ${quote(name)}.`);
}

/** The names as they are stored. Two things that would be stored alike are refused. */
export function storedNames(items: Iterable<unknown>): (string | number)[] {
  const given = [...items];
  const names = given.map(storedName);
  if (names.every((name, i) => name === given[i])) return names;
  const repeated = names[firstRepeat(names)];
  if (repeated === undefined) return names;
  throw new InputError(
    `JSON cannot hold the name ${quote(repeated)}, which stands for two things.`,
  );
}

export function nameAt(value: unknown, path: string): string {
  return isName(value) ? (value as string) : refuse(path, 'text or a number', value);
}

export function readNames(value: unknown, path: string): FiniteUniverse<string> {
  const names = arrayAt(value, path);
  const stray = names.findIndex((name) => !isName(name));
  if (stray >= 0) refuse(`${path}[${stray}]`, 'text or a number', names[stray]);
  const universe = new FiniteUniverse(names as string[]);
  const repeated = names[firstRepeat(names, universe)];
  if (repeated !== undefined)
    throw new ParseError(`In the JSON, ${path} holds ${quote(repeated)} twice.`);
  return universe;
}

export function contextFields<G, M>(context: FormalContext<G, M>): Fields {
  return {
    objects: storedNames(context.objects),
    attributes: storedNames(context.attributes),
    rows: Streamed.of(context[INCIDENCE].rows, (row) => `[${row.join(',')}]`),
  };
}

export function readContextFields(fields: Fields): FormalContext {
  const [domain, coDomain] = [
    readNames(fields.objects, 'objects'),
    readNames(fields.attributes, 'attributes'),
  ];
  const rows = arrayAt(fields.rows, 'rows').map((row, i) =>
    indicesAt(row, coDomain.size, `rows[${i}]`),
  );
  if (rows.length !== domain.size)
    refuse('the number of rows', `that of the objects, ${domain.size}`, rows.length);
  return contextOf({ domain, coDomain, rows: IndexLists.from(rows) });
}

export function coverField({ size, down }: Hasse): Streamed {
  function* covers(): Generator<string> {
    for (let upper = 0; upper < size; upper++)
      for (const lower of down.at(upper)) yield `[${lower},${upper}]`;
  }
  return new Streamed(covers());
}

export function layoutField(positions: Positions | undefined, size: number): Streamed | undefined {
  if (positions === undefined) return undefined;
  if (positions.length === size && positions.every(isPoint))
    return Streamed.of(positions.map(([x, y]) => [x, y]));
  throw new InputError(`A layout must have one [x, y] for each of the ${size} elements.`);
}

/** The stored positions, if there are any. `order` gives the stored number of each element. */
export function readLayout(
  value: unknown,
  order: Iterable<number> & { length: number },
): Positions | undefined {
  if (value === undefined) return undefined;
  const points = arrayAt(value, 'layout');
  if (points.length !== order.length)
    refuse('the length of layout', String(order.length), points.length);
  return Array.from(order, (i) => pointAt(points[i], `layout[${i}]`));
}

export function ruleField<M>(
  rules: Iterable<Rule<M>>,
  measures: readonly RuleMeasureName[] = [],
): Streamed {
  return Streamed.of(rules, (rule) =>
    JSON.stringify(measures.length > 0 ? ruleFields(rule, measures) : rule),
  );
}

export function readRuleField(
  value: unknown,
  attributes: FiniteUniverse<string>,
  path: string,
): Rule[] {
  return recordsAt(value, path).map(({ premises, conclusions, ...measures }, i) => {
    const [left, right] = [premises, conclusions].map(
      (side) => arrayAt(side, `a side of ${path}[${i}]`) as string[],
    );
    const stray = [...left, ...right].filter((name) => !attributes.has(name));
    if (stray.length > 0) refuse(`each name in ${path}[${i}]`, 'one of the attributes', stray[0]);
    return storedRule(left, right, measures);
  });
}
