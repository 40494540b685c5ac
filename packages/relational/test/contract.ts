import {
  type AbstractBinaryRelation,
  type AbstractFinitaryRelation,
  Link,
} from '@hassekit/relational';
import { MissingElementError } from '@hassekit/set';
import { bag, expectSet } from '../../set/test/contract.js';

/** What any finitary relation must do. */
export function expectRelation(
  relation: AbstractFinitaryRelation<any>,
  tuples: any[][],
  outside: any[][] = [],
) {
  expectSet(
    relation,
    tuples.map((tuple) => [...tuple]),
    outside,
  );
  expect(relation.has('ab')).toBe(false);
  const { universes } = relation;
  expect(tuples.map((tuple) => universes.map((universe, i) => universe.has(tuple[i])))).toEqual(
    tuples.map((tuple) => tuple.map(() => true)),
  );
}

/** What any binary relation must do. */
export function expectBinaryRelation<S, D>(
  relation: AbstractBinaryRelation<S, D>,
  pairs: any[][],
  domain: S[],
  coDomain: D[],
) {
  const keys = new Set(bag(pairs));
  const absent = domain
    .flatMap((s) => coDomain.map((d) => [s, d]))
    .filter((pair) => !keys.has(JSON.stringify(pair)));
  expectRelation(relation, pairs, absent);
  expect([relation.domain, relation.coDomain, ...relation.universes].map(bag)).toEqual(
    [domain, coDomain, domain, coDomain].map(bag),
  );
  expect([...relation].every((link) => link instanceof Link)).toBe(true);
  expect(bag(domain.flatMap((s) => [...relation.successors(s)].map((d) => [s, d])))).toEqual(
    bag(pairs),
  );
  expect(bag(coDomain.flatMap((d) => [...relation.predecessors(d)].map((s) => [s, d])))).toEqual(
    bag(pairs),
  );
  expect(bag(relation.converse())).toEqual(bag(pairs.map(([s, d]) => [d, s])));
  expect(() => relation.successors('absent' as any)).toThrow(MissingElementError);
  expect(() => relation.predecessors('absent' as any)).toThrow(MissingElementError);
}
