// Simulated annealing of a line diagram on a grid. A move shifts one or two groups of nodes that the host
// has named: *pieces*, which are mostly single nodes, and *ideals*, whose shift keeps parallel edges parallel.
import { IntList, Ints, ints } from '../memory';
import { Lists } from '../table/lists';
import { Flaws, Weights } from './flaws';

/** Nodes lie on rows, this far apart. */
const ROW = 2;
/** How often a move swaps two groups, and how often it gives an edge the way of another. */
const SWAPS: f32 = 0.12;
const COPIES: f32 = 0.35;
/** The last temperature, as a share of the first. */
const COOLING: f32 = 0.04;
/** Knuth's constants for a linear congruence of 64 bits. */
const MULTIPLIER = (u64(0x5851f42d) << 32) | 0x4c957f2d;
const INCREMENT = (u64(0x14057b7e) << 32) | u64(0xf767814f);

@unmanaged
export class Annealer {
  private flaws: Flaws;
  private edgeCount: i32;
  private cost: f64 = 0;
  /** The nodes and edges of the present move, with the shift of each node and the move that last took each. */
  private nodes: IntList = new IntList();
  private edges: IntList = new IntList();
  private shiftXs: Ints;
  private shiftYs: Ints;
  private nodeMoves: Ints;
  private edgeMoves: Ints;
  private move: i32 = 0;
  private state: u64 = 0;

  constructor(
    private xs: Ints,
    private ys: Ints,
    /** Each edge as its lower and its upper end, and the edges at each node. */
    private ends: Ints,
    private edgesAt: Lists,
    /** Each face of four edges as its top, its two sides and its bottom. */
    private faces: Lists,
    private weights: Weights,
  ) {
    const nodeCount = edgesAt.count;
    const edgeCount = edgesAt.starts[nodeCount] >> 1;
    this.edgeCount = edgeCount;
    this.flaws = new Flaws(nodeCount, edgeCount, weights);
    this.shiftXs = ints(nodeCount);
    this.shiftYs = ints(nodeCount);
    this.nodeMoves = ints(nodeCount);
    this.edgeMoves = ints(edgeCount);
    for (let node = 0; node < nodeCount; node++) this.nodes.push(node);
    for (let edge = 0; edge < edgeCount; edge++) this.edges.push(edge);
    this.cost = this.putBack(Infinity) + this.shape();
  }

  /** Goes on until about `work` edges have been moved, and returns the cost. */
  run(pieces: Lists, ideals: Lists, idealShare: f32, work: i32, heat: f32, seed: i32): f64 {
    this.state = u64(seed);
    for (let done = 0; done < work; done++) {
      const isIdeal = ideals.count > 0 && this.random() < idealShare;
      this.propose(isIdeal ? ideals : pieces, isIdeal);
      if (!this.collectEdges()) continue;
      const temperature = heat * Mathf.pow(COOLING, f32(done) / f32(work));
      this.attempt(-temperature * Mathf.log(1 - this.random()));
      done += this.edges.length;
    }
    return this.cost;
  }

  private propose(groups: Lists, isIdeal: bool): void {
    this.move++;
    this.nodes.length = 0;
    const group = this.below(groups.count);
    const node = groups.items[groups.starts[group]];
    const chance = this.random();
    if (chance < SWAPS) {
      const other = this.below(groups.count);
      const otherNode = groups.items[groups.starts[other]];
      const dx = this.placeOf(otherNode, isIdeal) - this.placeOf(node, isIdeal);
      this.shift(groups, group, dx, 0);
      this.shift(groups, other, -dx, 0);
    } else if (chance < SWAPS + COPIES && this.edgesAt.lengthOf(node) > 0) {
      const place = isIdeal ? 0 : this.below(this.edgesAt.lengthOf(node));
      const edge = this.edgesAt.items[this.edgesAt.starts[node] + place];
      const model = this.below(this.edgeCount);
      const sign = this.ends[2 * edge] === node ? 1 : -1;
      const dx = this.wayOf(model, this.xs) - this.wayOf(edge, this.xs);
      const dy = this.wayOf(model, this.ys) - this.wayOf(edge, this.ys);
      this.shift(groups, group, sign * dx, sign * dy);
    } else {
      // Short steps are the most common, and the longest are of about two usual edges.
      const share = this.random();
      const reach = 1 + i32(this.weights.usual * 2 * share * share);
      const rows = this.below(2) === 0 ? 0 : this.within(1 + reach / 4);
      this.shift(groups, group, this.within(reach), ROW * rows);
    }
  }

  /** What a swap exchanges: the x of a piece, and of an ideal the way of the edge down to its top. */
  private placeOf(node: i32, isIdeal: bool): i32 {
    if (!isIdeal || this.edgesAt.lengthOf(node) === 0) return this.xs[node];
    return this.wayOf(this.edgesAt.items[this.edgesAt.starts[node]], this.xs);
  }

  private wayOf(edge: i32, axis: Ints): i32 {
    return axis[this.ends[2 * edge]] - axis[this.ends[2 * edge + 1]];
  }

  private shift(groups: Lists, group: i32, dx: i32, dy: i32): void {
    if (dx === 0 && dy === 0) return;
    for (let i = groups.starts[group]; i < groups.starts[group + 1]; i++) {
      const node = groups.items[i];
      if (this.nodeMoves[node] !== this.move) {
        this.nodeMoves[node] = this.move;
        this.nodes.push(node);
        this.shiftXs[node] = 0;
        this.shiftYs[node] = 0;
      }
      this.shiftXs[node] += dx;
      this.shiftYs[node] += dy;
    }
  }

