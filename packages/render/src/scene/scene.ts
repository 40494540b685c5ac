// A line diagram as plain data, from which the page, the SVG and the TikZ are all made.
import type { Point } from '../layout/geometry.js';
import type { Edge } from '../layout/quality.js';
import type { Size } from './text.js';

export type Side = 'above' | 'below';
export const SIDES: readonly Side[] = ['above', 'below'];

/** The way from a node's centre to the centre of each of its labels, in pixels. y grows downwards. */
export interface LabelOffsets {
  /** For the attributes, or for the name of an element that is no concept. */
  readonly above?: Point;
  /** For the objects, or their number. */
  readonly below?: Point;
}

/** The lines of text above a node and below it. */
export interface NodeText {
  readonly above: readonly string[];
  readonly below: readonly string[];
  /** Whether the text is a plain name, and neither attributes nor objects. */
  readonly isPlain?: boolean;
  /** Whether the text below is a number of objects, and not their names. */
  readonly isCount?: boolean;
  /** Shares that add up to 1, to draw the node as a pie. */
  readonly shares?: readonly number[];
  /** The width at which lines wrap, in font sizes, if it is not the usual one. */
  readonly wrap?: number;
}

export interface Box extends Size {
  readonly x: number;
  readonly y: number;
}

/** A node whose labels have no places yet. */
export interface Spot extends NodeText {
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  /** In a nested diagram, a `frame` holds a copy of the inner lattice, and a `vacant` place has no concept. */
  readonly role?: 'frame' | 'vacant';
  /** The offsets that were given by hand. */
  readonly offsets?: LabelOffsets;
}

export interface SceneNode extends Spot {
  /** The boxes of its labels, from its centre. */
  readonly boxes: Readonly<Partial<Record<Side, Box>>>;
}

export interface Scene {
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly Edge[];
  readonly fontSize: number;
}

const MARGIN = 10;
/** A label that is further than this from its node is tied to it by a line. */
export const LOOSE = 7;

export const centreOf = ({ x, y, width, height }: Box): Point => [x + width / 2, y + height / 2];

export const boxAround = ([x, y]: Point, { width, height }: Size): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** The point of `box` that is nearest to `point`. */
export function nearestIn({ x, y, width, height }: Box, [px, py]: Point): Point {
  return [Math.max(x, Math.min(x + width, px)), Math.max(y, Math.min(y + height, py))];
}

/** The line from the rim of a node to a label's box, both from its centre; undefined if the label is near. */
export function leaderOf(box: Box, radius: number): [Point, Point] | undefined {
  const [x, y] = nearestIn(box, [0, 0]);
  const distance = Math.hypot(x, y);
  if (distance - radius <= LOOSE) return undefined;
  return [
    [(x * radius) / distance, (y * radius) / distance],
    [x, y],
  ];
}

/** The two ends of an edge. One between frames ends on their rims. */
export function endsOf(nodes: readonly Spot[], [lower, upper]: Edge): [Point, Point] {
  const [a, b] = [nodes[lower], nodes[upper]];
  const endAt = (own: Spot, other: Spot): Point => {
    const share = own.role === 'frame' ? own.radius / Math.hypot(a.x - b.x, a.y - b.y) : 0;
    return [own.x + share * (other.x - own.x), own.y + share * (other.y - own.y)];
  };
  return [endAt(a, b), endAt(b, a)];
}

/** The rectangle that holds the whole scene, with a margin. */
export function boundsOf({ nodes }: Pick<Scene, 'nodes'>): Box {
  let [left, top, right, bottom] =
    nodes.length === 0 ? [0, 0, 0, 0] : [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, radius, boxes } of nodes) {
    const own = boxAround([0, 0], { width: 2 * radius, height: 2 * radius });
    for (const box of [own, ...Object.values(boxes)]) {
      [left, right] = [Math.min(left, x + box.x), Math.max(right, x + box.x + box.width)];
      [top, bottom] = [Math.min(top, y + box.y), Math.max(bottom, y + box.y + box.height)];
    }
  }
  return {
    x: Math.floor(left - MARGIN),
    y: Math.floor(top - MARGIN),
    width: Math.ceil(right - left + 2 * MARGIN),
    height: Math.ceil(bottom - top + 2 * MARGIN),
  };
}
