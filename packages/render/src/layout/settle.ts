// Turns a proposal into positions that keep the promises of every layout. Nodes are placed from the top.
// The places where a node's room would overlap another's, or where one of its edges upwards would touch
// a node, are bounded stretches of its row, so there is always a nearest place that is free.
import { byRow, GAP, type Point, type Problem, type Proposal, widthOf } from './geometry.js';

/** The least free height between the labels of two rows. */
const LEAST_RISE = 30;
/** A wide diagram is stretched to this share of its width, since flat edges are hard to follow. */
const ASPECT = 0.6;

/** Where flat edges leave no free place near, the whole picture is enlarged against its nodes, up to this. */
const MOST_ENLARGEMENT = 32;

export function settle(problem: Problem, { rows, xs }: Proposal): Point[] {
  for (let scale = 1; ; scale *= 1.5) {
    const proposal = { rows, xs: xs.map((x) => scale * x) };
    const points = place(
      problem,
      proposal,
      scale < MOST_ENLARGEMENT ? 100 + widthOf(proposal.xs) / 4 : Infinity,
    );
    if (points) return points;
  }
}

/** Undefined if a node would have to move further than `reach`. */
function place(problem: Problem, proposal: Proposal, reach: number): Point[] | undefined {
  const { hasse, rooms, radius } = problem;
  const lists = byRow(proposal);
  const ys = heightsOf(problem, proposal, lists);
  const points: Point[] = [];
  for (const [r, row] of lists.entries()) {
    const y = ys[r];
    // From the middle outwards, so that crowding pushes both ways alike.
    const middle = (row.length - 1) / 2;
    const placed: number[] = [];
    for (const i of [...row.keys()].sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))) {
      const node = row[i];
      const taken = placed.map((other): Stretch =>
        around(points[other][0], rooms[other].halfWidth + GAP / 2 + rooms[node].halfWidth),
      );
      const passed = (margin: number): Stretch[] =>
        [...hasse.up.at(node)].flatMap((upper) =>
          lists
            .slice(proposal.rows[upper] + 1, r)
            .flat()
            .map((other) => shadow(points[upper], points[other], radius + margin, y)),
        );
      const wanted = proposal.xs[node];
      const roomy = nearestFree(wanted, [...taken, ...passed(1.2 * radius)]);
      points[node] = [
        Math.abs(roomy - wanted) < 8 * radius
          ? roomy
          : nearestFree(wanted, [...taken, ...passed(1)]),
        y,
      ];
      if (Math.abs(points[node][0] - wanted) > reach) return undefined;
      placed.push(node);
    }
  }
  return points;
}

function heightsOf({ rooms }: Problem, { xs }: Proposal, lists: number[][]): number[] {
  const most = (row: number[], side: 'above' | 'below'): number =>
    row.reduce((room, node) => Math.max(room, rooms[node][side]), 0);
  const needs = lists
    .slice(1)
    .map((row, r) => most(lists[r], 'below') + most(row, 'above') + LEAST_RISE);
  // One rise for all rows keeps parallel edges parallel, unless a few tall labels would waste the page.
  const usual = needs.toSorted((a, b) => a - b)[Math.floor(0.8 * (needs.length - 1))];
  const rise = Math.max(usual, (ASPECT * widthOf(xs)) / Math.max(3, needs.length));
  const ys = [0];
  for (const need of needs)
    ys.push(ys[ys.length - 1] + Math.round(need - LEAST_RISE + 6 > rise ? need : rise));
  return ys;
}

export type Stretch = readonly [from: number, to: number];

export const around = (x: number, reach: number): Stretch => [x - reach, x + reach];

/** Where at the height `y` a line from `source` arrives after it has come within `radius` of `obstacle`. */
export function shadow(source: Point, obstacle: Point, radius: number, y: number): Stretch {
  const [dx, dy] = [obstacle[0] - source[0], obstacle[1] - source[1]];
  const [angle, spread] = [Math.atan(dx / dy), Math.asin(Math.min(1, radius / Math.hypot(dx, dy)))];
  const ends = [angle - spread, angle + spread].map(
    (a) => source[0] + (y - source[1]) * Math.tan(Math.max(-1.57, Math.min(1.57, a))),
  );
  return [Math.min(ends[0], ends[1]), Math.max(ends[0], ends[1])];
}

/** The whole number nearest to `wanted` that lies in none of the `stretches`. */
export function nearestFree(wanted: number, stretches: Stretch[]): number {
  const start = Math.round(wanted);
  let [left, right] = [start, start];
  for (const [from, to] of stretches.filter((s) => s[1] > start).sort((a, b) => a[0] - b[0])) {
    if (from >= right) break;
    right = Math.max(right, Math.ceil(to));
  }
  for (const [from, to] of stretches.filter((s) => s[0] < start).sort((a, b) => b[1] - a[1])) {
    if (to <= left) break;
    left = Math.min(left, Math.floor(from));
  }
  return start - left < right - start ? left : right;
}