  /** Lists the edges at the moved nodes. False if there is no move, or one of them would not go down. */
  private collectEdges(): bool {
    this.edges.length = 0;
    for (let k = 0; k < this.nodes.length; k++) {
      const node = this.nodes.items[k];
      for (let i = this.edgesAt.starts[node]; i < this.edgesAt.starts[node + 1]; i++) {
        const edge = this.edgesAt.items[i];
        if (this.edgeMoves[edge] === this.move) continue;
        this.edgeMoves[edge] = this.move;
        this.edges.push(edge);
        if (this.newY(this.ends[2 * edge]) <= this.newY(this.ends[2 * edge + 1])) return false;
      }
    }
    return this.nodes.length > 0;
  }

  private newY(node: i32): i32 {
    return this.ys[node] + (this.nodeMoves[node] === this.move ? this.shiftYs[node] : 0);
  }

  /** Makes the move, unless it costs more than `allowed`. */
  private attempt(allowed: f32): void {
    const before = this.withdraw(true) + this.shape();
    this.apply(1);
    const rest = before - this.shape();
    const change = this.putBack(rest + allowed) - rest;
    if (change <= allowed) {
      this.cost += change;
      return;
    }
    this.withdraw(false);
    this.apply(-1);
    this.putBack(-1);
  }

  private apply(sign: i32): void {
    for (let k = 0; k < this.nodes.length; k++) {
      const node = this.nodes.items[k];
      this.xs[node] += sign * this.shiftXs[node];
      this.ys[node] += sign * this.shiftYs[node];
    }
  }

  /** Takes the nodes and edges of the move out. If it `counts`, it returns what they had cost. */
  private withdraw(counts: bool): f64 {
    let cost: f64 = 0;
    for (let k = 0; k < this.nodes.length; k++) {
      const node = this.nodes.items[k];
      this.flaws.withdrawNode(node);
      if (counts) cost += this.flaws.ofNode(f32(this.xs[node]), f32(this.ys[node]));
    }
    for (let k = 0; k < this.edges.length; k++) {
      this.flaws.withdrawEdge(this.edges.items[k]);
      if (counts) cost += this.costOf(this.edges.items[k]);
    }
    return cost;
  }

  /** Returns what they cost. It stops counting once that is more than `most`. */
  private putBack(most: f64): f64 {
    let cost: f64 = 0;
    for (let k = 0; k < this.edges.length; k++) {
      const edge = this.edges.items[k];
      const upper = this.ends[2 * edge + 1];
      if (cost <= most) cost += this.costOf(edge);
      const dx = f32(this.wayOf(edge, this.xs));
      const dy = f32(this.wayOf(edge, this.ys));
      this.flaws.putEdge(edge, f32(this.xs[upper]), f32(this.ys[upper]), dx, dy);
    }
    for (let k = 0; k < this.nodes.length; k++) {
      const node = this.nodes.items[k];
      if (cost <= most) cost += this.flaws.ofNode(f32(this.xs[node]), f32(this.ys[node]));
      this.flaws.putNode(node, f32(this.xs[node]), f32(this.ys[node]));
    }
    return cost;
  }

  private costOf(edge: i32): f32 {
    const upper = this.ends[2 * edge + 1];
    const dx = f32(this.wayOf(edge, this.xs));
    const dy = f32(this.wayOf(edge, this.ys));
    return this.flaws.ofEdge(f32(this.xs[upper]), f32(this.ys[upper]), dx, dy);
  }

  /** The flaws that no single edge has: faces that are no parallelograms, and a last node that is not under the first. */
  private shape(): f64 {
    const corners = this.faces.items;
    const xs = this.xs;
    const ys = this.ys;
    let count = 0;
    for (let at = 0; at < 4 * this.faces.count; at += 4) {
      const top = corners[at];
      const left = corners[at + 1];
      const right = corners[at + 2];
      const bottom = corners[at + 3];
      const offX = xs[top] + xs[bottom] - xs[left] - xs[right];
      const offY = ys[top] + ys[bottom] - ys[left] - ys[right];
      count += i32((offX | offY) !== 0);
    }
    const lean = f32(xs[0] - xs[this.edgesAt.count - 1]) / this.weights.usual;
    return this.weights.skew * f32(count) + this.weights.lean * lean * lean;
  }

  /** From 0 to before 1. */
  private random(): f32 {
    this.state = this.state * MULTIPLIER + INCREMENT;
    return f32(this.state >> 40) / f32(1 << 24);
  }

  private within(reach: i32): i32 {
    return this.below(2 * reach + 1) - reach;
  }

  private below(count: i32): i32 {
    return min(count - 1, i32(this.random() * f32(count)));
  }
}

/** It moves the nodes in `xs` and `ys`. A node's edges upwards come first. */
export function annealer(
  xs: Ints,
  ys: Ints,
  ends: Ints,
  edgesAt: Lists,
  faces: Lists,
  weights: Weights,
): Annealer {
  return new Annealer(xs, ys, ends, edgesAt, faces, weights);
}

export function anneal(
  annealer: Annealer,
  pieces: Lists,
  ideals: Lists,
  idealShare: f32,
  work: i32,
  heat: f32,
  seed: i32,
): f64 {
  return annealer.run(pieces, ideals, idealShare, work, heat, seed);
}
