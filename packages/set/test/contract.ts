import { inspect } from 'node:util';
import {
  type AbstractFiniteSet,
  type AbstractMutableSet,
  FIFOSet,
  InputError,
} from '@hassekit/set';
import fc from 'fast-check';

export const upTo = (size: number) => Array.from({ length: size }, (_, i) => i);
/** The items as sorted text, to compare sets whatever their order. */
export const bag = (items: Iterable<unknown>) =>
  Array.from(items, (item) => JSON.stringify(item)).sort();

/** The kinds of element that contracts are run with. Each stands for a number, and is made afresh on each call. */
export const ELEMENT_KINDS: Record<string, { make(n: number): any; read(element: any): number }> = {
  primitives: { make: (n) => n, read: (n) => n },
  arrays: { make: (n) => [n], read: ([n]) => n },
  records: { make: (n) => ({ n }), read: ({ n }) => n },
  'value objects': { make: (n) => new FIFOSet([n]), read: ([n]) => n },
};

/** What any set must do. `inside` are its elements, and `outside` some other values of their kind. */
export function expectSet<T>(set: AbstractFiniteSet<T>, inside: T[], outside: T[] = []) {
  const [half, rest] = [inside.filter((_, i) => i % 2), inside.filter((_, i) => i % 2 === 0)];
  const other = [...half, ...outside];
  const twin = set.fromIterable([...set].reverse());
  // One comparison, since this runs many thousand times and each `expect` is slow to set up.
  expect({
    elements: bag(set),
    keys: bag(set.keys()),
    size: set.size,
    lacked: inside.filter((x) => !set.has(x)),
    strangers: outside.filter((x) => set.has(x)),
    union: bag(set.union(other)),
    intersection: bag(set.intersection(other)),
    difference: bag(set.difference(other)),
    symmetricDifference: bag(set.symmetricDifference(other)),
    inclusions: [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
    twin: [set.equals(twin), twin.equals(set), set.hashCode()],
    equalsUnion: set.equals(set.union(outside)),
    printsItsClass: inspect(set).includes(set.constructor.name),
  }).toEqual({
    elements: bag(inside),
    keys: bag(inside),
    size: inside.length,
    lacked: [],
    strangers: [],
    union: bag([...inside, ...outside]),
    intersection: bag(half),
    difference: bag(rest),
    symmetricDifference: bag([...rest, ...outside]),
    inclusions: [rest.length === 0, outside.length === 0, half.length === 0],
    twin: [true, true, twin.hashCode()],
    equalsUnion: outside.length === 0,
    printsItsClass: true,
  });
}

/** The contract of `AbstractFiniteSet`, for a kind of set that holds numbers below 70. */
export function describeSet(name: string, make: (elements: number[]) => AbstractFiniteSet<number>) {
  describe(`${name} as a finite set`, () => {
    it.each([0, 1, 31, 32, 33])('holds %i elements', (size) =>
      expectSet(make(upTo(size)), upTo(size), [size, 69]),
    );

    it('agrees with a list, against its own kind too', () => {
      const lists = fc.uniqueArray(fc.nat(69), { maxLength: 40 });
      fc.assert(
        fc.property(lists, lists, (a, b) => {
          const [both, onlyA, onlyB] = [
            a.filter((x) => b.includes(x)),
            a.filter((x) => !b.includes(x)),
            b.filter((x) => !a.includes(x)),
          ];
          const [left, right] = [make(a), make(b)];
          expectSet(left, a, onlyB);
          expect(
            [
              left.union(right),
              left.intersection(right),
              left.difference(right),
              left.symmetricDifference(right),
            ].map(bag),
          ).toEqual([[...a, ...onlyB], both, onlyA, [...onlyA, ...onlyB]].map(bag));
          expect([
            left.isSubsetOf(right),
            left.isSupersetOf(right),
            left.isDisjointFrom(right),
            left.equals(right),
          ]).toEqual([
            onlyA.length === 0,
            onlyB.length === 0,
            both.length === 0,
            onlyA.length + onlyB.length === 0,
          ]);
          expect(left.equals(new FIFOSet(a))).toBe(true);
        }),
        { numRuns: 30 },
      );
    });

    it('refuses what is not iterable', () =>
      expect(() => make([1]).union(5 as any)).toThrow(InputError));
  });
}

/** The contract of `AbstractMutableSet`. */
export function describeMutableSet(
  name: string,
  make: (
    elements: number[],
  ) => Pick<AbstractMutableSet<number>, 'delete' | 'clear'> &
    AbstractFiniteSet<number> & { add(x: number): unknown },
) {
  describeSet(name, make);
  it(`${name} follows random edits`, () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(9)), { maxLength: 40 }), (edits) => {
        const [set, model] = [make([]), new Set<number>()];
        for (const [isAdd, x] of edits) {
          if (isAdd) expect([set.add(x), model.add(x).size]).toEqual([set, set.size]);
          else expect(set.delete(x)).toBe(model.delete(x));
        }
        expectSet(set, [...model]);
        set.clear();
        expectSet(set, [], [1]);
      }),
      { numRuns: 40 },
    );
  });
}
