import type { Point } from '../layout/geometry.js';
import { escapeLatex } from '../text/escape.js';
import {
  boundsOf,
  centreOf,
  endsOf,
  leaderOf,
  type Scene,
  type SceneNode,
  type Side,
  SIDES,
} from './scene.js';
import {
  COLOURS,
  FADED,
  fillOf,
  halvesOf,
  type Highlight,
  isEdgeLit,
  isSlanted,
  isTinted,
  lookOf,
  rimOf,
  sliceColour,
} from './shapes.js';
import { LINE_HEIGHT } from './text.js';

/** How to wrap a picture in LaTeX. */
export interface TikZOptions {
  /** Puts the picture in a `figure` with this caption, which is plain text. */
  readonly caption?: string;
  /** The most that the picture may measure, in centimetres. A larger one is scaled down. Default: 12. */
  readonly width?: number;
  /** The same for its height. Default: 18. */
  readonly height?: number;
}

const POINTS_PER_CM = 28.45;
const POINTS_PER_PIXEL = 0.75;

/** Text is set in this size and then scaled, since the standard fonts come in few sizes, and none below 5 points. */
const DESIGN_SIZE = 10;

/** Turns pixels into points. Every length is scaled here, since TeX cannot count past 16,383 points. */
class Pen {
  constructor(
    readonly scene: Scene,
    readonly origin: Point,
    readonly unit: number,
    readonly highlight: Highlight | undefined,
  ) {}

  length(pixels: number): string {
    return `${Number((this.unit * pixels).toFixed(2))}pt`;
  }

  point([x, y]: Point, from: Pick<SceneNode, 'x' | 'y'> = { x: 0, y: 0 }): string {
    return `(${this.length(from.x + x - this.origin[0])},${this.length(this.origin[1] - from.y - y)})`;
  }

  edge(edge: readonly [number, number]): string {
    const { colour, width } = lookOf(this.scene, edge);
    const isLit = this.highlight && isEdgeLit(edge, this.highlight);
    const fading = this.highlight && !isLit ? `, opacity=${FADED}` : '';
    const ends = endsOf(this.scene.nodes, edge).map((end) => this.point(end));
    return `\\draw[hk${isLit ? 'lit' : colour}, line width=${this.length(isLit ? 2 * width : width)}${fading}] ${ends.join(' -- ')};`;
  }

  node(node: SceneNode, i: number): string[] {
    const { highlight } = this;
    const [at, r] = [this.point([0, 0], node), this.length(node.radius)];
    const faded = highlight && !highlight.lit.has(i) ? '!35' : '';
    const sector = (colour: string, from: number, to: number): string =>
      `\\fill[${colour}${faded}] ${at} -- ++(${from.toFixed(1)}:${r}) arc (${from.toFixed(1)}:${to.toFixed(1)}:${r}) -- cycle;`;
    const { isUpper, isLower } = halvesOf(node);
    const angleAt = (slice: number): number =>
      90 - 360 * (node.shares ?? []).slice(0, slice).reduce((a, b) => a + b, 0);
    const pie = node.shares?.map((_, slice) =>
      sector(`hkslice${slice}`, angleAt(slice), angleAt(slice + 1)),
    );
    const fill = fillOf(node, this.scene.nodes[0].role === 'frame');
    const rim =
      highlight?.selected === i
        ? `hklit, line width=${this.length(3.5)}`
        : `hk${rimOf(node)}${faded}`;
    return [
      ...SIDES.flatMap((side) => this.#label(node, side, faded)),
      ...(node.role === 'frame' ? [] : [`\\fill[hk${fill}] ${at} circle (${r});`]),
      ...(pie ?? (isUpper ? [sector('hkattribute', 0, 180)] : [])),
      ...(isLower ? [sector('hkobject', 0, -180)] : []),
      `\\draw[${rim}] ${at} circle (${r});`,
    ];
  }

  #label(node: SceneNode, side: Side, faded: string): string[] {
    const box = node.boxes[side];
    if (!box) return [];
    const text = node[side].map((line) =>
      isSlanted(node, side) ? `\\textsl{${escapeLatex(line)}}` : `{}${escapeLatex(line)}`,
    );
    const fill = isTinted(node, side) ? 'hktint' : 'hkpaper';
    const [start] = leaderOf(box, node.radius) ?? [];
    const centre = this.point(centreOf(box), node);
    // TeX's text is narrower than the box, so the line goes on to the centre, under the label.
    return [
      ...(start
        ? [
            `\\draw[hkink${faded}, densely dotted, line width=${this.length(0.8)}] ${this.point(start, node)} -- ${centre};`,
          ]
        : []),
      `\\node[fill=${fill}, text=hkink${faded}] at ${centre} {${text.join('\\\\')}};`,
    ];
  }
}

export function sceneToTikz(
  scene: Scene,
  { caption, width = 12, height = 18 }: TikZOptions = {},
  palette = COLOURS,
  highlight?: Highlight,
): string {
  const box = boundsOf(scene);
  const unit = Math.min(
    POINTS_PER_PIXEL,
    (width * POINTS_PER_CM) / box.width,
    (height * POINTS_PER_CM) / box.height,
  );
  const pen = new Pen(scene, [box.x, box.y], unit, highlight);
  const scale = Number(((unit * scene.fontSize) / DESIGN_SIZE).toPrecision(3));
  const slices = scene.nodes.find(({ shares }) => shares)?.shares ?? [];
  const colours = [
    ...Object.entries(palette),
    ...slices.map((_, slice) => [`slice${slice}`, sliceColour(slice)]),
  ];
  const lines = [
    `\\begin{tikzpicture}[line width=${pen.length(1.1)}, every node/.style={scale=${scale}, align=center, inner sep=1.7pt, rounded corners=${pen.length(3)},`,
    `  fill opacity=0.9, text opacity=1, font=\\fontsize{${DESIGN_SIZE}}{${(DESIGN_SIZE * LINE_HEIGHT).toFixed(1)}}\\selectfont\\sffamily}]`,
    ...colours.map(
      ([name, colour]) => `\\definecolor{hk${name}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    ...scene.edges.map((edge) => pen.edge(edge)),
    ...scene.nodes.flatMap((node, i) => pen.node(node, i)),
    '\\end{tikzpicture}',
  ];
  const body =
    caption === undefined
      ? lines
      : [
          '\\begin{figure}[htbp]',
          '\\centering',
          ...lines,
          `\\caption{${escapeLatex(caption)}}`,
          '\\end{figure}',
        ];
  return `% Needs \\usepackage{tikz} and \\usepackage[T1]{fontenc}\n${body.join('\n')}\n`;
}
