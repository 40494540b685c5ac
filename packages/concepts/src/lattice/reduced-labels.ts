import type { AbstractFiniteSet } from '@hassekit/set';
import { bitsOf, clearBit, INDICES, listBits, SubSet } from '@hassekit/set/internal';
import type { Concept } from '../concept.js';

/** What the intent of `concept` has and that of none of its upper covers. */
export function newPredicates<G, M>(
  concept: Concept<G, M>,
  successors: Iterable<Concept<G, M>>,
): AbstractFiniteSet<M> {
  return concept.intent.difference([...successors].flatMap((upper) => [...upper.intent]));
}

/** The objects of `concept` that are in none of its lower covers. */
export function newIndividuals<G, M>(
  concept: Concept<G, M>,
  predecessors: Iterable<Concept<G, M>>,
): AbstractFiniteSet<G> {
  const objects = bitsOf(concept.universe.size, concept[INDICES]());
  for (const lower of predecessors)
    for (const object of lower[INDICES]()) clearBit(objects, object);
  return new SubSet(concept.universe, listBits(objects));
}
