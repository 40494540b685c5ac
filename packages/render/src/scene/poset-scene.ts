import type { AbstractPartiallyOrderedSet, Neighbourhood } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import type { Point } from '../layout/geometry.js';
import { type Layout, type NodeText, type Scene, sceneOf } from './scene.js';

/** The scene of `poset`, and the element at each of its nodes. `positions` are in the order of iteration. */
export function sceneOfPoset<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  textOf: (neighbourhood: Neighbourhood<T>) => NodeText,
  layout: Layout,
  positions: readonly (Point | undefined)[] = [],
): { scene: Scene; elements: T[] } {
  const { hasse, find, elementAt } = poset[NUMBERING]();
  const given = new Array<Point | undefined>(hasse.size);
  [...poset].forEach((element, i) => (given[find(element)] = positions[i]));
  const elements = Array.from(given, (_, node) => elementAt(node));
  const texts = elements.map((element) =>
    textOf({
      element,
      successors: poset.cover.successors(element),
      predecessors: poset.cover.predecessors(element),
    }),
  );
  return { scene: sceneOf(hasse, texts, layout, given), elements };
}
