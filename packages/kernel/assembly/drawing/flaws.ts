// What is wrong with a line diagram, as one number. It is a sum over nodes, edges and pairs of those, so a
// change costs only what is withdrawn and put back. Pairs are tested four at a time.
//
// Places are whole numbers, with y downwards, and so each test of sides is exact. Two nodes want 2 between them.
import { Cells, cells, Ints, ints } from '../memory';

type Floats = Cells<f32>;

/** Where a withdrawn node or edge waits, and where the arrays' padding lies. */
const AWAY: f32 = 1e6;
const NODE_DISTANCE: f32 = 2;
/** The costs, in crossings, of two nodes in one place and of a node right on an edge. */
const SAME_PLACE: f32 = 80;
const ON_EDGE: f32 = 40;
/** An edge wider than this many times its rise is flat. */
const FLAT: f32 = 1.5;
/** Directions are told apart to about a degree. */
const HALF_DIRECTIONS = 90;

/** What each flaw costs. The host writes these fields by their places. */
@unmanaged
export class Weights {
  crossing: f32;
  /** A direction with k edges costs this times the cube root of k, so that few directions are best. */
  slope: f32;
  /** Of four edges around a face that is no parallelogram. */
  skew: f32;
  /** The length of a usual edge, which is the unit for the next two and for `lean`. */
  usual: f32;
  /** Of an edge's squared length, and of the square of what that lacks of 1. */
  length: f32;
  shortness: f32;
  flatness: f32;
  /** Of the squared distance by which the bottom is not under the top. */
  lean: f32;
  /** The distance from which an edge leaves a node alone. */
  clearance: f32;
}

function farAway(count: i32): Floats {
  const floats = cells<f32>(count + 4);
  for (let i = 0; i < count + 4; i++) floats[i] = AWAY;
  return floats;
}

function sumOf(lanes: v128): f32 {
  return (
    f32x4.extract_lane(lanes, 0) +
    f32x4.extract_lane(lanes, 1) +
    f32x4.extract_lane(lanes, 2) +
    f32x4.extract_lane(lanes, 3)
  );
}

function crossProduct(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.sub(f32x4.mul(ax, by), f32x4.mul(ay, bx));
}

function dotProduct(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return f32x4.add(f32x4.mul(ax, bx), f32x4.mul(ay, by));
}

/** From 1 for a point on an edge to 0 at the clearance. Both are given from the edge's start. */
function nearness(px: v128, py: v128, dx: v128, dy: v128, reach: v128): v128 {
  const zero = f32x4.splat(0);
  const length = dotProduct(dx, dy, dx, dy);
  const along = dotProduct(px, py, dx, dy);
  const across = crossProduct(px, py, dx, dy);
  const room = f32x4.mul(length, reach);
  const near = f32x4.div(f32x4.sub(room, f32x4.mul(across, across)), room);
  const isBeside = v128.and(f32x4.gt(along, zero), f32x4.lt(along, length));
  const squared = f32x4.mul(near, near);
  return v128.and(f32x4.mul(squared, squared), v128.and(isBeside, f32x4.gt(near, zero)));
}

@unmanaged
export class Flaws {
  private xs: Floats;
  private ys: Floats;
  /** Each edge as its upper end, and the way from there. */
  private startXs: Floats;
  private startYs: Floats;
  private dxs: Floats;
  private dys: Floats;
  private directions: Ints = ints(2 * HALF_DIRECTIONS + 1);
  /** What the kth edge of a direction adds to its cube root. */
  private increments: Floats;

  constructor(
    private nodeCount: i32,
    private edgeCount: i32,
    private weights: Weights,
  ) {
    this.xs = farAway(nodeCount);
    this.ys = farAway(nodeCount);
    this.startXs = farAway(edgeCount);
    this.startYs = farAway(edgeCount);
    this.dxs = cells<f32>(edgeCount + 4);
    this.dys = cells<f32>(edgeCount + 4);
    this.increments = cells<f32>(edgeCount + 1);
    for (let k = 1; k <= edgeCount; k++)
      this.increments[k] = Mathf.cbrt(f32(k)) - Mathf.cbrt(f32(k - 1));
  }

