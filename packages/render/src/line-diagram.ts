import { MOST_LABELLED } from '@hassekit/concepts/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING, requirePoset } from '@hassekit/poset/internal';
import { InputError } from '@hassekit/set';
import { isPoint, quote } from '@hassekit/set/internal';
import { type Bundle, DISPLAY } from './display.js';
import { labelModeOf, textOf } from './labels.js';
import type { Point } from './layout/geometry.js';
import { arrangementOf, type DiagramLook, paletteOf } from './look.js';
import { sceneOfPoset } from './scene/poset-scene.js';
import { centreOf, type LabelOffsets, type Scene } from './scene/scene.js';
import { type Palette, sceneToSvg } from './scene/shapes.js';
import { sceneToTikz, type TikZOptions } from './scene/tikz.js';

/** How to draw a {@link LineDiagram}. */
export interface LineDiagramOptions extends DiagramLook {
  /** Places to keep, one for each element in the order of iteration. A node with none is fitted in. */
  readonly positions?: readonly (Point | undefined)[];
  /** The same for labels. One with none goes to the free side of its node. */
  readonly labelOffsets?: readonly (LabelOffsets | undefined)[];
  /** Whether the area of a concept's node grows with its number of objects. */
  readonly sizeByCount?: boolean;
}

const RADII = { least: 3, most: 15 };

/** A Hasse diagram with round nodes and straight edges, as in books. It needs no Graphviz. */
export class LineDiagram<T> {
  readonly #scene: Scene;
  readonly #palette: Palette;
  readonly #nodes: number[];

  /** Lays out `poset` as it is now. Up to a hundred nodes take under a second. */
  constructor(poset: AbstractPartiallyOrderedSet<T>, options: LineDiagramOptions = {}) {
    const { hasse, find, elementAt } = requirePoset(poset)[NUMBERING]();
    const mode = labelModeOf(options.labels, hasse.size);
    const { positions, labelOffsets: offsets } = options;
    requirePositions(positions, hasse.size);
    requireEach(
      offsets,
      hasse.size,
      areOffsets,
      'labelOffsets must have one { above: [x, y], below: [x, y] }',
    );
    this.#nodes = Array.from(poset, (element) => find(element));
    this.#palette = paletteOf(options);
    this.#scene = sceneOfPoset(
      poset,
      (around) => textOf(around, mode, hasse.size <= MOST_LABELLED),
      {
        ...arrangementOf(options),
        positions,
        offsets,
        radii: options.sizeByCount ? radiiByCount(poset) : undefined,
      },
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

  /** The places of each element's labels, in the same order. A study stores them with its `positions`. */
  get labelOffsets(): LabelOffsets[] {
    return this.#nodes.map((node) =>
      Object.fromEntries(
        Object.entries(this.#scene.nodes[node].boxes).map(([side, box]) => [side, centreOf(box)]),
      ),
    );
  }

  /** The diagram as SVG. */
  toSVG(): string {
    return sceneToSvg(this.#scene, this.#palette);
  }

  /** The diagram as a `tikzpicture`, for pdflatex. */
  toTikZ(options: TikZOptions = {}): string {
    return sceneToTikz(this.#scene, options, this.#palette);
  }

  /** @internal */
  [DISPLAY](): Bundle {
    return { 'image/svg+xml': this.toSVG() };
  }
}

const areOffsets = (offsets: LabelOffsets): boolean =>
  !Array.isArray(offsets) &&
  [offsets.above, offsets.below].every((point) => !point || isPoint(point));

export function requirePositions(positions: LineDiagramOptions['positions'], size: number): void {
  requireEach(positions, size, isPoint, 'positions must have one [x, y]');
}

function requireEach<V>(
  list: readonly (V | undefined)[] | undefined,
  size: number,
  isValid: (value: V) => boolean,
  demand: string,
): void {
  if (list && (list.length !== size || list.some((value) => value && !isValid(value))))
    throw new InputError(`${demand} or undefined for each of the ${size} elements.`);
}

function radiiByCount<T>(poset: AbstractPartiallyOrderedSet<T>): number[] {
  const counts = Array.from(poset, (element) => (element as { size?: unknown } | null)?.size);
  if (!counts.every((count) => typeof count === 'number'))
    throw new InputError('Only concepts and other sets have a count to size their nodes by.');
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  const [least, largest] = [RADII.least ** 2, RADII.most ** 2];
  return counts.map((count) => Math.sqrt(least + ((largest - least) * count) / most));
}
