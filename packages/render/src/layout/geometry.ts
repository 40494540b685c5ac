import type { Hasse } from '@hassekit/poset/internal';
import { mix } from '@hassekit/set/internal';

/** A place on the page, in pixels. y grows downwards. */
export type Point = readonly [x: number, y: number];

/** The room that a node takes around its centre, with its labels. */
export interface Room {
  readonly halfWidth: number;
  readonly above: number;
  readonly below: number;
}

/** What every layout is given. */
export interface Problem {
  readonly hasse: Hasse;
  readonly rooms: readonly Room[];
  /** The radius of a node. */
  readonly radius: number;
}

/** What a layout proposes: a row for each node, in which greater elements have smaller rows, and an x. */
export interface Proposal {
  readonly rows: Int32Array;
  readonly xs: Float64Array;
}

/** The least space between the rooms of two nodes. */
export const GAP = 14;

export function edgesOf({ down, size }: Hasse): [lower: number, upper: number][] {
  return Array.from({ length: size }, (_, upper) =>
    Array.from(down.at(upper), (lower): [number, number] => [lower, upper]),
  ).flat();
}

/** The nodes of each row, by ascending x. */
export function byRow({ rows, xs }: Proposal): number[][] {
  const lists = Array.from(
    { length: rows.reduce((a, b) => Math.max(a, b + 1), 0) },
    (): number[] => [],
  );
  rows.forEach((row, node) => lists[row].push(node));
  return lists.map((list) => list.sort((a, b) => xs[a] - xs[b]));
}

export function distanceToSegment([px, py]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const t = Math.max(0, Math.min(1, ((px - ax) * dx + (py - ay) * dy) / (dx * dx + dy * dy)));
  return Math.hypot(px - ax - t * dx, py - ay - t * dy);
}

/** Whether two straight edges, each `[lower, upper]`, cross. */
export function cross({ rows, xs }: Proposal, a: readonly number[], b: readonly number[]): boolean {
  const top = Math.max(rows[a[1]], rows[b[1]]);
  const bottom = Math.min(rows[a[0]], rows[b[0]]);
  if (top >= bottom || a[0] === b[0] || a[1] === b[1]) return false;
  const slopeA = (xs[a[0]] - xs[a[1]]) / (rows[a[0]] - rows[a[1]]);
  const slopeB = (xs[b[0]] - xs[b[1]]) / (rows[b[0]] - rows[b[1]]);
  const atTop = xs[a[1]] + slopeA * (top - rows[a[1]]) - xs[b[1]] - slopeB * (top - rows[b[1]]);
  return atTop * (atTop + (slopeA - slopeB) * (bottom - top)) < 0;
}

export function crossings(proposal: Proposal, edges: readonly (readonly number[])[]): number {
  let count = 0;
  for (let i = 0; i < edges.length; i++)
    for (let j = 0; j < i; j++) if (cross(proposal, edges[i], edges[j])) count++;
  return count;
}

/**
 * Moves the nodes of one `row` as little as can be so that their rooms keep apart, in the order given.
 * This is isotonic regression, by pooling adjacent violators.
 */
export function spread(row: readonly number[], xs: Float64Array, rooms: readonly Room[]): void {
  const offsets = [0];
  for (let i = 1; i < row.length; i++)
    offsets[i] = offsets[i - 1] + rooms[row[i - 1]].halfWidth + GAP + rooms[row[i]].halfWidth;
  const pools: { sum: number; count: number }[] = [];
  row.forEach((node, i) => {
    const pool = { sum: xs[node] - offsets[i], count: 1 };
    for (
      let last = pools.at(-1);
      last && last.sum / last.count > pool.sum / pool.count;
      last = pools.at(-1)
    ) {
      pool.sum += last.sum;
      pool.count += last.count;
      pools.pop();
    }
    pools.push(pool);
  });
  let i = 0;
  for (const { sum, count } of pools)
    for (let k = 0; k < count; k++, i++) xs[row[i]] = sum / count + offsets[i];
}

/** Numbers from 0 to before 1, the same on every run. */
export function randomSource(): () => number {
  let state = 0;
  return () => (mix(state++) >>> 0) / 2 ** 32;
}

export function widthOf(xs: Float64Array): number {
  return (
    xs.reduce((a, b) => Math.max(a, b), -Infinity) - xs.reduce((a, b) => Math.min(a, b), Infinity)
  );
}
