import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING, requirePoset } from '@hassekit/poset/internal';
import { InputError } from '@hassekit/set';
import { quote, requireChoice } from '@hassekit/set/internal';
import { type Bundle, DISPLAY } from './display.js';
import { type LabelMode, labelModeOf, textOf } from './labels.js';
import type { Point } from './layout/geometry.js';
import { sceneOfPoset } from './scene/poset-scene.js';
import { type Layout, LAYOUTS, type Scene } from './scene/scene.js';
import { sceneToSvg } from './scene/shapes.js';
import { sceneToTikz, type TikZOptions } from './scene/tikz.js';

/** How to draw a {@link LineDiagram}. */
export interface LineDiagramOptions {
  /** What the nodes show. The default goes by size. */
  readonly labels?: LabelMode;
  /** How the nodes are placed. Default: `layered`. */
  readonly layout?: Layout;
  /** Places to keep, one for each element in the order of iteration. A node with none is fitted in. */
  readonly positions?: readonly (Point | undefined)[];
}

/** A Hasse diagram with round nodes and straight edges, as in books. It needs no Graphviz. */
export class LineDiagram<T> {
  readonly #scene: Scene;
  readonly #nodes: number[];

  /** Lays out `poset` as it is now. A diagram of some hundred nodes takes a fraction of a second. */
  constructor(poset: AbstractPartiallyOrderedSet<T>, options: LineDiagramOptions = {}) {
    const { hasse, find, elementAt } = requirePoset(poset)[NUMBERING]();
    const mode = labelModeOf(options.labels, hasse.size);
    const { positions = [] } = options;
    if (
      options.positions &&
      (positions.length !== hasse.size ||
        positions.some((p) => p && !(p.length === 2 && p.every(Number.isFinite))))
    ) {
      throw new InputError(
        `positions must have one [x, y] or undefined for each of the ${hasse.size} elements.`,
      );
    }
    this.#nodes = Array.from(poset, (element) => find(element));
    const layout = requireChoice(options.layout ?? 'layered', LAYOUTS, 'layout');
    this.#scene = sceneOfPoset(
      poset,
      (around) => textOf(around, mode, hasse.size <= 200),
      layout,
      positions,
    ).scene;
    const { nodes, edges } = this.#scene;
    const inverted = edges
      .find(([lower, upper]) => nodes[lower].y <= nodes[upper].y)
      ?.map((node) => quote(elementAt(node)));
    if (inverted)
      throw new InputError(
        `The positions must put ${inverted[1]} above ${inverted[0]}. y grows downwards.`,
      );
  }

  /** The place of each element in pixels, in the order of iteration. `writeJson` stores it as `layout`. */
  get positions(): Point[] {
    return this.#nodes.map((node) => [this.#scene.nodes[node].x, this.#scene.nodes[node].y]);
  }

  /** The diagram as SVG. */
  toSVG(): string {
    return sceneToSvg(this.#scene);
  }

  /** The diagram as a `tikzpicture`, for pdflatex. */
  toTikZ(options: TikZOptions = {}): string {
    return sceneToTikz(this.#scene, options);
  }

  /** @internal */
  [DISPLAY](): Bundle {
    return { 'image/svg+xml': this.toSVG() };
  }
}
