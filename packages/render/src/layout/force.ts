// After Freese (2004). Each row is a level plane in space. Edges pull and the nodes of a row push, and
// the result is seen from the side that shows the fewest crossings.
import {
  byRow,
  crossings,
  edgesOf,
  type Problem,
  type Proposal,
  randomSource,
  spread,
} from './geometry.js';
import { rowsOf } from './layered.js';

const ROUNDS = 200;
const VIEWS = 24;
const BUDGET = 4e7;

export function force({ hasse, rooms }: Problem): Proposal {
  const rows = rowsOf(hasse);
  const edges = edgesOf(hasse);
  const random = randomSource();
  const axes = [0, 1].map(() => Float64Array.from(rows, () => random() - 0.5));
  const [xs, zs] = axes;
  const lists = byRow({ rows, xs });
  const pairs = lists.reduce((sum, { length }) => sum + length ** 2, edges.length + 1);
  const rounds = Math.max(5, Math.min(ROUNDS, Math.floor(BUDGET / pairs)));

  for (let round = 0; round < rounds; round++) {
    const pushes = axes.map(() => new Float64Array(hasse.size));
    const push = (a: number, b: number, strength: number): void => {
      for (let k = 0; k < 2; k++) {
        const amount = strength * (axes[k][a] - axes[k][b]);
        pushes[k][a] += amount;
        pushes[k][b] -= amount;
      }
    };
    for (const [lower, upper] of edges) push(lower, upper, -1 / (rows[lower] - rows[upper]));
    for (const row of lists) {
      row.forEach((a, i) => {
        for (let j = 0; j < i; j++)
          push(a, row[j], 1 / ((xs[a] - xs[row[j]]) ** 2 + (zs[a] - zs[row[j]]) ** 2 + 0.01));
      });
    }
    const reach = 0.02 + 2 * (1 - round / rounds) ** 2;
    for (let node = 0; node < hasse.size; node++) {
      const damping = 1 / (2 + hasse.up.lengthOf(node) + hasse.down.lengthOf(node));
      for (let k = 0; k < 2; k++)
        axes[k][node] += Math.max(-reach, Math.min(reach, damping * pushes[k][node]));
    }
  }

  const unit = 30 + (2 * rooms.reduce((sum, room) => sum + room.halfWidth, 0)) / (hasse.size || 1);
  const viewCount = Math.max(1, Math.min(VIEWS, Math.floor(BUDGET / (edges.length ** 2 + 1))));
  const views = Array.from({ length: viewCount }, (_, view) => {
    const angle = (Math.PI * view) / viewCount;
    const proposal = {
      rows,
      xs: xs.map((x, node) => unit * (x * Math.cos(angle) + zs[node] * Math.sin(angle))),
    };
    for (const row of byRow(proposal)) spread(row, proposal.xs, rooms);
    return { proposal, cost: viewCount > 1 ? crossings(proposal, edges) : 0 };
  });
  return views.reduce((a, b) => (b.cost < a.cost ? b : a)).proposal;
}
