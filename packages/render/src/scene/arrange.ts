// From an order and its texts to a scene: which layouts are tried, and how far apart their nodes go.
import type { Hasse } from '@hassekit/poset/internal';
import { additive } from '../layout/additive.js';
import { gridDrawings, type Starts } from '../layout/auto/anneal.js';
import { complete } from '../layout/complete.js';
import { force } from '../layout/force.js';
import { edgesOf, type Point, type Problem, type Room } from '../layout/geometry.js';
import { layered } from '../layout/layered.js';
import { clearanceOf, crossingCount, type Edge } from '../layout/quality.js';
import { settle } from '../layout/settle.js';
import { GAPS, type Placed, placeLabels } from './placement.js';
import { boundsOf, type LabelOffsets, type NodeText, type Scene, SIDES } from './scene.js';
import { FONT_SIZE, sizeOf, wrapped } from './text.js';

/**
 * How nodes are placed. In each, a greater element is higher, no edge touches a node that it does not
 * join, and no labels overlap.
 *
 * - `auto`: the best of several, by crossings, slopes and clearance. A planar lattice has no crossing.
 * - `layered`: rows, ordered for few crossings.
 * - `force`: rows, with places found by pulling along edges and pushing within rows.
 * - `additive`: sums of one vector for each meet-irreducible, as concept analysts draw by hand.
 * - `dimdraw`: two linear extensions as the two diagonals, and then refined.
 */
export type Layout = 'auto' | 'layered' | 'force' | 'additive' | 'dimdraw';

export const LAYOUTS: Layout[] = ['auto', 'layered', 'force', 'additive', 'dimdraw'];

const BY_ROWS = { layered, force, additive };

/** Past either, annealing has too little time to beat rows. */
const MOST_ANNEALED = { nodes: 200, edges: 620 };
/** The distance on the grid that edges should keep from nodes. */
const CLEARANCE = 0.8;
/** In pixels: the length of a usual edge and of the shortest, and the least space between an edge and a node. */
const EDGE_LENGTH = 70;
const SHORTEST_EDGE = 24;
const LEAST_GAP = 2.5;
/** A drawing is widened for its labels. That costs little while it fits a screen, and much beyond. */
const SCREEN = { width: 940, height: 700 };
const WIDENING = { step: 1.14, most: 3, cost: 0.07, costBeyond: 0.3 };
/** Labels that are this much at ease need no wider drawing. */
const AT_EASE = 0.12;
/** Half the area is worth this many crossings. */
const FEW_CROSSINGS = 10;
/** Past this many nodes, rows cross too much to be worth their room for labels. */
const MOST_IN_ROWS = 30;
/** Past this many nodes, annealing is too short to be sure of beating rows. */
const MOST_SURE = 100;

export interface Arrangement {
  readonly layout: Layout;
  /** By node. If any place is given, those stay, and the other nodes are fitted between them. */
  readonly positions?: readonly (Point | undefined)[];
  readonly offsets?: readonly (LabelOffsets | undefined)[];
  readonly radii?: readonly number[];
  readonly fontSize?: number;
  /** Whether the nodes will be enlarged, and so want to be far from the edges. */
  readonly isRoomy?: boolean;
}

const radiusAmong = (nodeCount: number): number => (nodeCount > 200 ? 3.5 : nodeCount > 40 ? 5 : 6);

/** An order with all that its nodes show. */
class Draft {
  readonly edges: Edge[];
  readonly problem: Problem;
  readonly #texts: NodeText[];
  readonly #radii: readonly number[];
  readonly #fontSize: number;

