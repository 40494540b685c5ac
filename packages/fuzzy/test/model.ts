// Graded contexts by the definitions, on whole numbers out of a common denominator.
import { GradedContext, type Logic } from '@hassekit/fuzzy';
import fc from 'fast-check';

export const UNIT = 10;
export const numbers = (count: number) => Array.from({ length: count }, (_, i) => i);

/** Whether x ⊗ y ≤ z. */
export const FITS = {
  godel: (x, y, z) => Math.min(x, y) <= z,
  lukasiewicz: (x, y, z) => x + y - UNIT <= z,
  product: (x, y, z) => x * y <= z * UNIT,
};

export const tables = (values: number[], width = 3) =>
  fc.integer({ min: 0, max: width }).chain((m) =>
    fc.record({
      width: fc.constant(m),
      rows: fc.array(fc.array(fc.constantFrom(...values), { minLength: m, maxLength: m }), {
        maxLength: 4,
      }),
    }),
  );

export function modelOf({ rows, width }, logic: Logic) {
  const degrees = rows.map((row) => row.map((d) => d / UNIT));
  const context = new GradedContext(numbers(rows.length), numbers(width), degrees, { logic });
  const grades = context.chain.grades.map((grade) => Math.round(grade * UNIT));
  const implies = (x, y) => Math.max(...grades.filter((z) => FITS[logic](x, z, y)));
  const extent = (b) => rows.map((row) => Math.min(UNIT, ...row.map((d, m) => implies(b[m], d))));
  const intent = (a) =>
    numbers(width).map((m) => Math.min(UNIT, ...rows.map((row, g) => implies(a[g], row[m]))));
  const crispExtent = (b) => extent(b).map((d) => (d === UNIT ? UNIT : 0));
  const sets = numbers(width).reduce<number[][]>(
    (all) => all.flatMap((b) => grades.map((d) => [...b, d])),
    [[]],
  );
  return { context, implies, extent, intent, crispExtent, sets };
}

export const isWithin = (a: number[], b: number[]) => a.every((d, i) => d <= b[i]);
export const vectorOf = (set, size: number) =>
  numbers(size).map((i) => Math.round(UNIT * set.degreeOf(i)));
export const pairsOf = (vector: number[]) => vector.map((d, i) => [i, d / UNIT] as const);
