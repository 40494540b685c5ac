import type { AbstractPartiallyOrderedSet, Neighbourhood } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import { type Arrangement, sceneOf } from './arrange.js';
import type { NodeText, Scene } from './scene.js';

/** The scene of `poset`, and the element at each of its nodes. The lists of `arrangement` are in the order of iteration. */
export function sceneOfPoset<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  textOf: (neighbourhood: Neighbourhood<T>) => NodeText,
  arrangement: Arrangement,
): { scene: Scene; elements: T[] } {
  const { hasse, find, elementAt } = poset[NUMBERING]();
  const places = new Array<number>(hasse.size);
  [...poset].forEach((element, i) => (places[find(element)] = i));
  const byNode = <V>(list: readonly V[] | undefined): V[] | undefined =>
    list && places.map((place) => list[place]);
  const elements = places.map((_, node) => elementAt(node));
  const texts = elements.map((element) =>
    textOf({
      element,
      successors: poset.cover.successors(element),
      predecessors: poset.cover.predecessors(element),
    }),
  );
  const scene = sceneOf(hasse, texts, {
    ...arrangement,
    positions: byNode(arrangement.positions),
    offsets: byNode(arrangement.offsets),
    radii: byNode(arrangement.radii),
  });
  return { scene, elements };
}
