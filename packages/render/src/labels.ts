import { Concept } from '@hassekit/concepts';
import { attributeLabels, MOST_LABELLED, objectLabels } from '@hassekit/concepts/internal';
import type { Neighbourhood } from '@hassekit/poset';
import { grouped, label, requireChoice } from '@hassekit/set/internal';
import type { NodeText } from './scene/scene.js';
import { firstOf, type Names } from './text/phrases.js';

export const LABEL_MODES: readonly LabelMode[] = [
  'reduced',
  'full',
  'attributes',
  'intents',
  'none',
];

/**
 * What the nodes of a concept lattice show. The default is `reduced` up to 200 concepts, `attributes`
 * up to 600, and `none` beyond.
 *
 * - `reduced`: each attribute and each object at its own concept, and nowhere if that is cut.
 * - `full`: every concept's whole intent and extent.
 * - `attributes`: the attributes as in `reduced`, and in a small diagram each concept's number of objects.
 * - `intents`: every concept's tight intent and its number of objects. It suits a few concepts out of many.
 * - `none`: nothing. It is the only mode that makes a difference to a poset of other elements.
 */
export type LabelMode = 'reduced' | 'full' | 'attributes' | 'intents' | 'none';

/** The key of the method by which any other kind of concept gives its names. */
export const NAMES: unique symbol = Symbol.for('hassekit.names');

/** The most concepts of a diagram that has room for any label. */
const MOST_WITH_ATTRIBUTES = 600;
/** The most names of one kind at a node, except in `full` mode. */
const MOST_NAMES = 8;
/** Objects that need more lines than this become the first few and a count. */
const MOST_OBJECT_LINES = 4;
const LINE_WIDTH = 20;

export function labelModeOf(given: LabelMode | undefined, size: number): LabelMode {
  return requireChoice(
    given ??
      (size <= MOST_LABELLED ? 'reduced' : size <= MOST_WITH_ATTRIBUTES ? 'attributes' : 'none'),
    LABEL_MODES,
    'labels',
  );
}

/** The whole sides of a concept, or only what its neighbours lack; undefined for any other element. People read it tight. */
export function sidesOf<T>(
  { element, successors, predecessors }: Neighbourhood<T>,
  isWhole: boolean,
  isTight = true,
): { attributes: Names; objects: () => Names } | undefined {
  if (typeof element === 'object' && element !== null && NAMES in element) {
    return (element[NAMES] as (...covers: Iterable<T>[]) => ReturnType<typeof sidesOf>)(
      ...(isWhole ? [[], []] : [successors, predecessors]),
    );
  }
  if (!(element instanceof Concept)) return undefined;
  const intent = isTight ? element.tightIntent : element.intent;
  const [uppers, lowers] = [successors, predecessors] as Iterable<unknown>[] as Iterable<Concept>[];
  return {
    attributes: isWhole ? intent : intent.intersection(attributeLabels(element, uppers)),
    objects: () => (isWhole ? element.extent : objectLabels(element, lowers)),
  };
}

/** The text at one node. `withCount` puts the number of objects in the place that `attributes` leaves empty. */
export function textOf<T>(
  neighbourhood: Neighbourhood<T>,
  mode: LabelMode,
  withCount = false,
): NodeText {
  const { element } = neighbourhood;
  if (mode === 'none') return { above: [], below: [] };
  const sides = sidesOf(neighbourhood, mode === 'full' || mode === 'intents');
  if (!sides) return { above: label(element).split('\n'), below: [], isPlain: true };
  const most = mode === 'full' ? Infinity : MOST_NAMES;
  if (mode !== 'attributes' && mode !== 'intents')
    return {
      above: linesOf(sides.attributes, most),
      below: mode === 'full' ? linesOf(sides.objects(), most) : objectLines(sides.objects()),
    };
  const hasCount = (withCount || mode === 'intents') && element instanceof Concept;
  return {
    above: linesOf(sides.attributes, most),
    below: hasCount ? [grouped(element.size)] : [],
    isCount: hasCount,
  };
}

export function objectLines(objects: Names): string[] {
  for (let most = MOST_NAMES; ; most = Math.min(most - 1, 5)) {
    const lines = linesOf(objects, most);
    if (lines.length <= MOST_OBJECT_LINES) return lines;
  }
}

/** Up to three names get a line each; more of them share lines of about `width` characters. */
export function linesOf(items: Names, most: number, width = LINE_WIDTH): string[] {
  const { shown, rest } = firstOf(items, most);
  const result: string[] = [];
  for (const name of shown.map((item) => label(item))) {
    const last = result.at(-1);
    const fits = shown.length > 3 && last !== undefined && last.length + name.length < width;
    if (fits) result[result.length - 1] = `${last}, ${name}`;
    else result.push(name);
  }
  return rest ? [...result, rest] : result;
}
