import type { ConceptLattice } from '@hassekit/concepts';
import { INCIDENCE, isOfItsContext, PACKED } from '@hassekit/concepts/internal';
import type { Sorted } from '@hassekit/set/internal';

/** All that the objects of a concept share, by the numbers of the lattice's context. */
export function intentAt<G, M>(lattice: ConceptLattice<G, M>, concept: number): Sorted {
  const packed = lattice[PACKED];
  return isOfItsContext(lattice)
    ? packed.intents.at(concept)
    : lattice.context[INCIDENCE].intentOf(packed.extentAt(concept));
}
