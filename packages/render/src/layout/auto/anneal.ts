// Several first drawings of an order, each improved by the kernel's annealer. Work is counted and not
// timed, so the result is the same on every machine.
import { type Address, Kernel } from '@hassekit/kernel/internal';
import { connectedParts, type Hasse, twoRealizer } from '@hassekit/poset/internal';
import { IndexLists, range } from '@hassekit/set/internal';
import { edgesOf, type Point, randomSource } from '../geometry.js';
import { crossingCount } from '../quality.js';
import { singleNodes, type Structure, structureOf } from './structure.js';
import { dominanceDrawing, nearRealizer } from './two-orders.js';

/** The distance of two rows on the grid. It is also the least distance of two nodes in a row. */
const ROW = 2;

/** Bounds on the moves of edges: for each pair of edges, for each edge, and in tests against other edges and nodes. */
const WORK = { perPair: 300, perEdge: 15_000, tests: 3e8 };
/** A run gets this many moves for each edge, as far as there are from 2 to 8 runs. The best is then heated again. */
const RUNS = { perEdge: 1200, least: 2, most: 8 };
/** What flaws cost, against one crossing. */
const COSTS = { slope: 1, skew: 1.1, flatness: 1, length: 0.3, shortness: 1.3, lean: 1 };
/** Past this many edges, parallelograms and even lengths are hard to see, and so count for less. */
const TIDY_EDGES = 62;
/** The cost of a crossing where there need be none. */
const FORBIDDEN = 1000;
/** The first temperature, for a drawing that is to be found, kept, or improved. */
const HEAT = { find: 5, keep: 1.5, again: 3.5 };
/** Of the work, the share for first runs; of a run, that among additive diagrams; and of later moves, those of ideals. */
const SHARES = { first: 0.5, additive: 0.25, ideals: 0.01 };
/** A usual edge is one row long for each 13 edges past the first 20, within these bounds. Tangles need room. */
const LENGTH = { free: 20, edgesPerRow: 13, least: 1.5, most: 8 };

/** Which first drawings to try. */
export type Starts = 'all' | 'two orders';

interface Run {
  readonly points: Point[];
  readonly cost: number;
}

/** Drawings on the grid, the best first; none if the order falls apart. Edges should keep `clearance` from nodes. */
export function gridDrawings(
  hasse: Hasse,
  clearance: number,
  starts: Starts,
): { drawings: Point[][]; isLattice: boolean } {
  const edgeCount = hasse.down.items.length;
  if (edgeCount === 0 || connectedParts(hasse).length > 1)
    return { drawings: [], isLattice: false };
  const random = randomSource();
  const own = structureOf(hasse);
  const structure = starts === 'all' ? own : { ...own, pieces: singleNodes(hasse), isFree: true };
  const planar = planarDrawing(hasse);
  const sheet = new Sheet(hasse, structure, clearance, planar !== undefined);

  const work = Math.min(
    WORK.perPair * edgeCount ** 2,
    WORK.perEdge * edgeCount,
    WORK.tests / (edgeCount + hasse.size),
  );
  const runCount = Math.max(
    RUNS.least,
    Math.min(RUNS.most, Math.floor(work / (RUNS.perEdge * edgeCount))),
  );
  // Any other order is also drawn in rows, which takes its share of the time.
  const whole = work / (structure.isLattice ? 1 : 2);
  const share = (SHARES.first * whole) / runCount;
  const runs = Array.from(range(runCount), (run): Run => {
    if (planar && run % 2 === 0) return sheet.refine(planar, share, HEAT.keep * (1 + run / 2), run);
    if (starts === 'all' && structure.isLattice && (run % 2 === 1 || !structure.isFree))
      return sheet.fromAdditive(random, share, run);
    return sheet.refine(
      sheet.fitted(dominanceDrawing(nearRealizer(hasse, random))),
      share,
      HEAT.find,
      run,
    );
  });
  const best = runs.reduce((a, b) => (b.cost < a.cost ? b : a));
  runs.push(sheet.refine(best.points, (1 - SHARES.first) * whole, HEAT.again, runCount));
  const drawings = runs.sort((a, b) => a.cost - b.cost).map(({ points }) => points);
  return { drawings, isLattice: structure.isLattice };
}

/** The drawing of a realizer of two extensions, if there is one and it has no crossing. */
function planarDrawing(hasse: Hasse): Point[] | undefined {
  const realizer = hasse.down.items.length < 2 * hasse.size ? twoRealizer(hasse) : undefined;
  if (!realizer) return undefined;
  const [first, second] = realizer.map((order) => Int32Array.from(order).reverse());
  const points = dominanceDrawing([first, second]).map(([x, y]): Point => [ROW * x, ROW * y]);
  return crossingCount(points, edgesOf(hasse)) === 0 ? points : undefined;
}

