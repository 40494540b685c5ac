import { FormalContext } from '@hassekit/concepts';
import { quote, requireCount, requireList } from '@hassekit/set/internal';
import { type Bundle, DISPLAY } from './display.js';
import { labelModeOf } from './labels.js';
import { arrangementOf, type DiagramLook, paletteOf } from './look.js';
import { type NestedPlace, nestedScene } from './scene/nested.js';
import type { Scene } from './scene/scene.js';
import { type Palette, sceneToSvg } from './scene/shapes.js';
import { sceneToTikz, type TikZOptions } from './scene/tikz.js';
import { InputError } from '@hassekit/set';

/** How to draw a {@link NestedDiagram}. */
export interface NestedDiagramOptions extends DiagramLook {
  /** The most places: the outer concepts times the inner ones. Default: 4,000. */
  readonly limit?: number;
}

const MOST_PLACES = 4000;
/** Up to this many objects, a nested diagram names them. */
const MOST_NAMED = 40;

/**
 * Two groups of attributes against each other: the lattice of the `outer` ones with large nodes, and that of
 * the others inside each. A faint place has no concept, and so shows a rule between the groups.
 */
export class NestedDiagram<G = string, M = string> {
  readonly #scene: Scene;
  readonly #palette: Palette;

  /** With `reduced` labels, the default up to 40 objects, objects are named. With any other, each concept has its count. */
  constructor(
    context: FormalContext<G, M>,
    outer: Iterable<M>,
    options: NestedDiagramOptions = {},
  ) {
    this.#palette = paletteOf(options);
    this.#scene = nestingOf(context, outer, options).scene;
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

export function nestingOf<G, M>(
  context: FormalContext<G, M>,
  outer: Iterable<M>,
  options: NestedDiagramOptions,
): { scene: Scene; places: NestedPlace<G, M>[] } {
  if (!(context instanceof FormalContext))
    throw new InputError(`A nested diagram needs a FormalContext, not ${quote(context)}.`);
  const attributes = context.subcontext({ attributes: requireList(outer, 'outer') }).attributes;
  if (attributes.size === 0 || attributes.size === context.attributes.size)
    throw new InputError(
      'A nested diagram needs some attributes outside, and some left for the inside.',
    );
  return nestedScene(context, attributes, {
    ...arrangementOf(options),
    labels: labelModeOf(
      options.labels ?? (context.objects.size <= MOST_NAMED ? 'reduced' : 'attributes'),
      0,
    ),
    limit:
      options.limit === Infinity ? Infinity : requireCount(options.limit ?? MOST_PLACES, 'limit'),
  });
}
