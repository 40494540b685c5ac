import { inspect } from 'node:util';
import { MapNode, PartiallyOrderedMap } from '@hassekit/pomap';
import { PartialOrder } from '@hassekit/poset';
import { FIFOSet, LawError, LimitError, MissingElementError } from '@hassekit/set';
import fc from 'fast-check';
import { coverPairs, expectPoset, maximal, minimal, within } from '../../poset/test/contract.js';
import { bag, upTo } from '../../set/test/contract.js';

const divisors = (values: object) =>
  PartiallyOrderedMap.from(
    Object.entries(values).map(([k, v]) => [Number(k), v] as const),
    PartialOrder.divisibility,
  );
const example = divisors({ 1: 'a', 2: 'a', 3: 'b', 4: 'a', 6: 'a', 12: 'a' });
const keysOf = (nodes) => Array.from(nodes, (node: any) => node.key);
const sortedKeys = (map) => [...map.keys()].sort((a, b) => a - b);
const maps = fc
  .array(fc.tuple(fc.noBias(fc.nat(31)), fc.noBias(fc.nat(2))), { maxLength: 24, size: 'max' })
  .map((entries) => PartiallyOrderedMap.from(entries, within));

function expectMap(map: PartiallyOrderedMap<number, any>, model: Iterable<[number, any]>) {
  const keys = [...model].map(([key]) => key);
  expect([bag(map), map.size]).toEqual([bag(model), keys.length]);
  const nodes = [...map.nodes()];
  const covers = bag(coverPairs(keys, within));
  expect(bag(nodes.flatMap((n) => n.successors.map((i) => [n.key, map.nodeAt(i)!.key])))).toEqual(
    covers,
  );
  expect(bag(nodes.flatMap((n) => n.predecessors.map((i) => [map.nodeAt(i)!.key, n.key])))).toEqual(
    covers,
  );
  expect([map.top, map.bottom].map(keysOf).map(bag)).toEqual(
    [maximal(keys, within), minimal(keys, within)].map(bag),
  );
}

describe('PartiallyOrderedMap', () => {
  it('follows random edits, keeps every older version, and never moves an index', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(2), fc.noBias(fc.nat(15))), { maxLength: 30, size: 'max' }),
        (edits) => {
          const versions = [
            [PartiallyOrderedMap.empty<number, number>(within), new Map()] as const,
          ];
          for (const [kind, key] of edits) {
            const [map, old] = versions.at(-1)!;
            const model = new Map(old);
            if (kind === 0) model.delete(key);
            else model.set(key, kind === 1 ? 0 : (old.get(key) ?? 9) + 1);
            const next = [map.delete(key), map.set(key, 0), map.update(key, 10, (v) => v + 1)][
              kind
            ];
            for (const node of next.nodes())
              expect(map.nodeAt(node.index)?.key).toBe(old.has(node.key) ? node.key : undefined);
            versions.push([next, model]);
          }
          for (const [map, model] of versions) expectMap(map.validate(), model);
        },
      ),
      { numRuns: 60 },
    );
  });

  it('shares the nodes that a change leaves alone', () => {
    const changed = example.set(24, 'c');
    expect(
      [...example.nodes()]
        .filter((node) => changed.node(node.key) !== node)
        .map((node) => node.key),
    ).toEqual([12]);
  });

  it('finds the nearest keys to any key', () => {
    fc.assert(
      fc.property(maps, fc.nat(31), (map, key) => {
        const others = [...map.keys()].filter((k) => k !== key);
        expect(bag(keysOf(map.nearestBelow(key)))).toEqual(
          bag(
            maximal(
              others.filter((k) => within(k, key)),
              within,
            ),
          ),
        );
        expect(bag(keysOf(map.nearestAbove(key, { inclusive: true })))).toEqual(
          bag(
            minimal(
              [...map.keys()].filter((k) => within(key, k)),
              within,
            ),
          ),
        );
      }),
    );
  });

  it('filters, maps and combines', () => {
    fc.assert(
      fc.property(maps, maps, (a, b) => {
        const [zero, rest] = a.partition((node) => node.value === 0);
        expectMap(
          zero,
          [...a].filter(([, v]) => v === 0),
        );
        expectMap(
          rest,
          [...a].filter(([, v]) => v !== 0),
        );
        expectMap(
          a.map((node) => node.index),
          [...a.nodes()].map((node) => [node.key, node.index]),
        );
        expectMap(a.union(b), new Map([...b, ...a]));
        expectMap(
          a.intersection(b),
          [...a].filter(([k]) => b.has(k)),
        );
        expectMap(
          a.difference(b),
          [...a].filter(([k]) => !b.has(k)),
        );
        const order = keysOf(a.topological());
        expect(
          order.filter((k, i) => order.slice(0, i).some((earlier) => within(k, earlier))),
        ).toEqual([]);
        expect(keysOf(a.reverseTopological())).toEqual(order.reverse());
      }),
      { numRuns: 60 },
    );
    expectPoset(example.poset, [1, 2, 3, 4, 6, 12], PartialOrder.divisibility.isLessOrEqual);
  });

  it('takes, finds and chooses', () => {
    const { node, map } = example.take(6);
    expect([node.value, map.has(6), keysOf(map.nearestAbove(3))]).toEqual(['a', false, [12]]);
    expect(() => map.take(6)).toThrow(MissingElementError);
    expect(example.findOrAdd(3, 'z')).toEqual({
      node: example.node(3),
      map: example,
      isAdded: false,
    });
    expect(example.findOrAdd(5, 'z')).toMatchObject({
      node: { index: 6, value: 'z' },
      isAdded: true,
    });
    expect([
      example.choose()?.key,
      PartiallyOrderedMap.empty().choose(),
      example.nodeAt(-1),
    ]).toEqual([1, undefined, undefined]);
    expect(inspect(divisors({ 2: 'a' }))).toBe("PartiallyOrderedMap(1) { 2 => 'a' }");
  });

  it('finds keys by value and by the order', () => {
    expect(
      PartiallyOrderedMap.empty()
        .set(new FIFOSet([1, 2]), 'a')
        .get(new FIFOSet([2, 1])),
    ).toBe('a');
    expect([
      ...PartiallyOrderedMap.empty(PartialOrder.product()).set([1, 2], 'a').set([1, 2], 'b'),
    ]).toEqual([[[1, 2], 'b']]);
  });

  it('lists its maximal chains', () => {
    expect(bag([...example.chains()].map(keysOf))).toEqual(
      bag([
        [1, 2, 4, 12],
        [1, 2, 6, 12],
        [1, 3, 6, 12],
      ]),
    );
    expect(bag([...example.reverseChains()].map(keysOf))).toContain('[12,4,2,1]');
    expect(() => [...example.chains({ limit: 2 })]).toThrow(LimitError);
  });

  it('checks its unsafe operations on request', () => {
    const six = example.node(6)!;
    expect(
      example
        .unsafeSetNode(six.with({ value: 'z' }))
        .validate()
        .get(6),
    ).toBe('z');
    const pair = [
      new MapNode({ index: 0, key: 2, value: 'x', successors: [7] }),
      new MapNode({ index: 7, key: 8, value: 'y', predecessors: [0] }),
    ];
    expect([...example.unsafeSetNodes(pair).unsafeSetTop([7]).validate().keys()]).toEqual([2, 8]);
    for (const broken of [
      example.unsafeSetNodes(pair),
      example.unsafeSetNode(six.with({ key: 5 })),
      example.unsafeSetNode(six.with({ key: 4 })),
      example.unsafeSetNode(six.with({ successors: [99] })),
      example.unsafeSetBottom([]),
    ]) {
      expect(() => broken.validate()).toThrow(LawError);
    }
  });
});

