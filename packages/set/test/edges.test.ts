import assert from 'node:assert';
import { ConceptLattice, FormalContext, Population } from '@hassekit/concepts';
import { GradedCanonicalBasis, GradedContext, GradedSet } from '@hassekit/fuzzy';
import { PartiallyOrderedMap } from '@hassekit/pomap';
import { PartialOrder } from '@hassekit/poset';
import { BinaryRelation } from '@hassekit/relational';
import { BasicBasis, Rule } from '@hassekit/rules';
import { FIFOSet, FiniteSubSet, FiniteUniverse, ValueMap } from '@hassekit/set';
import { ELEMENT_KINDS, expectSet } from './contract.js';

const table = (name: string) => FormalContext.fromObjects({ g: [name], h: ['z'] });
const graded = (degree: number) =>
  GradedContext.fromObjects({ g: { x: degree, y: 0 } }, { logic: 'godel' });

it.each(
  Object.entries({
    sets: (x) => new FIFOSet([x]),
    subsets: (x) => new FiniteSubSet(new FiniteUniverse('ab'), x),
    relations: (x) => new BinaryRelation([[1, x]]),
    rules: (x) => Rule.parse(`${x} -> c`),
    bases: (x) => new BasicBasis([Rule.parse(`${x} -> c`)]),
    contexts: table,
    intents: (x) => table(x).intent(['g']),
    concepts: (x) => table(x).conceptOfObjects(['g']),
    lattices: (x) => ConceptLattice.fromContext(table(x)),
    populations: (x) => new Population({ [x]: 1 }),
    maps: (x) => PartiallyOrderedMap.from([[1, x]], PartialOrder.natural),
    'value maps': (x) => new ValueMap([[1, x]]),
    'graded sets': (x) => new GradedSet({ [x]: 0.5 }),
    'graded contexts': (x) => graded(x === 'a' ? 0.5 : 1),
    'graded bases': (x) => new GradedCanonicalBasis(graded(x === 'a' ? 0.5 : 1)),
  }),
)('deep comparisons tell %s apart, and find equal ones equal', (_, make) => {
  assert.deepStrictEqual(make('a'), make('a'));
  assert.notDeepStrictEqual(make('a'), make('b'));
  expect(make('a')).toEqual(make('a'));
  expect(make('a')).not.toEqual(make('b'));
});

it('a concept is deeply equal to itself, however it was found', () => {
  const context = table('a');
  assert.deepStrictEqual(
    ConceptLattice.fromContext(context).maximum,
    context.conceptOfAttributes([]),
  );
});

it.each(['primitives', 'value objects'])(
  'plain sets keep their contract with %s made afresh',
  (kind) => {
    const all = (numbers: number[]) => numbers.map(ELEMENT_KINDS[kind].make);
    for (const set of [
      new FIFOSet(all([1, 2, 3])),
      new FiniteUniverse(all([1, 2, 3])),
      new FiniteSubSet(new FiniteUniverse(all([1, 2, 3, 4])), all([1, 2, 3])),
    ])
      expectSet(set, all([1, 2, 3]), all([4]));
  },
);

it('a loop does not meet again what it moves to the start', () => {
  const set = new FIFOSet('abc');
  const seen: string[] = [];
  for (const element of set) if (seen.push(element) < 9) set.moveToStart(element);
  expect([seen.join(''), [...set].join('')]).toEqual(['abc', 'cba']);
});

it('a value map finds a concept that is made afresh, and so does a native view of a set', () => {
  const lattice = ConceptLattice.fromContext(table('a'));
  const stabilities = new ValueMap(lattice.stabilities());
  expect([
    stabilities.get(lattice.maximum),
    stabilities.size,
    stabilities.delete(lattice.minimum),
    stabilities.has(lattice.minimum),
  ]).toEqual([0.25, 4, true, false]);
  const native = lattice.asReadonlySet();
  expect([native instanceof Set, native.size, native.has(lattice.maximum)]).toEqual([
    true,
    4,
    true,
  ]);
});
