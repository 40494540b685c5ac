// What a picture of some concepts needs, so that it can be read and says nothing false.
import type { Concept, FormalContext } from '@hassekit/concepts';
import type { Data, Poset } from './data/data.js';
import { partKindOf } from './parts.js';
import { type LatticeResult, positionsIn, type Subject } from './requests.js';

/** The most concepts that show their counts. */
const MOST_COUNTED = 200;

/** `poset` with the own concept of each attribute that it has. A cut by stability may have taken those, and their labels with them. */
export function withLabelConcepts(poset: Poset, data: Data): Poset {
  if (!data.prunes) return poset;
  const [context, concepts] = [data.context as FormalContext, [...poset] as Concept[]];
  const attributes = new Set(concepts.flatMap(({ intent, size }) => (size > 0 ? [...intent] : [])));
  return context.posetOf([
    ...concepts,
    ...Array.from(attributes, (name) => context.conceptOfAttributes([name])),
  ]) as Poset;
}

/** The labels that suit the cuts, where the usual ones do not. Most objects lose their own concept to a cut, so counts say more. */
export function labelsFor(
  { choices, minSupport, data }: Subject,
  size: number,
): 'attributes' | 'intents' | undefined {
  const kind = partKindOf(choices);
  if (size > MOST_COUNTED || data.logic) return undefined;
  if (kind && !kind.keepsLabels(choices)) return 'intents';
  const isCut =
    minSupport > 0 ||
    choices.minStability ||
    choices.strategies ||
    (kind && choices.only !== 'aoc');
  return isCut ? 'attributes' : undefined;
}

export function toDraw(
  subject: Subject,
  result: LatticeResult,
): Omit<LatticeResult, 'measures'> & { labels?: string } {
  const { data, choices } = subject;
  const poset = choices.minStability ? withLabelConcepts(result.poset, data) : result.poset;
  const positions =
    poset === result.poset ? result.positions : positionsIn(poset, data, choices.positions);
  return { poset, positions, labels: choices.labels ?? labelsFor(subject, poset.size) };
}
