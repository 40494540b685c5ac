// New cross tables from old ones, by numbers.
import type { PairTable } from '@hassekit/relational/internal';
import { FiniteUniverse, InputError } from '@hassekit/set';
import {
  IndexLists,
  positionsIn,
  quote,
  range,
  type Sorted,
  sortedDifference,
} from '@hassekit/set/internal';

export function transposed<G, M>({ domain, coDomain, rows }: PairTable<G, M>): PairTable<M, G> {
  return { domain: coDomain, coDomain: domain, rows: rows.transpose(coDomain.size) };
}

export function complemented<G, M>(table: PairTable<G, M>): PairTable<G, M> {
  const all = range(table.coDomain.size);
  return {
    ...table,
    rows: IndexLists.from(Array.from(table.rows, (row) => sortedDifference(all, row))),
  };
}

export function restricted<G, M>(
  { domain, coDomain, rows }: PairTable<G, M>,
  objects: Sorted,
  attributes: Sorted,
): PairTable<G, M> {
  return {
    domain: new FiniteUniverse(Array.from(objects, (i) => domain.at(i) as G)),
    coDomain: new FiniteUniverse(Array.from(attributes, (i) => coDomain.at(i) as M)),
    rows: rows.pick(objects).rename(positionsIn(attributes, coDomain.size)),
  };
}

/** The columns of `left`, then those of `right`. */
export function sideBySide<G, M, N>(
  left: PairTable<G, M>,
  right: PairTable<G, N>,
): PairTable<G, M | N> {
  const [unmatched] = left.domain.symmetricDifference(right.domain);
  if (!left.domain.equals(right.domain)) {
    throw new InputError(
      `The two contexts must have the same objects, but only one has ${quote(unmatched)}.`,
    );
  }
  const coDomain = new FiniteUniverse<M | N>([...left.coDomain, ...right.coDomain]);
  const offset = left.coDomain.size;
  if (coDomain.size < offset + right.coDomain.size) {
    const shared = [...right.coDomain].find((name) => coDomain.index(name) < offset);
    throw new InputError(`Both contexts have ${quote(shared)}. Rename it in one of them.`);
  }
  const rows = Array.from(left.domain, (name, i) => [
    ...left.rows.at(i),
    ...right.rows.at(right.domain.index(name)).map((m) => m + offset),
  ]);
  return { domain: left.domain, coDomain, rows: IndexLists.from(rows) };
}
