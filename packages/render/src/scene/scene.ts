// A line diagram as plain data, from which the page, the SVG and the TikZ are all made.
import type { Hasse } from '@hassekit/poset/internal';
import { printable } from '@hassekit/set/internal';
import { additive } from '../layout/additive.js';
import { complete } from '../layout/complete.js';
import { force } from '../layout/force.js';
import { edgesOf, type Point, type Room } from '../layout/geometry.js';
import { layered } from '../layout/layered.js';
import { settle } from '../layout/settle.js';

const METHODS = { layered, force, additive };
export const LAYOUTS = Object.keys(METHODS) as Layout[];

/**
 * How nodes are placed. In each, a greater element is higher, no edge touches a node that it does not
 * join, and no labels overlap.
 *
 * - `layered`: rows, ordered for few crossings.
 * - `force`: rows, with places found by pulling along edges and pushing within rows.
 * - `additive`: sums of one vector for each meet-irreducible, as concept analysts draw by hand.
 */
export type Layout = 'layered' | 'force' | 'additive';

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
}

export interface SceneNode extends NodeText {
  readonly x: number;
  readonly y: number;
}

export interface Scene {
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly (readonly [lower: number, upper: number])[];
  readonly radius: number;
}

export const FONT_SIZE = 12;
export const LINE_HEIGHT = 14;
/** Between a label's text and its border, and between that and its node. */
export const PADDING = 3;

/** The width of `text` in Helvetica, a little on the wide side. No font is at hand to measure it. */
export function textWidth(text: string): number {
  let width = 0;
  for (const c of printable(text)) {
    width += /[ijl.,:;'|!I ft/\\[\]()r-]/.test(c)
      ? 0.31
      : /[mwMW@%]/.test(c)
        ? 0.89
        : /[A-Z&]/.test(c)
          ? 0.71
          : c < '\u2000'
            ? 0.57
            : 1.05;
  }
  return Math.ceil(width * FONT_SIZE);
}

/** The box of one of a node's labels, from the node's centre; undefined if it has no lines. */
export function labelBox(
  text: NodeText,
  side: 'above' | 'below',
  radius: number,
): { x: number; y: number; width: number; height: number } | undefined {
  if (text[side].length === 0) return undefined;
  const width = text[side].reduce((most, line) => Math.max(most, textWidth(line)), 0) + 2 * PADDING;
  const height = text[side].length * LINE_HEIGHT + PADDING;
  return {
    x: -width / 2,
    y: side === 'above' ? -radius - PADDING - height : radius + PADDING,
    width,
    height,
  };
}

function roomOf(text: NodeText, radius: number): Room {
  const [above, below] = (['above', 'below'] as const).map((side) => labelBox(text, side, radius));
  return {
    halfWidth: Math.max(3 * radius, (above?.width ?? 0) / 2, (below?.width ?? 0) / 2),
    above: above ? -above.y : radius,
    below: below ? below.y + below.height : radius,
  };
}

/** Lays out `hasse`. If any place is `given`, those stay, and the other nodes are fitted between them. */
export function sceneOf(
  hasse: Hasse,
  texts: readonly NodeText[],
  layout: Layout,
  given: readonly (Point | undefined)[] = [],
): Scene {
  const radius = texts.some(({ shares }) => shares) ? 13 : hasse.size > 200 ? 3.5 : 6;
  const problem = { hasse, radius, rooms: texts.map((text) => roomOf(text, radius)) };
  const points = given.some(Boolean)
    ? complete(problem, given)
    : settle(problem, METHODS[layout](problem));
  return {
    nodes: texts.map((text, node) => ({ ...text, x: points[node][0], y: points[node][1] })),
    edges: edgesOf(hasse),
    radius,
  };
}

/** The rectangle that holds the whole scene, with a margin. */
export function boundsOf({ nodes, radius }: Scene): {
  x: number;
  y: number;
  width: number;
  height: number;
} {
  let [left, top, right, bottom] =
    nodes.length === 0 ? [0, 0, 0, 0] : [Infinity, Infinity, -Infinity, -Infinity];
  for (const node of nodes) {
    const { halfWidth, above, below } = roomOf(node, radius);
    [left, right] = [Math.min(left, node.x - halfWidth), Math.max(right, node.x + halfWidth)];
    [top, bottom] = [Math.min(top, node.y - above), Math.max(bottom, node.y + below)];
  }
  const margin = 10;
  return {
    x: Math.floor(left - margin),
    y: Math.floor(top - margin),
    width: Math.ceil(right - left + 2 * margin),
    height: Math.ceil(bottom - top + 2 * margin),
  };
}