describe('classes of equal values', () => {
  it('are those of the example', () => {
    expect(sortedKeys(example.removeEqualPredecessors())).toEqual([1, 3, 6]);
    expect(bag(example.equalClasses().map(sortedKeys))).toEqual(bag([[1, 2, 4, 6, 12], [3]]));
    expect(bag(example.splitEqualClasses().map(sortedKeys))).toEqual(
      bag([[1], [2, 4, 6, 12], [3]]),
    );
    expect(example.orderedEqualClasses().map(sortedKeys)).toEqual([[1], [3], [2, 4, 6, 12]]);
    expect(keysOf(example.reducedTopological())).toEqual([1, 3, 2]);
    expect(
      keysOf(divisors({ 2: 'c', 3: 'b', 4: 'a' }).reducedTopological()).filter((k) => k !== 3),
    ).toEqual([2, 4]);
    expect(example.equalClasses(() => true)).toHaveLength(1);
  });

  it('are split only as needed, and ordered topologically', () => {
    fc.assert(
      fc.property(maps, (map) => {
        const [whole, split, ordered] = [
          map.equalClasses(),
          map.splitEqualClasses(),
          map.orderedEqualClasses(),
        ];
        const isConvex = (part) =>
          ![...map.keys()].some(
            (k) =>
              !part.has(k) && part.nearestBelow(k).length > 0 && part.nearestAbove(k).length > 0,
          );
        for (const parts of [whole, split, ordered]) {
          expect(bag(parts.flatMap((part) => [...part.validate()]))).toEqual(bag(map));
          expect(parts.map((part) => new Set(part.values()).size)).toEqual(parts.map(() => 1));
        }
        const classOf = (parts, key) => parts.findIndex((part) => part.has(key));
        for (const [a, b] of map.poset.cover) {
          expect(classOf(whole, a) === classOf(whole, b)).toBe(map.get(a) === map.get(b));
          expect(classOf(ordered, a)).toBeLessThanOrEqual(classOf(ordered, b));
        }
        expect(split.every(isConvex)).toBe(true);
        expect(bag(split.map(sortedKeys))).toEqual(
          expect.arrayContaining(bag(whole.filter(isConvex).map(sortedKeys))),
        );
      }),
      { numRuns: 300 },
    );
  });

  it('are split where convex ones form a cycle', () => {
    const crossed = divisors({ 2: 'a', 3: 'b', 12: 'a', 18: 'b' });
    expect([crossed.splitEqualClasses().length, crossed.orderedEqualClasses().length]).toEqual([
      2, 3,
    ]);
    expect(
      divisors(Object.fromEntries(upTo(9).map((i) => [i + 1, i]))).orderedEqualClasses(),
    ).toHaveLength(9);
  });
});
