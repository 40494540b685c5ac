import { printable } from '@hassekit/set/internal';
import { escapeHtml } from '../text/escape.js';
import {
  boundsOf,
  endsOf,
  leaderOf,
  type Scene,
  type SceneNode,
  type Side,
  SIDES,
} from './scene.js';
import { LINE_HEIGHT } from './text.js';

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
  faint: '#c9ced6',
};
export type Palette = typeof COLOURS;

export const BLACK_AND_WHITE: Palette = {
  ink: '#000000',
  line: '#000000',
  paper: '#ffffff',
  attribute: '#999999',
  tint: '#ececec',
  object: '#000000',
  lit: '#000000',
  faint: '#c4c4c4',
};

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

/** An edge between frames stands for many, and one at a vacant place for none. */
export function lookOf(
  { nodes, edges }: Scene,
  edge: readonly [number, number],
): { colour: keyof Palette; width: number } {
  const roles = edge.map((node) => nodes[node].role);
  if (roles.includes('frame')) return { colour: 'line', width: 2.2 };
  return {
    colour: roles.includes('vacant') ? 'faint' : 'line',
    width: edges.length > 300 ? 0.7 : 1.1,
  };
}

export function edgeShapes(scene: Scene, palette: Palette, highlight?: Highlight): Shape[] {
  return scene.edges.map((edge) => {
    const [[x1, y1], [x2, y2]] = endsOf(scene.nodes, edge).map((end) => end.map(round));
    const { colour, width } = lookOf(scene, edge);
    const isLit = highlight !== undefined && isEdgeLit(edge, highlight);
    return {
      tag: 'line',
      attributes: {
        class: 'edge',
        x1,
        y1,
        x2,
        y2,
        stroke: palette[isLit ? 'lit' : colour],
        'stroke-width': isLit ? 2 * width : width,
        ...(highlight && !isLit ? { opacity: FADED } : {}),
      },
    };
  });
}

export const isTinted = (node: SceneNode, side: Side): boolean => side === 'above' && !node.isPlain;
export const isSlanted = (node: SceneNode, side: Side): boolean =>
  side === 'below' && !node.isPlain;

function labelShapes(node: SceneNode, side: Side, fontSize: number, palette: Palette): Shape[] {
  const box = node.boxes[side];
  if (!box) return [];
  const style: Shape['attributes'] = isSlanted(node, side) ? { 'font-style': 'italic' } : {};
  const leader = leaderOf(box, node.radius)?.map((end) => end.map(round).join(' '));
  const fill = isTinted(node, side) ? palette.tint : palette.paper;
  const firstLine = box.y + (box.height - fontSize * LINE_HEIGHT * node[side].length) / 2;
  const children: Shape[] = [
    { tag: 'rect', attributes: { ...box, rx: 3, fill, 'fill-opacity': 0.9 } },
    ...node[side].map((line, i) => ({
      tag: 'text',
      attributes: {
        x: round(box.x + box.width / 2),
        y: round(firstLine + fontSize * (0.92 + i * LINE_HEIGHT)),
        fill: palette.ink,
        ...style,
      },
      children: printable(line),
    })),
  ];
  if (leader)
    children.push({
      tag: 'path',
      attributes: {
        d: `M${leader.join('L')}`,
        stroke: palette.ink,
        'stroke-width': 0.8,
        'stroke-dasharray': '1.5 2',
      },
    });
  return [{ tag: 'g', attributes: { class: 'label', 'data-side': side }, children }];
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
    isUpper: node.above.length > 0 && !node.isPlain && !node.role,
    isLower: node.below.length > 0 && !node.isPlain && !node.isCount,
  };
}

/** In a nested diagram, the places that concepts take are filled. */
export const fillOf = ({ role }: SceneNode, isNested: boolean): keyof Palette =>
  isNested && !role ? 'attribute' : 'paper';
export const rimOf = ({ role }: SceneNode): keyof Palette =>
  role === 'vacant' ? 'faint' : role ? 'line' : 'ink';

export function nodeShapes(
  { nodes, fontSize }: Scene,
  palette: Palette,
  highlight?: Highlight,
): Shape[] {
  const isNested = nodes[0]?.role === 'frame';
  return nodes.map((node, i) => {
    const r = round(node.radius);
    const half = (sweep: number, fill: string): Shape => ({
      tag: 'path',
      attributes: { d: `M${-r} 0A${r} ${r} 0 0 ${sweep} ${r} 0z`, fill },
    });
    const { isUpper, isLower } = halvesOf(node);
    const isSelected = highlight?.selected === i;
    const children = [
      ...SIDES.flatMap((side) => labelShapes(node, side, fontSize, palette)),
      ...(node.role === 'frame'
        ? []
        : [{ tag: 'circle', attributes: { r, fill: palette[fillOf(node, isNested)] } }]),
      ...(node.shares ? pieShapes(node.shares, r) : isUpper ? [half(1, palette.attribute)] : []),
      ...(isLower ? [half(0, palette.object)] : []),
      {
        tag: 'circle',
        attributes: {
          r,
          fill: 'none',
          stroke: palette[isSelected ? 'lit' : rimOf(node)],
          'stroke-width': isSelected ? 3.5 : 1.1,
        },
      },
    ];
    const fading: Shape['attributes'] =
      highlight && !highlight.lit.has(i) ? { opacity: FADED + 0.1 } : {};
    return {
      tag: 'g',
      attributes: {
        class: node.role ?? 'node',
        transform: `translate(${round(node.x)} ${round(node.y)})`,
        ...fading,
      },
      children,
    };
  });
}

export const textStyleOf = ({ fontSize }: Scene): Shape['attributes'] => ({
  'font-family': 'Helvetica, Arial, "Liberation Sans", sans-serif',
  'font-size': fontSize,
  'text-anchor': 'middle',
});

export function sceneToSvg(scene: Scene, palette = COLOURS, highlight?: Highlight): string {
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
      ...textStyleOf(scene),
    },
    children: [
      { tag: 'rect', attributes: { ...box, fill: palette.paper } },
      ...edgeShapes(scene, palette, highlight),
      ...nodeShapes(scene, palette, highlight),
    ],
  });
}
