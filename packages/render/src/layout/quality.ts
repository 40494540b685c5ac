// Measures of a finished drawing.
import { distanceToSegment, type Point } from './geometry.js';

export type Edge = readonly [lower: number, upper: number];

export type Segment = readonly [Point, Point];

const side = (a: Point, b: Point, c: Point): number =>
  Math.sign((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));

/** Whether two segments meet in a point that is an end of neither. */
export const cross = (p: Segment, q: Segment): boolean =>
  side(p[0], p[1], q[0]) * side(p[0], p[1], q[1]) < 0 &&
  side(q[0], q[1], p[0]) * side(q[0], q[1], p[1]) < 0;

export function crossingCount(points: readonly Point[], edges: readonly Edge[]): number {
  const segments = edges.map(([lower, upper]): Segment => [points[lower], points[upper]]);
  let count = 0;
  for (let i = 0; i < edges.length; i++)
    for (let j = 0; j < i; j++) if (cross(segments[i], segments[j])) count++;
  return count;
}

/** The number of directions, where those within a degree of a group's first count as one. */
export function slopeCount(points: readonly Point[], edges: readonly Edge[]): number {
  const degrees = edges.map(([lower, upper]) => {
    const [dx, dy] = [0, 1].map((axis) => points[lower][axis] - points[upper][axis]);
    return (180 / Math.PI) * Math.atan2(dy, dx);
  });
  let [count, first] = [0, -Infinity];
  for (const degree of degrees.sort((a, b) => a - b))
    if (degree - first > 1) [count, first] = [count + 1, degree];
  return count;
}

/** The least distance from a node to an edge that does not end in it, or half that to another node. */
export function clearanceOf(points: readonly Point[], edges: readonly Edge[]): number {
  let least = Infinity;
  points.forEach((point, node) => {
    for (let other = 0; other < node; other++)
      least = Math.min(
        least,
        Math.hypot(point[0] - points[other][0], point[1] - points[other][1]) / 2,
      );
    for (const [lower, upper] of edges)
      if (lower !== node && upper !== node)
        least = Math.min(least, distanceToSegment(point, points[lower], points[upper]));
  });
  return least;
}
