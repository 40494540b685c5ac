import { inspect } from 'node:util';
import {
  AbstractFiniteSet,
  equals,
  FIFOSet,
  FiniteSubSet,
  FiniteUniverse,
  hashCode,
  InputError,
  MissingElementError,
} from '@hassekit/set';
import { sortedOf, SubSet } from '@hassekit/set/internal';
import fc from 'fast-check';
import { describeMutableSet, describeSet, upTo } from './contract.js';

class Listed extends AbstractFiniteSet<number> {
  constructor(readonly list: number[]) {
    super();
  }
  [Symbol.iterator]() {
    return this.list.values();
  }
}
const numbers = new FiniteUniverse(upTo(70));

describeSet('a class with only an iterator', (elements) => new Listed(elements));
describeSet('FiniteUniverse', (elements) => new FiniteUniverse(elements));
describeSet('FiniteSubSet', (elements) => new FiniteSubSet(numbers, elements));
describeSet('a sparse subset', (elements) => new SubSet(numbers, sortedOf(elements)));
describeMutableSet('FIFOSet', (elements) => new FIFOSet(elements));

describe('equality', () => {
  const values = [
    0,
    -0,
    NaN,
    1,
    '1',
    1n,
    0.5,
    null,
    undefined,
    [1],
    [1],
    {},
    Symbol('s'),
    new FIFOSet([1, 2]),
    new FiniteUniverse([2, 1]),
    new FIFOSet([new FIFOSet()]),
  ];

  it('is symmetric and agrees with the hash', () => {
    for (const a of values) {
      for (const b of values) {
        expect(equals(a, b)).toBe(equals(b, a));
        if (equals(a, b)) expect(hashCode(a)).toBe(hashCode(b));
      }
    }
    expect(new FIFOSet(values).size).toBe(values.length - 2);
  });

  it('keeps colliding values apart', () => {
    const boxed = (n: number) => ({ n, hashCode: () => 7, equals: (other: any) => other.n === n });
    const set = new FIFOSet([1, 2, 3, 2].map(boxed));
    expect([set.delete(boxed(2)), set.has(boxed(2)), set.has(boxed(3)), set.size]).toEqual([
      true,
      false,
      true,
      2,
    ]);
  });

  it('spreads the hashes of subsets', () => {
    const hashes = upTo(1 << 14).map((mask) =>
      new Listed(upTo(14).filter((bit) => (mask >> bit) & 1)).hashCode(),
    );
    expect(new Set(hashes).size).toBeGreaterThan((1 << 14) - 3);
  });
});

describe('FIFOSet', () => {
  it('keeps the order of arrival', () => {
    const a = new FIFOSet([3, 5, 1, 2, 6, 2]);
    expect([...a]).toEqual([3, 5, 1, 2, 6]);
    expect(inspect(a.union(new FIFOSet([1, 5, 7, 8, 9])))).toBe(
      'FIFOSet(8) { 3, 5, 1, 2, 6, 7, 8, 9 }',
    );
    expect(() => a.moveToEnd(4)).toThrow(MissingElementError);
  });

  it('moves and pops as an array does', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(4), fc.nat(6)), { maxLength: 50 }), (edits) => {
        const set = new FIFOSet<number>();
        let model: number[] = [];
        for (const [kind, x] of edits) {
          const others = model.filter((y) => y !== x);
          if (kind === 0) expect(set.popFirst()).toBe(model.shift());
          else if (kind === 1) expect(set.popLast()).toBe(model.pop());
          else {
            set.add(x)[kind === 2 ? 'moveToStart' : 'moveToEnd'](x);
            model = kind === 2 ? [x, ...others] : [...others, x];
          }
          expect([...set]).toEqual(model);
        }
      }),
    );
  });

  it('may change under an iterator, as a native Set may', () => {
    const walk = (set) =>
      Array.from(
        set,
        (x: number) => (set.delete(x), set.delete(x + 1), x < 9 && set.add(x + 5), x),
      );
    expect(walk(new FIFOSet(upTo(5)))).toEqual(walk(new Set(upTo(5))));
  });
});

describe('universes and their subsets', () => {
  const universe = new FiniteUniverse('abcdef');
  const [one, two] = ['abde', 'bdef'].map((letters) => new FiniteSubSet(universe, letters));
  const text = (items: Iterable<string>) => [...items].join('');

  it('number their elements', () => {
    expect([
      text(universe.reversed()),
      universe.index('c'),
      universe.count('c'),
      universe.count('g'),
      universe.at(-1),
    ]).toEqual(['fedcba', 2, 1, 0, 'f']);
    expect(universe.index('e', -2)).toBe(4);
    expect(() => universe.index('c', 0, 2)).toThrow(MissingElementError);
  });

  it('combine', () => {
    expect(
      [one.complement(), one.union(two), one.intersection(two), one.symmetricDifference(two)].map(
        text,
      ),
    ).toEqual(['cf', 'abdef', 'bde', 'af']);
    expect([one.size, one.has('a'), one.has('f'), one.isDisjointFrom(two)]).toEqual([
      4,
      true,
      false,
      false,
    ]);
    expect(() => one.union('z')).toThrow('"z" is not in the universe.');
  });

  it.each([0, 1, 31, 32, 33])('complement within %i elements', (size) => {
    expect([...new FiniteSubSet(new FiniteUniverse(upTo(size))).complement()]).toEqual(upTo(size));
  });

  it('have an interval form', () => {
    expect(one.intervals).toEqual([0, 2, 3, 5]);
    expect(FiniteSubSet.fromIntervals(universe, [0, 2, 3, 5])).toEqual(one);
    for (const bad of [[1], [2, 1], [0, 7]])
      expect(() => FiniteSubSet.fromIntervals(universe, bad)).toThrow(InputError);
  });

  it('give a subclass its own kind back', () => {
    class Letters extends FiniteSubSet<string> {
      fromIterable(letters: Iterable<string>) {
        return new Letters(universe, letters);
      }
    }
    const mine = new Letters(universe, 'a');
    for (const result of [mine.union(two), mine.difference('a'), mine.complement()])
      expect(result).toBeInstanceOf(Letters);
  });
});
