// Finds a place for each label: off the edges, the nodes and the other labels, and nearer to its own node
// than to any other. Each starts straight above or below its node, and moves to the best of a few dozen
// places until none gains by it.
import type { Point } from '../layout/geometry.js';
import { cross, type Edge, type Segment } from '../layout/quality.js';
import {
  type Box,
  boxAround,
  endsOf,
  leaderOf,
  nearestIn,
  type SceneNode,
  type Side,
  SIDES,
  type Spot,
} from './scene.js';
import { type Size, sizeOf } from './text.js';

/** The gaps that a label may leave to its node. From the second on, a line ties it. */
export const GAPS = [3, 13, 26, 44];
const MOST_PASSES = 5;
const COSTS = {
  covering: 1000,
  firstEdge: 10,
  edge: 2,
  doubt: 9,
  leader: 3,
  perPixel: 0.09,
  leaderCrossing: 3,
};

/** The angle from straight up, and the point of the box that lies there: each from -1 to 1. Then a small cost. */
type Bearing = readonly [degrees: number, anchorX: number, anchorY: number, cost: number];

const UPWARDS: readonly Bearing[] = [
  [0, 0, 1, 0],
  [10, -0.6, 1, 0.6],
  [25, -1, 1, 0.5],
  [50, -1, 1, 0.4],
  [78, -1, 1, 0.7],
  [90, -1, 0.5, 0.9],
  [90, -1, 0, 1.2],
];

interface Place {
  readonly box: Box;
  readonly leader: Segment | undefined;
  /** What it costs whatever the other labels do. */
  readonly cost: number;
}

interface Label {
  readonly node: number;
  readonly side: Side;
  readonly places: readonly Place[];
  /** A box around all of them, and the labels whose own meets it. */
  readonly range: Box;
  readonly rivals: Label[];
  place: Place;
}

export interface Placed {
  readonly nodes: SceneNode[];
  /** The number of labels that cover a node or a label; and their mean cost, which is 1 if an edge touches each. */
  readonly covering: number;
  readonly unease: number;
}

export function placeLabels(
  spots: readonly Spot[],
  edges: readonly Edge[],
  fontSize: number,
): Placed {
  const segments = edges.map((edge) => endsOf(spots, edge));
  const labels = spots.flatMap((spot, node) =>
    SIDES.flatMap((side) => {
      const size = sizeOf(spot[side], fontSize);
      return size ? [labelOf(spots, segments, node, side, size)] : [];
    }),
  );
  for (const label of labels)
    for (const other of labels)
      if (other !== label && overlap(label.range, other.range)) label.rivals.push(other);
  for (let pass = 0, moves = 1; pass < MOST_PASSES && moves > 0; pass++)
    moves = labels.filter(improve).length;

  const costs = labels.map((label) => costOf(label, label.place));
  const boxes = spots.map((): Partial<Record<Side, Box>> => ({}));
  for (const { node, side, place } of labels)
    boxes[node][side] = shifted(place.box, -spots[node].x, -spots[node].y);
  return {
    nodes: spots.map((spot, node) => ({ ...spot, boxes: boxes[node] })),
    covering: costs.filter((cost) => cost >= COSTS.covering).length,
    unease: costs.reduce((a, b) => a + b, 0) / (costs.length || 1) / (COSTS.firstEdge + COSTS.edge),
  };
}

function labelOf(
  spots: readonly Spot[],
  segments: readonly Segment[],
  node: number,
  side: Side,
  size: Size,
): Label {
  const spot = spots[node];
  const given = spot.offsets?.[side];
  const choices = given ? [{ offset: given, cost: 0 }] : choicesFor(spot, side, size);
  const reach = spot.radius + GAPS[GAPS.length - 1] + COSTS.doubt;
  const range = given
    ? boxAround([spot.x + given[0], spot.y + given[1]], size)
    : boxAround([spot.x, spot.y], {
        width: 2 * (reach + size.width),
        height: 2 * (reach + size.height),
      });
  const nearSegments = segments.filter((segment) => touches(range, segment));
  const nearSpots = spots.filter((other) => other !== spot && gapTo(range, other) <= 0);
  const places = choices.map(({ offset, cost }): Place => {
    const own = boxAround(offset, size);
    const box = shifted(own, spot.x, spot.y);
    const leader = leaderOf(own, spot.radius)?.map(([x, y]): Point => [spot.x + x, spot.y + y]) as
      Segment | undefined;
    const touching = nearSegments.filter((segment) => touches(box, segment)).length;
    const forEdges = touching && COSTS.firstEdge + COSTS.edge * Math.min(touching, 10);
    const forNodes = nearSpots.reduce(
      (sum, other) => sum + costOfNode(box, leader, spot, other),
      0,
    );
    const crossed = leader ? nearSegments.filter((segment) => cross(leader, segment)).length : 0;
    const forLeader = COSTS.leaderCrossing * crossed;
    return { box, leader, cost: cost + forEdges + forNodes + forLeader };
  });
  return { node, side, places, range, rivals: [], place: places[0] };
}

