// The additive line diagram (Ganter and Wille, 1999). Each meet-irreducible element has a vector that
// points one row down, and a node lies at the sum of the vectors at or above it, so edges come in
// parallel families. The vectors' slopes are whole numbers, found by a seeded local search.
import type { Hasse } from '@hassekit/poset/internal';
import {
  byRow,
  crossings,
  edgesOf,
  GAP,
  type Problem,
  type Proposal,
  randomSource,
  widthOf,
} from './geometry.js';
import { layered } from './layered.js';

const BUDGET = 4e7;
const MOST_TRIALS = 8000;
// What each flaw costs, in crossings.
const SAME_PLACE = 100;
const NODE_ON_EDGE = 12;
/** Past this many times the width of the layered picture, nodes are moved apart and it is not widened. */
const MOST_WIDENING = 1.6;

/** For each node, the generators at or above it. In a lattice they are the meet-irreducibles. */
function generatorSets({ up, size }: Hasse): { sets: number[][]; generators: number[] } {
  const sets: number[][] = [];
  const generators: number[] = [];
  const seen = new Set<string>();
  for (let node = 0; node < size; node++) {
    const set = [...new Set([...up.at(node)].flatMap((upper) => sets[upper]))].sort(
      (a, b) => a - b,
    );
    if (seen.has(set.join())) set.push(generators.push(node) - 1);
    seen.add(set.join());
    sets.push(set);
  }
  return { sets, generators };
}

export function additive(problem: Problem): Proposal {
  const { hasse, rooms } = problem;
  const { sets, generators } = generatorSets(hasse);
  const edges = edgesOf(hasse);
  const rows = Int32Array.from(sets, ({ length }) => length);
  // The bottom has every generator, and would hang far below the rest.
  const last = hasse.size - 1;
  if (last > 0 && hasse.withCovers('down', 0).length === 1)
    rows[last] = Math.min(rows[last], rows.slice(0, last).reduce((a, b) => Math.max(a, b)) + 2);
  const place = (slopes: number[]): Proposal => ({
    rows,
    xs: Float64Array.from(sets, (set) => set.reduce((x, g) => x + slopes[g], 0)),
  });

  const guide = layered(problem).xs;
  const fromLeft = generators.toSorted((a, b) => guide[a] - guide[b]);
  const reach = generators.length + 1;
  let slopes = generators.map((node) => 2 * fromLeft.indexOf(node) - (generators.length - 1));
  const trials =
    generators.length === 0
      ? 0
      : Math.min(
          MOST_TRIALS,
          Math.floor(BUDGET / (edges.length * (edges.length + hasse.size) + 1)),
        );
  const random = randomSource();
  let cost = trials > 0 ? flaws(place(slopes), edges) : 0;
  let best = { slopes, cost };
  for (let trial = 0; trial < trials; trial++) {
    const [i, j] = [0, 1].map(() => Math.floor(random() * generators.length));
    const next =
      random() < 0.3
        ? slopes.with(i, slopes[j]).with(j, slopes[i])
        : slopes.with(i, Math.round((2 * random() - 1) * reach));
    const nextCost = flaws(place(next), edges);
    if (nextCost > cost - 4 * (1 - trial / trials) * Math.log(random())) continue;
    [slopes, cost] = [next, nextCost];
    if (cost < best.cost) best = { slopes, cost };
  }

  const { xs } = place(best.slopes);
  const widest = (MOST_WIDENING * widthOf(guide)) / (widthOf(xs) || 1);
  let unit = 14;
  for (const row of byRow({ rows, xs })) {
    for (let i = 1; i < row.length; i++) {
      const needed =
        (rooms[row[i - 1]].halfWidth + GAP + rooms[row[i]].halfWidth) /
        (xs[row[i]] - xs[row[i - 1]]);
      if (Number.isFinite(needed)) unit = Math.max(unit, Math.min(widest, needed));
    }
  }
  return { rows, xs: xs.map((x) => unit * x) };
}

function flaws(proposal: Proposal, edges: number[][]): number {
  const { rows, xs } = proposal;
  let cost = crossings(proposal, edges);
  for (const row of byRow(proposal)) {
    for (let i = 1; i < row.length; i++) cost += [SAME_PLACE, 3][xs[row[i]] - xs[row[i - 1]]] ?? 0;
  }
  for (const [lower, upper] of edges) {
    const span = rows[lower] - rows[upper];
    const slope = (xs[lower] - xs[upper]) / span;
    cost += (slope * slope) / 50;
    for (let node = 0; span > 1 && node < rows.length; node++) {
      const isBetween = rows[node] > rows[upper] && rows[node] < rows[lower];
      if (isBetween && Math.abs(xs[upper] + slope * (rows[node] - rows[upper]) - xs[node]) < 0.6)
        cost += NODE_ON_EDGE;
    }
  }
  return cost;
}
