// Posets and lattices by brute force, and what every subclass must agree with.
import type { AbstractLattice, AbstractPartiallyOrderedSet } from '@hassekit/poset';
import fc from 'fast-check';
import { expectBinaryRelation } from '../../relational/test/contract.js';
import { bag, expectSet, upTo } from '../../set/test/contract.js';

export type Leq<T> = (a: T, b: T) => boolean;
export const within = (a: number, b: number) => (a & b) === a;
/** Any small poset is some bit masks under inclusion. */
export const maskLists = (maxLength = 8, bits = 5) =>
  fc.uniqueArray(fc.noBias(fc.nat((1 << bits) - 1)), { maxLength });
/** Any small lattice is masks that are closed under intersection. */
export const latticeMasks = maskLists(6, 4).map((masks) => [
  ...masks.reduce((all, m) => new Set([...all, ...[...all].map((x) => x & m)]), new Set([15])),
]);

export const maximal = <T>(items: T[], leq: Leq<T>) =>
  items.filter((x) => !items.some((y) => y !== x && leq(x, y)));
export const minimal = <T>(items: T[], leq: Leq<T>) => maximal(items, (a, b) => leq(b, a));
export const coverPairs = <T>(items: T[], leq: Leq<T>) =>
  items.flatMap((x) =>
    minimal(
      items.filter((y) => y !== x && leq(x, y)),
      leq,
    ).map((y) => [x, y]),
  );
export const joins = <T>(items: T[], leq: Leq<T>, a: T, b: T) =>
  minimal(
    items.filter((x) => leq(a, x) && leq(b, x)),
    leq,
  );
export const meets = <T>(items: T[], leq: Leq<T>, a: T, b: T) =>
  joins(items, (x, y) => leq(y, x), a, b);

export function expectPoset<T>(poset: AbstractPartiallyOrderedSet<T>, items: T[], leq: Leq<T>) {
  expectSet(poset, items);
  const pairs = items.flatMap((a) => items.filter((b) => leq(a, b)).map((b) => [a, b]));
  expect(
    bag(items.flatMap((a) => items.filter((b) => poset.isLessOrEqual(a, b)).map((b) => [a, b]))),
  ).toEqual(bag(pairs));
  expectBinaryRelation(poset.order, pairs, items, items);
  expectBinaryRelation(poset.cover, coverPairs(items, leq), items, items);
  const [top, bottom] = [maximal(items, leq), minimal(items, leq)];
  expect([poset.top, poset.cover.sinks, poset.bottom, poset.cover.sources].map(bag)).toEqual(
    [top, top, bottom, bottom].map(bag),
  );
  expect([poset.maximum, poset.minimum]).toEqual(
    [top, bottom].map((ends) => (ends.length === 1 ? ends[0] : undefined)),
  );
  for (const x of items) {
    const [above, below] = [items.filter((y) => leq(x, y)), items.filter((y) => leq(y, x))];
    expect([poset.filter(x).domain, poset.lowerLimit(x), poset.ideal(x).domain].map(bag)).toEqual(
      [above, above, below].map(bag),
    );
    expect(bag(poset.upperLimit(x, { strict: true }))).toEqual(bag(below.filter((y) => y !== x)));
    expect([poset.filter(x).minimum, poset.ideal(x).maximum]).toEqual([x, x]);
  }
  const hasBounds = (a, b) =>
    joins(items, leq, a, b).length === 1 && meets(items, leq, a, b).length === 1;
  expect(poset.isLattice()).toBe(
    items.length > 0 && items.every((a) => items.every((b) => hasBounds(a, b))),
  );
}

export function expectLattice<T>(lattice: AbstractLattice<T>, items: T[], leq: Leq<T>) {
  expectPoset(lattice, items, leq);
  const table = (bounds) => items.map((a) => items.map((b) => bounds(items, leq, a, b)[0]));
  const [meetTable, joinTable] = [table(meets), table(joins)];
  expect(items.map((a) => items.map((b) => lattice.meet(a, b)))).toEqual(meetTable);
  expect(items.map((a) => items.map((b) => lattice.join(a, b)))).toEqual(joinTable);
  const [top, bottom] = [maximal(items, leq)[0], minimal(items, leq)[0]];
  const isIrreducible = (results: T[][], unit: T) => (x: T) =>
    x !== unit &&
    upTo(items.length).every((i) =>
      results[i].every((r, j) => r !== x || items[i] === x || items[j] === x),
    );
  const [J, M] = [
    items.filter(isIrreducible(joinTable, bottom)),
    items.filter(isIrreducible(meetTable, top)),
  ];
  expect(
    [lattice.joinIrreducibles, lattice.meetIrreducibles, lattice.atoms, lattice.coAtoms].map(bag),
  ).toEqual(
    [
      J,
      M,
      minimal(
        items.filter((x) => x !== bottom),
        leq,
      ),
      maximal(
        items.filter((x) => x !== top),
        leq,
      ),
    ].map(bag),
  );
  expect(bag(lattice.reducedContext)).toEqual(
    bag(J.flatMap((j) => M.filter((m) => leq(j, m)).map((m) => [j, m]))),
  );
  for (const x of items) {
    expect(bag(lattice.greatestJoinIrreducibles(x))).toEqual(
      bag(
        maximal(
          J.filter((j) => leq(j, x)),
          leq,
        ),
      ),
    );
    expect(bag(lattice.decompose(x))).toEqual(
      bag(
        minimal(
          M.filter((m) => leq(x, m)),
          leq,
        ),
      ),
    );
    expect([
      lattice.infimum(lattice.decompose(x)),
      lattice.supremum(lattice.greatestJoinIrreducibles(x)),
    ]).toEqual([x, x]);
  }
}