/** The offsets to try, the usual one first. Attributes stay above their node and objects below, but a name may go anywhere. */
function choicesFor(
  { radius, isPlain }: Spot,
  side: Side,
  { width, height }: Size,
): { offset: Point; cost: number }[] {
  const halves = isPlain ? [1, -1] : [side === 'above' ? 1 : -1];
  return GAPS.flatMap((gap, ring) =>
    halves.flatMap((up) =>
      UPWARDS.flatMap(([degrees, anchorX, anchorY, cost]) => {
        const angle = (degrees * Math.PI) / 180;
        const x = Math.round((radius + gap) * Math.sin(angle) - (anchorX * width) / 2);
        const y = Math.round((radius + gap) * Math.cos(angle) + (anchorY * height) / 2);
        const own =
          cost +
          (ring > 0 ? COSTS.leader + COSTS.perPixel * gap : 0) +
          (up === halves[0] ? 0 : 0.3);
        return (x === 0 ? [0] : [x, -x]).map((dx) => ({
          offset: [dx, -up * y] as const,
          cost: own,
        }));
      }),
    ),
  );
}

function costOfNode(box: Box, leader: Segment | undefined, own: Spot, other: Spot): number {
  const gap = gapTo(box, other);
  if (other.role === 'frame') {
    const isInside = Math.hypot(own.x - other.x, own.y - other.y) < other.radius;
    return gap < 0 && !isInside ? COSTS.covering : 0;
  }
  if (gap < 1) return COSTS.covering;
  const rim = boxAround([other.x, other.y], { width: 2 * other.radius, height: 2 * other.radius });
  if (overlap(box, rim)) return COSTS.covering;
  if (leader && touches(rim, leader)) return 2 * COSTS.doubt;
  return gap < (leader ? 10 : gapTo(box, own) + 8) ? COSTS.doubt : 0;
}

function costOf({ rivals }: Label, { box, leader, cost }: Place): number {
  let sum = cost;
  for (const { place } of rivals) {
    if (overlap(box, place.box, 1)) sum += COSTS.covering;
    else if (overlap(box, place.box, 4)) sum += COSTS.leaderCrossing;
    if (leader && touches(place.box, leader)) sum += COSTS.doubt;
    if (place.leader && touches(box, place.leader)) sum += COSTS.doubt;
  }
  return sum;
}

/** Moves `label` to its best place, and tells whether that is another. */
function improve(label: Label): boolean {
  const before = label.place;
  let least = costOf(label, before);
  for (const place of label.places) {
    const cost = place.cost < least ? costOf(label, place) : least;
    if (cost < least) [label.place, least] = [place, cost];
  }
  return label.place !== before;
}

const shifted = (box: Box, dx: number, dy: number): Box => ({
  x: box.x + dx,
  y: box.y + dy,
  width: box.width,
  height: box.height,
});

function gapTo(box: Box, { x, y, radius }: Spot): number {
  const nearest = nearestIn(box, [x, y]);
  return Math.sqrt((nearest[0] - x) ** 2 + (nearest[1] - y) ** 2) - radius;
}

const overlap = (a: Box, b: Box, gap = 0): boolean =>
  a.x < b.x + b.width + gap &&
  b.x < a.x + a.width + gap &&
  a.y < b.y + b.height + gap &&
  b.y < a.y + a.height + gap;

/** Whether a segment meets a box: their bounds do, and the box is not all on one side of the line. */
export function touches({ x, y, width, height }: Box, segment: Segment): boolean {
  const a = segment[0];
  const b = segment[1];
  if (Math.max(a[0], b[0]) < x || Math.min(a[0], b[0]) > x + width) return false;
  if (Math.max(a[1], b[1]) < y || Math.min(a[1], b[1]) > y + height) return false;
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const across = dx * (y + height / 2 - a[1]) - dy * (x + width / 2 - a[0]);
  return Math.abs(across) <= (Math.abs(dx) * height + Math.abs(dy) * width) / 2;
}
