import { mix } from '@hassekit/set/internal';
// Formal Concept Analysis by brute force, straight from the definitions.
import { FormalContext } from '@hassekit/concepts';
import fc from 'fast-check';

/** A cross table: the attributes 0 to width - 1 of each object. */
export interface Table {
  rows: number[][];
  width: number;
}

export const upTo = (size: number) => Array.from({ length: size }, (_, i) => i);
export const isWithin = (a: number[], b: number[]) => a.every((x) => b.includes(x));
export const keyOf = (items: Iterable<unknown>) => [...items].join(' ');
export const subsets = <T>(items: T[]) =>
  items.reduce<T[][]>((all, x) => [...all, ...all.map((some) => [...some, x])], [[]]);

/** Tables of any density, up to the given size, with empty ones among them. */
export const tables = (objects = 8, attributes = 7, leastAttributes = 0) =>
  fc
    .tuple(
      fc.nat(objects),
      fc.integer({ min: leastAttributes, max: attributes }),
      fc.integer({ min: 1, max: 9 }),
    )
    .chain(([height, width, tenths]) =>
      fc
        .array(fc.array(fc.noBias(fc.nat(9)), { minLength: width, maxLength: width }), {
          minLength: height,
          maxLength: height,
        })
        .map((cells): Table => ({
          width,
          rows: cells.map((row) => upTo(width).filter((m) => row[m] < tenths)),
        })),
    );

export const contextFrom = ({ rows, width }: Table) =>
  FormalContext.fromObjects(rows.entries(), upTo(width));

export const extentOf = ({ rows }: Table, attributes: number[]) =>
  upTo(rows.length).filter((g) => isWithin(attributes, rows[g]));
export const intentOf = ({ rows, width }: Table, objects: number[]) =>
  upTo(width).filter((m) => objects.every((g) => rows[g].includes(m)));
export const closureOf = (table: Table, attributes: number[]) =>
  intentOf(table, extentOf(table, attributes));

/** The intents are all attributes, and every intersection of rows. */
export function allConcepts(table: Table, minSupport = 0) {
  const intents = new Map([[keyOf(upTo(table.width)), upTo(table.width)]]);
  for (const row of table.rows) {
    for (const intent of [...intents.values()]) {
      const common = intent.filter((m) => row.includes(m));
      intents.set(keyOf(common), common);
    }
  }
  return [...intents.values()]
    .map((intent) => ({ extent: extentOf(table, intent), intent }))
    .filter(({ extent }) => extent.length >= minSupport);
}

export const conceptKey = (c: { extent: Iterable<unknown>; intent: Iterable<unknown> }) =>
  `${keyOf(c.extent)}|${keyOf(c.intent)}`;

/** The pairs [lower, upper] with nothing strictly between them. */
export function coverPairs<T>(items: T[], leq: (a: T, b: T) => boolean) {
  return items.flatMap((lower) => {
    const above = items.filter((x) => x !== lower && leq(lower, x));
    return above
      .filter((x) => !above.some((y) => y !== x && leq(y, x)))
      .map((upper) => [lower, upper]);
  });
}

/** A set that is not closed, and includes the closure of each smaller one of its kind. */
export function pseudoIntents(table: Table) {
  const found: number[][] = [];
  for (const set of subsets(upTo(table.width))) {
    const respects = (p: number[]) => !isWithin(p, set) || isWithin(closureOf(table, p), set);
    if (closureOf(table, set).length > set.length && found.every(respects)) found.push(set);
  }
  return found;
}

/** A seeded stream of numbers from 0 up to 1. */
export function randomFrom(seed: number) {
  let state = 1_000_003 * (seed + 1);
  return () => (mix(state++) >>> 0) / 2 ** 32;
}