  /** What a node would cost here, with all that is present. */
  ofNode(x: f32, y: f32): f32 {
    const px = f32x4.splat(x);
    const py = f32x4.splat(y);
    const zero = f32x4.splat(0);
    const least = f32x4.splat(NODE_DISTANCE * NODE_DISTANCE);
    let crowding = zero;
    for (let i = 0; i < this.nodeCount; i += 4) {
      const dx = f32x4.sub(v128.load(this.xs.address(i)), px);
      const dy = f32x4.sub(v128.load(this.ys.address(i)), py);
      const lack = f32x4.pmax(zero, f32x4.sub(least, dotProduct(dx, dy, dx, dy)));
      crowding = f32x4.add(crowding, f32x4.mul(lack, lack));
    }
    const reach = f32x4.splat(this.weights.clearance * this.weights.clearance);
    let near = zero;
    for (let i = 0; i < this.edgeCount; i += 4) {
      const fromX = f32x4.sub(px, v128.load(this.startXs.address(i)));
      const fromY = f32x4.sub(py, v128.load(this.startYs.address(i)));
      const dx = v128.load(this.dxs.address(i));
      near = f32x4.add(near, nearness(fromX, fromY, dx, v128.load(this.dys.address(i)), reach));
    }
    const most = NODE_DISTANCE * NODE_DISTANCE * NODE_DISTANCE * NODE_DISTANCE;
    return (SAME_PLACE * sumOf(crowding)) / most + ON_EDGE * sumOf(near);
  }

  /** What an edge would cost that goes from x, y by dx, dy. */
  ofEdge(x: f32, y: f32, dx: f32, dy: f32): f32 {
    const weights = this.weights;
    const excess = max<f32>(0, abs(dx) / dy - FLAT);
    const length = (dx * dx + dy * dy) / (weights.usual * weights.usual);
    const lack = max<f32>(0, 1 - length);
    return (
      weights.crossing * f32(this.crossings(x, y, dx, dy)) +
      ON_EDGE * this.nodesNear(x, y, dx, dy) +
      weights.slope * this.increments[this.directions[directionOf(dx, dy)] + 1] +
      weights.length * length +
      weights.shortness * lack * lack +
      weights.flatness * excess * excess
    );
  }

  private crossings(x: f32, y: f32, dx: f32, dy: f32): i32 {
    const px = f32x4.splat(x);
    const py = f32x4.splat(y);
    const ownX = f32x4.splat(dx);
    const ownY = f32x4.splat(dy);
    const zero = f32x4.splat(0);
    let counts = i32x4.splat(0);
    for (let i = 0; i < this.edgeCount; i += 4) {
      const toX = f32x4.sub(v128.load(this.startXs.address(i)), px);
      const toY = f32x4.sub(v128.load(this.startYs.address(i)), py);
      const otherX = v128.load(this.dxs.address(i));
      const otherY = v128.load(this.dys.address(i));
      // They meet at the shares along / turn and alongOther / turn of their lengths.
      const turn = crossProduct(ownX, ownY, otherX, otherY);
      const along = crossProduct(toX, toY, otherX, otherY);
      const alongOther = crossProduct(toX, toY, ownX, ownY);
      const isWithin = f32x4.gt(f32x4.mul(along, f32x4.sub(turn, along)), zero);
      const isWithinOther = f32x4.gt(f32x4.mul(alongOther, f32x4.sub(turn, alongOther)), zero);
      counts = i32x4.sub(counts, v128.and(isWithin, isWithinOther));
    }
    return i32(sumOf(f32x4.convert_i32x4_s(counts)));
  }

  private nodesNear(x: f32, y: f32, dx: f32, dy: f32): f32 {
    const reach = f32x4.splat(this.weights.clearance * this.weights.clearance);
    let near = f32x4.splat(0);
    for (let i = 0; i < this.nodeCount; i += 4) {
      const fromX = f32x4.sub(v128.load(this.xs.address(i)), f32x4.splat(x));
      const fromY = f32x4.sub(v128.load(this.ys.address(i)), f32x4.splat(y));
      near = f32x4.add(near, nearness(fromX, fromY, f32x4.splat(dx), f32x4.splat(dy), reach));
    }
    return sumOf(near);
  }

  putNode(node: i32, x: f32, y: f32): void {
    this.xs[node] = x;
    this.ys[node] = y;
  }

  withdrawNode(node: i32): void {
    this.putNode(node, AWAY, AWAY);
  }

  putEdge(edge: i32, x: f32, y: f32, dx: f32, dy: f32): void {
    this.startXs[edge] = x;
    this.startYs[edge] = y;
    this.dxs[edge] = dx;
    this.dys[edge] = dy;
    this.directions[directionOf(dx, dy)]++;
  }

  /** The edge must be present. */
  withdrawEdge(edge: i32): void {
    this.directions[directionOf(this.dxs[edge], this.dys[edge])]--;
    this.dxs[edge] = 0;
    this.dys[edge] = 0;
  }
}

function directionOf(dx: f32, dy: f32): i32 {
  return HALF_DIRECTIONS + i32(nearest<f32>(f32(HALF_DIRECTIONS) * (dx / (abs(dx) + dy))));
}
