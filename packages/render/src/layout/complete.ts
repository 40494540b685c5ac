import { type Point, type Problem } from './geometry.js';
import { around, nearestFree, shadow, type Stretch } from './settle.js';

const RISE = 60;
const REACH = 200;
/** The least distance between the rims of two nodes. Labels find their own places. */
const GAP = 22;

/** Finds places for the nodes that have none, between their neighbours. No given place changes. */
export function complete(problem: Problem, given: readonly (Point | undefined)[]): Point[] {
  const { hasse } = problem;
  const points = [...given];
  /** For each node, the highest given place at or below it, and the most steps down to a given place. */
  const floors: { y: number; steps: number }[] = [];
  for (let node = hasse.size - 1; node >= 0; node--) {
    const own = given[node];
    floors[node] = own
      ? { y: own[1], steps: 0 }
      : [...hasse.down.at(node)].reduce(
          (f, lower) => ({
            y: Math.min(f.y, floors[lower].y),
            steps: Math.max(f.steps, floors[lower].steps + 1),
          }),
          { y: Infinity, steps: 1 },
        );
  }

  for (let node = 0; node < hasse.size; node++) {
    if (given[node]) continue;
    const neighbours = [...hasse.up.at(node), ...hasse.down.at(node)].flatMap((other) =>
      points[other] ? [points[other]] : [],
    );
    const ceiling = hasse.up
      .at(node)
      .reduce((y, upper) => Math.max(y, (points[upper] as Point)[1]), -Infinity);
    const { y: floor, steps } = floors[node];
    const between = Number.isFinite(floor)
      ? ceiling + (floor - ceiling) / (steps + 1)
      : ceiling + RISE;
    const y = Number.isFinite(ceiling)
      ? between
      : Number.isFinite(floor)
        ? floor - steps * RISE
        : 0;

    const wanted = neighbours.reduce((sum, [x]) => sum + x, 0) / (neighbours.length || 1);
    const { forNodes, forEdges, forOwnEdges } = takenAt(problem, points, y, neighbours);
    // Its own edges keep off other nodes only if that leaves it near. Far off, it would be lost.
    const strict = nearestFree(wanted, [...forNodes, ...forEdges, ...forOwnEdges]);
    const x =
      Math.abs(strict - wanted) <= REACH ? strict : nearestFree(wanted, [...forNodes, ...forEdges]);
    points[node] = [x, y];
  }
  return points as Point[];
}

/** Where at the height `y` a node would crowd another, lie on an edge, or have an edge of its own touch a node. */
function takenAt(
  { hasse, radius }: Problem,
  points: readonly (Point | undefined)[],
  y: number,
  neighbours: readonly Point[],
): Record<'forNodes' | 'forEdges' | 'forOwnEdges', Stretch[]> {
  const [forNodes, forEdges, forOwnEdges]: Stretch[][] = [[], [], []];
  points.forEach((point, other) => {
    if (!point) return;
    if (Math.abs(point[1] - y) < 2 * radius + GAP)
      forNodes.push(around(point[0], 2 * radius + GAP));
    for (const end of neighbours) {
      const isBetween =
        (point[1] - end[1]) * (y - point[1]) > 0 && Math.abs(point[1] - end[1]) > 2 * radius;
      if (isBetween) forOwnEdges.push(shadow(end, point, radius + 2, y));
    }
    for (const lower of hasse.down.at(other)) {
      const end = points[lower];
      if (!end || point[1] >= y || end[1] <= y) continue;
      const slope = (end[0] - point[0]) / (end[1] - point[1]);
      forEdges.push(around(point[0] + slope * (y - point[1]), (radius + 2) * Math.hypot(1, slope)));
    }
  });
  return { forNodes, forEdges, forOwnEdges };
}
