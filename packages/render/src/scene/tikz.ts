import { escapeLatex } from '../text/escape.js';
import { boundsOf, FONT_SIZE, LINE_HEIGHT, PADDING, type Scene } from './scene.js';
import { COLOURS, FADED, halvesOf, type Highlight, isEdgeLit } from './shapes.js';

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

export function sceneToTikz(
  scene: Scene,
  { caption, width = 12, height = 18 }: TikZOptions = {},
  highlight?: Highlight,
): string {
  const box = boundsOf(scene);
  const unit = Math.min(
    POINTS_PER_PIXEL,
    (width * POINTS_PER_CM) / box.width,
    (height * POINTS_PER_CM) / box.height,
  );
  // Every length is scaled here, since TeX cannot count past 16,383 points.
  const pt = (pixels: number): string => `${Number((unit * pixels).toFixed(2))}pt`;
  const at = (node: number): string =>
    `(${pt(scene.nodes[node].x - box.x)},${pt(box.y - scene.nodes[node].y)})`;
  const r = pt(scene.radius);
  const lines = [
    `\\begin{tikzpicture}[line width=${pt(1.1)}, every node/.style={align=center, inner sep=${pt(2)}, rounded corners=${pt(3)},`,
    `  fill opacity=0.9, text opacity=1, font=\\fontsize{${pt(FONT_SIZE)}}{${pt(LINE_HEIGHT)}}\\selectfont\\sffamily}]`,
    ...Object.entries(COLOURS).map(
      ([name, colour]) => `\\definecolor{hk${name}}{HTML}{${colour.slice(1).toUpperCase()}}`,
    ),
    ...scene.edges.map((edge) => {
      const look = !highlight
        ? 'hkline'
        : isEdgeLit(edge, highlight)
          ? `hklit, line width=${pt(2.2)}`
          : `hkline, opacity=${FADED}`;
      return `\\draw[${look}] ${at(edge[0])} -- ${at(edge[1])};`;
    }),
    ...scene.nodes.flatMap((node, i) => {
      const { isUpper, isLower } = halvesOf(node);
      const faded = highlight && !highlight.lit.has(i) ? '!35' : '';
      const label = (side: 'above' | 'below'): string[] => {
        const text = node[side].map((line) =>
          side === 'below' && !node.isPlain
            ? `\\textsl{${escapeLatex(line)}}`
            : `{}${escapeLatex(line)}`,
        );
        const fill = side === 'above' && isUpper ? 'hktint' : 'hkpaper';
        return text.length === 0
          ? []
          : [
              `\\node[${side}=${pt(scene.radius + PADDING)}, fill=${fill}, text=hkink${faded}] at ${at(i)} {${text.join('\\\\')}};`,
            ];
      };
      const half = (colour: string, angle: number): string =>
        `\\fill[${colour}${faded}] ${at(i)} ++(${r},0) arc (0:${angle}:${r}) -- cycle;`;
      return [
        ...label('above'),
        ...label('below'),
        `\\fill[hkpaper] ${at(i)} circle (${r});`,
        ...(isUpper ? [half('hkattribute', 180)] : []),
        ...(isLower ? [half('hkobject', -180)] : []),
        `\\draw[${highlight?.selected === i ? `hklit, line width=${pt(3.5)}` : `hkink${faded}`}] ${at(i)} circle (${r});`,
      ];
    }),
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
