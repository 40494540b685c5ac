import type { AbstractFiniteSet } from '@hassekit/set';
import { bitsOf, clearBit, INDICES, listBits, SubSet } from '@hassekit/set/internal';
import { ORIGIN } from '../closure/closed-set.js';
import type { Concept } from '../concept.js';
import { CONTEXT, ContextClosure, INCIDENCE } from '../context/context-closure.js';
import { PackedSublattice } from './sublattice.js';

/** The most concepts of a diagram that has room for objects, or their counts, at its nodes. */
export const MOST_LABELLED = 200;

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

/** The table of `concept`, unless it is one of a family that is labelled on its own: of predicates, or a sublattice. */
function tableOf<G, M>(concept: Concept<G, M>): ContextClosure<G, M>[typeof CONTEXT] | undefined {
  const table =
    concept.closure instanceof ContextClosure
      ? (concept.closure as ContextClosure<G, M>)[CONTEXT]
      : undefined;
  const { incidence = table?.[INCIDENCE], home } = concept[ORIGIN] ?? {};
  return incidence === table?.[INCIDENCE] && !(home instanceof PackedSublattice)
    ? table
    : undefined;
}

/**
 * The attributes to write at `concept`: those whose own concept it is. In a cut lattice, any other would
 * suggest a false rule. With nothing above it, its whole intent suggests none.
 */
export function attributeLabels<G, M>(
  concept: Concept<G, M>,
  successors: Iterable<Concept<G, M>>,
): AbstractFiniteSet<M> {
  const [table, uppers] = [tableOf(concept), [...successors]];
  const news = newPredicates(concept, uppers);
  if (!table || uppers.length === 0) return news;
  return news.intersection(
    [...news].filter(
      (m) => table[INCIDENCE].columns.lengthOf(table.attributes.index(m)) === concept.size,
    ),
  );
}

/** The objects to write at `concept`: those whose own concept it is. */
export function objectLabels<G, M>(
  concept: Concept<G, M>,
  predecessors: Iterable<Concept<G, M>>,
): AbstractFiniteSet<G> {
  const rows = tableOf(concept)?.[INCIDENCE].rows;
  if (!rows) return newIndividuals(concept, predecessors);
  const { size } = concept.intent;
  return new SubSet(
    concept.universe,
    concept[INDICES]().filter((object) => rows.lengthOf(object) === size),
  );
}
