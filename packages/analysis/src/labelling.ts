// What the labels of some concepts need, so that they can be read and say nothing false.
import type { Concept, FormalContext } from '@hassekit/concepts';
import { MOST_LABELLED } from '@hassekit/concepts/internal';
import type { Data, Poset } from './data/data.js';
import { partKindOf } from './parts.js';
import type { Subject } from './requests.js';

/** `poset` with the own concept of each attribute that it has. A cut by stability may have taken those, and their labels with them. */
export function withLabelConcepts(poset: Poset, data: Data): Poset {
  if (!data.isPlain) return poset;
  const [context, concepts] = [data.context as FormalContext, [...poset] as Concept[]];
  const attributes = new Set(concepts.flatMap(({ intent, size }) => (size > 0 ? [...intent] : [])));
  return context.posetOf([
    ...concepts,
    ...Array.from(attributes, (name) => context.conceptOfAttributes([name])),
  ]) as Poset;
}

/** The labels that suit the cuts, where the usual ones do not. Most objects lose their own concept to a cut, so counts say more. */
export function labelsFor(
  { choices, minSupport, data, known }: Subject,
  poset: Poset,
): 'attributes' | 'intents' | undefined {
  const kind = partKindOf(choices);
  if (poset.size > MOST_LABELLED || data.logic) return undefined;
  if (kind && !kind.keepsLabels(choices)) return 'intents';
  if (poset === known.lattice && withLabelConcepts(poset, data).size > poset.size) return 'intents';
  const isCut =
    minSupport > 0 ||
    choices.minStability ||
    choices.strategies ||
    (kind && choices.only !== 'aoc');
  return isCut ? 'attributes' : undefined;
}