  constructor(
    readonly hasse: Hasse,
    texts: readonly NodeText[],
    readonly arrangement: Arrangement,
  ) {
    const usual = texts.some(({ shares }) => shares) ? 13 : radiusAmong(hasse.size);
    this.#radii = arrangement.radii ?? texts.map(() => usual);
    this.#fontSize = arrangement.fontSize ?? FONT_SIZE;
    this.#texts = texts.map((text) => ({
      ...text,
      above: wrapped(text.above, text.wrap),
      below: wrapped(text.below, text.wrap),
    }));
    this.edges = edgesOf(hasse);
    this.problem = {
      hasse,
      radius: this.#radii.reduce((a, b) => Math.max(a, b), 0),
      rooms: texts.map((_, node) => this.#roomOf(node)),
    };
  }

  at(points: readonly Point[]): Placed {
    const spots = this.#texts.map((text, node) => ({
      ...text,
      x: points[node][0],
      y: points[node][1],
      radius: this.#radii[node],
      offsets: this.arrangement.offsets?.[node],
    }));
    return placeLabels(spots, this.edges, this.#fontSize);
  }

  byRows(layout: keyof typeof BY_ROWS): Placed {
    return this.at(settle(this.problem, BY_ROWS[layout](this.problem)));
  }

  sceneOf({ nodes }: Placed): Scene {
    return { nodes, edges: this.edges, fontSize: this.#fontSize };
  }

  /** The room of a node with its labels in their usual places. */
  #roomOf(node: number): Room {
    const radius = this.#radii[node];
    const [above, below] = SIDES.map((side) => sizeOf(this.#texts[node][side], this.#fontSize));
    return {
      halfWidth: Math.max(
        radius + Math.min(12, 2 * radius),
        (above?.width ?? 0) / 2,
        (below?.width ?? 0) / 2,
      ),
      above: radius + (above ? GAPS[0] + above.height + 1 : 0),
      below: radius + (below ? GAPS[0] + below.height + 1 : 0),
    };
  }
}

export function sceneOf(hasse: Hasse, texts: readonly NodeText[], arrangement: Arrangement): Scene {
  const draft = new Draft(hasse, texts, arrangement);
  const { layout, positions = [] } = arrangement;
  if (positions.some(Boolean)) return draft.sceneOf(draft.at(complete(draft.problem, positions)));
  if (layout === 'auto') return draft.sceneOf(bestOf(draft));
  if (layout === 'dimdraw')
    return draft.sceneOf(annealed(draft, 'two orders')?.placed ?? draft.byRows('layered'));
  return draft.sceneOf(draft.byRows(layout));
}

/** Rows show levels, and make room for large labels. So they win where those count, unless they cross more. */
function bestOf(draft: Draft): Placed {
  const { size } = draft.hasse;
  const found = annealed(draft, 'all');
  const isSure = found?.isLattice && size <= MOST_SURE && (!found.isSwollen || size > MOST_IN_ROWS);
  if (found && isSure) return found.placed;
  const rows = draft.byRows('layered');
  if (!found) return rows;
  const [own, theirs] = [found.placed, rows].map(({ nodes }) => {
    const { width, height } = boundsOf({ nodes });
    return {
      area: width * height,
      crossings: crossingCount(
        nodes.map(({ x, y }) => [x, y]),
        draft.edges,
      ),
    };
  });
  const isTighter =
    own.crossings > 0 &&
    theirs.crossings < own.crossings + FEW_CROSSINGS &&
    own.area > 2 * theirs.area;
  return theirs.crossings <= own.crossings || isTighter ? rows : found.placed;
}

/** It is swollen if labels have pushed it well past a screen. Undefined if the order is too large, or no drawing keeps its nodes off the edges. */
function annealed(
  draft: Draft,
  starts: Starts,
): { placed: Placed; isSwollen: boolean; isLattice: boolean } | undefined {
  const { hasse, edges, problem } = draft;
  if (hasse.size > MOST_ANNEALED.nodes || edges.length > MOST_ANNEALED.edges) return undefined;
  const { drawings, isLattice } = gridDrawings(
    hasse,
    (draft.arrangement.isRoomy ? 1.6 : 1) * CLEARANCE,
    starts,
  );
  const grid = drawings.find((points) => clearanceOf(points, edges) > CLEARANCE / 4);
  if (!grid) return undefined;
  const [unitX, unitY] = unitsOf(grid, edges, problem.radius);
  const mayCover = draft.arrangement.offsets?.some(Boolean);
  let best: { placed: Placed; isSwollen: boolean; cost: number } | undefined;
  for (
    let widening = 1;
    !best || (widening <= WIDENING.most && best.placed.unease > AT_EASE);
    widening *= WIDENING.step
  ) {
    // Labels are wide, so the drawing grows more in width than in height.
    const [x, y] = [Math.ceil(unitX * widening), Math.ceil(unitY * widening ** 0.6)];
    const placed = draft.at(grid.map((point) => [x * point[0], y * point[1]]));
    const { width, height } = boundsOf(placed);
    const excess = Math.max(1, width / SCREEN.width, height / SCREEN.height);
    const cost =
      placed.unease + WIDENING.cost * Math.log(widening) + WIDENING.costBeyond * Math.log(excess);
    if ((placed.covering === 0 || mayCover) && cost < (best?.cost ?? Infinity))
      best = { placed, cost, isSwollen: Math.min(widening, excess) > 1.3 };
  }
  return { ...best, isLattice };
}

/** The pixels of one step on the grid, to the right and down. A drawing that is very flat or narrow is stretched. */
function unitsOf(grid: readonly Point[], edges: readonly Edge[], radius: number): [number, number] {
  const lengths = edges.map(([a, b]) =>
    Math.hypot(grid[a][0] - grid[b][0], grid[a][1] - grid[b][1]),
  );
  const usual = lengths.sort((a, b) => a - b)[lengths.length >> 1];
  const [width, height] = [0, 1].map((axis) => {
    const values = grid.map((point) => point[axis]);
    return Math.max(...values) - Math.min(...values);
  });
  const stretch = (ratio: number): number => Math.max(1, Math.min(1.6, ratio));
  const [wider, higher] = [
    width === 0 ? 1 : stretch(height / width / 1.1),
    stretch(width / height / 1.4),
  ];
  const clearance = clearanceOf(
    grid.map(([x, y]) => [wider * x, higher * y]),
    edges,
  );
  const forLength = Math.max(EDGE_LENGTH / usual, SHORTEST_EDGE / lengths[0]);
  const unit = Math.max(forLength / Math.sqrt(wider * higher), (radius + LEAST_GAP) / clearance);
  return [wider * unit, higher * unit];
}
