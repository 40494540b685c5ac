import { decimalOf } from '@hassekit/set/internal';

export type Point = readonly [x: number, y: number];

/**
 * Positive if `c` lies left of the line from `a` to `b`, and 0 if on it. Close calls are settled
 * exactly, on the numbers as they are written, so (0.1, 0.1), (0.2, 0.3) and (0.3, 0.5) are in line.
 */
export function side(a: Point, b: Point, c: Point): number {
  const all = [...a, ...b, ...c];
  const area = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  if (Math.abs(area) > 1e-13 * Math.max(...all.map(Math.abs)) ** 2) return area;
  const decimals = all.map(decimalOf);
  const least = Math.min(...decimals.map(({ exponent }) => exponent));
  const [ax, ay, bx, by, cx, cy] = decimals.map(
    ({ digits, exponent }) => digits * 10n ** BigInt(exponent - least),
  );
  return Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));
}

export function comparePoints(a: Point, b: Point): number {
  return a[0] - b[0] || a[1] - b[1];
}

/** The corners of the convex hull, anticlockwise, by Andrew's monotone chain (1979). O(n log n). */
export function corners(points: readonly Point[]): Point[] {
  const sorted = points
    .toSorted(comparePoints)
    .filter((p, i, all) => i === 0 || comparePoints(all[i - 1], p) < 0);
  if (sorted.length < 3) return sorted;
  return [sorted, sorted.toReversed()].flatMap((run) => {
    const chain: Point[] = [];
    for (const point of run) {
      while (chain.length > 1 && side(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  });
}
