import type { AbstractBinaryRelation } from '@hassekit/relational';
import { FrozenBinaryRelation, type PairTable } from '@hassekit/relational/internal';
import { IndexLists, sortedIntersection } from '@hassekit/set/internal';
import type { Incidence } from './incidence.js';
import { downArrows } from './reduction.js';

/** The arrow relations of a context. Each links objects to attributes that they lack. */
export interface Arrows<G, M> {
  /** g ↙ m: every object with strictly more attributes than g has m. */
  readonly down: AbstractBinaryRelation<G, M>;
  /** g ↗ m: g has every attribute with strictly more objects than m. */
  readonly up: AbstractBinaryRelation<G, M>;
  /** Both arrows. */
  readonly double: AbstractBinaryRelation<G, M>;
}

/** The arrows of `table`, whose crosses are `incidence`. */
export function arrowsOf<G, M>(table: PairTable<G, M>, incidence: Incidence): Arrows<G, M> {
  const down = downArrows(incidence);
  const up = downArrows(incidence.transposed()).transpose(incidence.objectCount);
  const double = IndexLists.from(
    Array.from(down, (row, object) => sortedIntersection(row, up.at(object))),
  );
  const relation = (rows: IndexLists): AbstractBinaryRelation<G, M> =>
    new FrozenBinaryRelation({ ...table, rows });
  return { down: relation(down), up: relation(up), double: relation(double) };
}