/** One order in the kernel. */
class Sheet {
  readonly #kernel = new Kernel();
  readonly #ends: Address<'Ints'>;
  readonly #weights: Address<'Ints'>;
  readonly #lists: Record<'edgesAt' | 'faces' | 'pieces' | 'ideals', Address<'Lists'>>;
  /** The length of a usual edge. Wide orders need long ones. */
  readonly #length: number;

  constructor(
    readonly hasse: Hasse,
    readonly structure: Structure,
    clearance: number,
    isPlanar: boolean,
  ) {
    const kernel = this.#kernel;
    const edges = edgesOf(hasse);
    const edgesAt = IndexLists.from(edges).transpose(hasse.size);
    this.#length =
      ROW *
      Math.min(
        LENGTH.most,
        Math.max(LENGTH.least, (edges.length - LENGTH.free) / LENGTH.edgesPerRow),
      );
    const tidiness = Math.min(1, (TIDY_EDGES / edges.length) ** 2);
    // In the order of the fields of the kernel's `Weights`.
    const weights = Float32Array.of(
      isPlanar ? FORBIDDEN : 1,
      COSTS.slope,
      COSTS.skew * tidiness,
      this.#length,
      COSTS.length,
      COSTS.shortness * tidiness,
      COSTS.flatness,
      structure.isLattice ? COSTS.lean : 0,
      clearance,
    );
    this.#weights = kernel.put(new Int32Array(weights.buffer));
    this.#ends = kernel.put(edges.flat());
    this.#lists = {
      edgesAt: kernel.putLists(edgesAt),
      faces: kernel.putLists(structure.faces),
      pieces: kernel.putLists(structure.pieces),
      ideals: kernel.putLists(structure.ideals),
    };
  }

  /** `points` scaled to edges of the usual length, and put on the grid. */
  fitted(points: readonly Point[]): Point[] {
    const edges = edgesOf(this.hasse);
    const lengths = edges.map(([a, b]) =>
      Math.hypot(points[a][0] - points[b][0], points[a][1] - points[b][1]),
    );
    const scale = (this.#length * edges.length) / lengths.reduce((a, b) => a + b);
    const fitted: Point[] = [];
    points.forEach(([x, y], node) => {
      const highest = this.hasse.up
        .at(node)
        .reduce((most, upper) => Math.max(most, fitted[upper][1] + ROW), 0);
      fitted.push([Math.round(scale * x), Math.max(highest, ROW * Math.round((scale * y) / ROW))]);
    });
    return fitted;
  }

  /** Searches among additive diagrams, and then lets pieces move. */
  fromAdditive(random: () => number, work: number, seed: number): Run {
    const { ideals, pieces } = this.structure;
    const points = Array.from({ length: this.hasse.size }, (): [number, number] => [0, 0]);
    for (const ideal of ideals) {
      const dx = Math.round((2 * random() - 1) * this.#length);
      for (const node of ideal) points[node] = [points[node][0] + dx, points[node][1] + ROW];
    }
    if (pieces.count === 0) return this.#anneal(points, 1, work, 2 * HEAT.find, seed);
    const additive = this.#anneal(points, 1, SHARES.additive * work, 2 * HEAT.find, seed);
    return this.refine(additive.points, (1 - SHARES.additive) * work, HEAT.keep, seed);
  }

  refine(points: readonly Point[], work: number, heat: number, seed: number): Run {
    return this.#anneal(
      points,
      this.structure.pieces.count === 0 ? 1 : SHARES.ideals,
      work,
      heat,
      seed,
    );
  }

  #anneal(
    points: readonly Point[],
    idealShare: number,
    work: number,
    heat: number,
    seed: number,
  ): Run {
    const kernel = this.#kernel;
    const { edgesAt, faces, pieces, ideals } = this.#lists;
    const [xs, ys] = [0, 1].map((axis) => kernel.put(points.map((point) => point[axis])));
    const annealer = kernel.call.annealer(xs, ys, this.#ends, edgesAt, faces, this.#weights);
    const cost = kernel.call.anneal(annealer, pieces, ideals, idealShare, work, heat, seed);
    const newYs = kernel.view(ys, points.length);
    return {
      points: Array.from(kernel.view(xs, points.length), (x, node) => [x, newYs[node]]),
      cost,
    };
  }
}
