// After Sugiyama, Tagawa and Toda (1981), with straight edges: rows, barycentres, then exchanges of
// neighbours while that removes crossings. Small diagrams get several starts. Work is counted and not
// timed, so the result is the same on every machine.
import type { Hasse } from '@hassekit/poset/internal';
import {
  byRow,
  cross,
  crossings,
  edgesOf,
  type Problem,
  type Proposal,
  randomSource,
  spread,
} from './geometry.js';

const SWEEPS = 24;
/** The number of pairs of edges to compare, all told. */
const BUDGET = 2.5e7;

/** Each node as high as it can go, and then lower wherever that shortens the edges. */
export function rowsOf({ up, down, size }: Hasse): Int32Array {
  const rows = new Int32Array(size);
  for (let node = 0; node < size; node++)
    rows[node] = up.at(node).reduce((row, upper) => Math.max(row, rows[upper] + 1), 0);
  for (let node = size - 1; node >= 0; node--) {
    if (down.lengthOf(node) <= up.lengthOf(node)) continue;
    rows[node] = down.at(node).reduce((row, lower) => Math.min(row, rows[lower] - 1), size);
  }
  return rows;
}

export function layered(problem: Problem): Proposal {
  const edges = edgesOf(problem.hasse);
  const rows = rowsOf(problem.hasse);
  const random = randomSource();
  const costOfPass = 6 * edges.length ** 2 + 1;
  const starts = Math.max(1, Math.min(40, Math.floor(BUDGET / costOfPass / 6)));
  let best: { proposal: Proposal; cost: number } | undefined;
  for (let start = 0; start < starts && best?.cost !== 0; start++) {
    const proposal = {
      rows,
      xs: Float64Array.from(rows, (_, node) => (start === 0 ? node : 1000 * random())),
    };
    relax(problem, proposal, SWEEPS, true);
    const passes = Math.min(4, Math.floor(BUDGET / costOfPass));
    for (let pass = 0; pass < passes && exchange(problem, proposal, edges); pass++)
      relax(problem, proposal, 3, false);
    const cost = starts > 1 ? crossings(proposal, edges) : 0;
    if (!best || cost < best.cost) best = { proposal, cost };
  }
  return (best as { proposal: Proposal }).proposal;
}

/** Moves each row to the mean of its neighbours, downwards and upwards in turn. */
function relax(
  { hasse, rooms }: Problem,
  proposal: Proposal,
  sweeps: number,
  mayReorder: boolean,
): void {
  const { xs } = proposal;
  const lists = byRow(proposal);
  const means = new Float64Array(hasse.size);
  if (mayReorder) xs.fill(0);
  for (const row of lists) spread(row, xs, rooms);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const isOneSided = mayReorder && sweep < sweeps / 2;
    const sides = isOneSided ? [sweep % 2 ? hasse.down : hasse.up] : [hasse.up, hasse.down];
    for (const row of sweep % 2 ? lists.toReversed() : lists) {
      for (const node of row) {
        let [sum, count] = [0, 0];
        for (const { starts, items } of sides)
          for (let i = starts[node]; i < starts[node + 1]; i++, count++) sum += xs[items[i]];
        means[node] = count === 0 ? xs[node] : sum / count;
      }
      if (mayReorder) row.sort((a, b) => means[a] - means[b]);
      for (const node of row) xs[node] = means[node];
      spread(row, xs, rooms);
    }
  }
}

/** Exchanges neighbours in a row wherever that removes crossings. Tells whether it did. */
function exchange({ hasse, rooms }: Problem, proposal: Proposal, edges: number[][]): boolean {
  const { xs } = proposal;
  const own = Array.from({ length: hasse.size }, (): number[][] => []);
  for (const edge of edges) for (const node of edge) own[node].push(edge);
  let isBetter = false;
  for (const row of byRow(proposal)) {
    for (let i = 1; i < row.length; i++) {
      const [a, b] = [row[i - 1], row[i]];
      const moved = [...own[a], ...own[b]];
      const cost = (): number => {
        let count = 0;
        for (const edge of moved)
          for (const other of edges)
            if (cross(proposal, edge, other))
              count += other.includes(a) || other.includes(b) ? 1 : 2;
        return count;
      };
      const [before, xa, xb] = [cost(), xs[a], xs[b]];
      const shift = rooms[b].halfWidth - rooms[a].halfWidth;
      [xs[a], xs[b]] = [xb + shift, xa + shift];
      if (cost() < before) [row[i - 1], row[i], isBetter] = [b, a, true];
      else [xs[a], xs[b]] = [xa, xb];
    }
  }
  return isBetter;
}
