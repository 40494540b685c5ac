import { printable } from '@hassekit/set/internal';
import { escapeHtml } from '../text/escape.js';
import { boundsOf, FONT_SIZE, labelBox, LINE_HEIGHT, type Scene, type SceneNode } from './scene.js';

/** An SVG element. A page makes a live node of it, and a file makes text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children?: readonly Shape[] | string;
}

export const COLOURS = {
  ink: '#1d232b',
  line: '#66717f',
  paper: '#ffffff',
  attribute: '#1f5da8',
  tint: '#e3edf9',
  object: '#39424e',
  lit: '#d9730d',
};
export type Palette = typeof COLOURS;

/** A chosen node, and the nodes to show in full. All others fade. */
export interface Highlight {
  readonly selected?: number;
  readonly lit: ReadonlySet<number>;
}

/** The colours of a pie's slices, which stay apart for the colour-blind (Okabe and Ito). Further ones are grey. */
const SLICES = ['#56b4e9', '#d55e00', '#009e73', '#f0e442', '#cc79a7', '#0072b2', '#e69f00'];
export const sliceColour = (slice: number): string => SLICES[slice] ?? '#999999';

export const FADED = 0.25;
const round = (value: number): number => Math.round(100 * value) / 100;

export function isEdgeLit(
  [lower, upper]: readonly [number, number],
  { selected, lit }: Highlight,
): boolean {
  // Nodes are numbered from the top, so an edge with an end on each side passes the chosen node by.
  return (
    selected !== undefined &&
    lit.has(lower) &&
    lit.has(upper) &&
    !(upper < selected && selected < lower)
  );
}

export function edgeShapes(
  { nodes, edges }: Scene,
  palette: Palette,
  highlight?: Highlight,
): Shape[] {
  const width = edges.length > 300 ? 0.7 : 1.1;
  return edges.map((edge) => {
    const [from, to] = edge.map((node) => nodes[node]);
    const isLit = highlight !== undefined && isEdgeLit(edge, highlight);
    const ends = { x1: round(from.x), y1: round(from.y), x2: round(to.x), y2: round(to.y) };
    const look = {
      stroke: isLit ? palette.lit : palette.line,
      'stroke-width': isLit ? 2 * width : width,
    };
    return {
      tag: 'line',
      attributes: {
        class: 'edge',
        ...ends,
        ...look,
        ...(highlight && !isLit ? { opacity: FADED } : {}),
      },
    };
  });
}

function labelShapes(
  node: SceneNode,
  side: 'above' | 'below',
  radius: number,
  palette: Palette,
): Shape[] {
  const box = labelBox(node, side, radius);
  if (!box) return [];
  const isAttribute = side === 'above' && !node.isPlain;
  const style: Shape['attributes'] =
    side === 'below' && !node.isPlain ? { 'font-style': 'italic' } : {};
  return [
    {
      tag: 'rect',
      attributes: {
        ...box,
        rx: 3,
        fill: isAttribute ? palette.tint : palette.paper,
        'fill-opacity': 0.9,
      },
    },
    ...node[side].map((line, i) => ({
      tag: 'text',
      attributes: { y: box.y + FONT_SIZE + 0.5 + i * LINE_HEIGHT, fill: palette.ink, ...style },
      children: printable(line),
    })),
  ];
}

function pieShapes(shares: readonly number[], r: number): Shape[] {
  const pointAt = (turn: number): string =>
    `${round(r * Math.sin(2 * Math.PI * turn))} ${round(-r * Math.cos(2 * Math.PI * turn))}`;
  let end = 0;
  return shares.flatMap((share, slice) => {
    const start = end;
    end += share;
    // Two arcs, since one cannot make a whole circle.
    const d = `M0 0L${pointAt(start)}${[(start + end) / 2, end].map((turn) => `A${r} ${r} 0 0 1 ${pointAt(turn)}`).join('')}z`;
    return share > 0 ? [{ tag: 'path', attributes: { d, fill: sliceColour(slice) } }] : [];
  });
}

/** Which halves of a node are filled: the upper for an attribute of its own, the lower for an object. */
export function halvesOf(node: SceneNode): { isUpper: boolean; isLower: boolean } {
  return {
    isUpper: node.above.length > 0 && !node.isPlain,
    isLower: node.below.length > 0 && !node.isPlain && !node.isCount,
  };
}

export function nodeShapes(
  { nodes, radius: r }: Scene,
  palette: Palette,
  highlight?: Highlight,
): Shape[] {
  return nodes.map((node, i) => {
    const half = (sweep: number, fill: string): Shape => ({
      tag: 'path',
      attributes: { d: `M${-r} 0A${r} ${r} 0 0 ${sweep} ${r} 0z`, fill },
    });
    const { isUpper, isLower } = halvesOf(node);
    const isSelected = highlight?.selected === i;
    const children = [
      ...labelShapes(node, 'above', r, palette),
      ...labelShapes(node, 'below', r, palette),
      { tag: 'circle', attributes: { r, fill: palette.paper } },
      ...(node.shares ? pieShapes(node.shares, r) : isUpper ? [half(1, palette.attribute)] : []),
      ...(isLower ? [half(0, palette.object)] : []),
      {
        tag: 'circle',
        attributes: {
          r,
          fill: 'none',
          stroke: isSelected ? palette.lit : palette.ink,
          'stroke-width': isSelected ? 3.5 : 1.1,
        },
      },
    ];
    const fading: Shape['attributes'] =
      highlight && !highlight.lit.has(i) ? { opacity: FADED + 0.1 } : {};
    return {
      tag: 'g',
      attributes: {
        class: 'node',
        transform: `translate(${round(node.x)} ${round(node.y)})`,
        ...fading,
      },
      children,
    };
  });
}

export const TEXT_STYLE = {
  'font-family': 'Helvetica, Arial, "Liberation Sans", sans-serif',
  'font-size': FONT_SIZE,
  'text-anchor': 'middle',
};

export function sceneToSvg(scene: Scene, highlight?: Highlight): string {
  const box = boundsOf(scene);
  const { x, y, width, height } = box;
  const write = ({ tag, attributes, children = '' }: Shape): string => {
    const fields = Object.entries(attributes)
      .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
      .join('');
    const content =
      typeof children === 'string' ? escapeHtml(children) : `\n${children.map(write).join('')}`;
    return content === '' ? `<${tag}${fields}/>\n` : `<${tag}${fields}>${content}</${tag}>\n`;
  };
  return write({
    tag: 'svg',
    attributes: {
      xmlns: 'http://www.w3.org/2000/svg',
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
      ...TEXT_STYLE,
    },
    children: [
      { tag: 'rect', attributes: { ...box, fill: COLOURS.paper } },
      ...edgeShapes(scene, COLOURS, highlight),
      ...nodeShapes(scene, COLOURS, highlight),
    ],
  });
}
