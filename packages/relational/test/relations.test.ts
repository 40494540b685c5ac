import { inspect } from 'node:util';
import { FormalContext } from '@hassekit/concepts';
import {
  AbstractBinaryRelation,
  AbstractDirectedAcyclicGraph,
  BinaryRelation,
  FinitaryRelation,
  Link,
  Projection,
  Selection,
} from '@hassekit/relational';
import { FIFOSet, InputError, LawError } from '@hassekit/set';
import fc from 'fast-check';
import { bag, describeMutableSet, upTo } from '../../set/test/contract.js';
import { expectBinaryRelation, expectRelation } from './contract.js';

const nodes = upTo(5);
const unique = (tuples) => [...new Set(bag(tuples))].map((text) => JSON.parse(text));
const pairLists = fc.array(fc.tuple(fc.nat(4), fc.nat(4)), { maxLength: 16 }).map(unique);
const tripleLists = fc
  .array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(2)), { maxLength: 14 })
  .map(unique);
const onNodes = (pairs) => new BinaryRelation<number>(pairs, { domain: nodes, coDomain: nodes });

class Minimal extends AbstractBinaryRelation<number> {
  constructor(readonly inner: BinaryRelation<number>) {
    super();
  }
  get universes() {
    return this.inner.universes;
  }
  successors(x: number) {
    return this.inner.successors(x);
  }
}

describeMutableSet(
  'a universe of a finitary relation',
  (xs) => new FinitaryRelation([], { universes: [xs] }).universes[0] as any,
);
describeMutableSet('a domain', (xs) => new BinaryRelation([], { domain: xs }).domain);
describeMutableSet('the successors of an element', (xs) =>
  new BinaryRelation(
    xs.map((x) => [0, x]),
    { domain: [0] },
  ).successors(0),
);

describe('binary relations', () => {
  it.each([
    ['BinaryRelation', onNodes],
    ['a minimal subclass', (pairs) => new Minimal(onNodes(pairs))],
    ['a derived relation', (pairs) => onNodes(pairs).converse().converse()],
    ['FormalContext', (pairs) => new FormalContext(onNodes(pairs))],
  ])('%s keeps the contract', (_, make) => {
    fc.assert(
      fc.property(pairLists, (pairs) => expectBinaryRelation(make(pairs), pairs, nodes, nodes)),
      { numRuns: 30 },
    );
  });

  it('start from universes', () => {
    const b = new BinaryRelation<number>([], { domain: [1, 2, 3], coDomain: [2, 3, 4] });
    expect([b, b.domain, b.coDomain].map((set) => [...set])).toEqual([[], [1, 2, 3], [2, 3, 4]]);
    b.extend([
      [1, 4],
      [3, 4],
    ]);
    expect(inspect([...b][1])).toBe('Link { source: 3, destination: 4 }');
    expect([[...b.successors(1)], [...b.predecessors(4)]]).toEqual([[4], [1, 3]]);
    expect(new FIFOSet(b).has(new Link(1, 4))).toBe(true);
    expect(() => b.extend([[2, 2], [1]] as any)).toThrow(InputError);
    expect(b.size).toBe(2);
  });

  it('follow random edits through any view', () => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(6), fc.nat(3), fc.nat(3)), { maxLength: 30 }),
        (edits) => {
          const relation = new BinaryRelation<number>();
          const [domain, coDomain] = [new Set<number>(), new Set<number>()];
          let pairs: number[][] = [];
          for (const [kind, s, d] of edits) {
            const others = pairs.filter((p) => p[0] !== s || p[1] !== d);
            if (kind < 3) {
              if (kind === 0 && coDomain.has(d)) relation.predecessors(d).add(s);
              else relation.add([s, d]);
              pairs = [...others, [s, d]];
              domain.add(s);
              coDomain.add(d);
            } else if (kind < 5) {
              const wasThere =
                kind === 3 && domain.has(s)
                  ? relation.successors(s).delete(d)
                  : relation.delete([s, d]);
              expect(wasThere).toBe(others.length < pairs.length);
              pairs = others;
            } else {
              expect(relation.universes[kind - 5].delete(s)).toBe(
                [domain, coDomain][kind - 5].delete(s),
              );
              pairs = pairs.filter((p) => p[kind - 5] !== s);
            }
          }
          expectBinaryRelation(relation, pairs, [...domain], [...coDomain]);
        },
      ),
    );
  });

  const composed = (a, b) =>
    unique(a.flatMap(([x, y]) => b.filter((p) => p[0] === y).map((p) => [x, p[1]])));
  const closed = (pairs) => nodes.reduce((all) => unique([...all, ...composed(all, all)]), pairs);

  it('compose, close and reduce as defined', () => {
    fc.assert(
      fc.property(pairLists, pairLists, (a, b) => {
        expect(bag(onNodes(a).compose(new BinaryRelation(b)))).toEqual(bag(composed(a, b)));
        expect(bag(onNodes(a).reflexiveClosure())).toEqual(
          bag(unique([...a, ...nodes.map((x) => [x, x])])),
        );
        expect(bag(onNodes(a).transitiveClosure())).toEqual(bag(closed(a)));
        const order = closed(a.filter(([x, y]) => (2 * x) % 5 < (2 * y) % 5));
        const longer = bag(composed(order, order));
        expect(bag(onNodes([...order, [0, 0]]).transitiveReduction())).toEqual(
          bag(order).filter((p) => !longer.includes(p)),
        );
      }),
    );
    expect(() =>
      onNodes([
        [0, 1],
        [1, 2],
        [2, 1],
      ]).transitiveReduction(),
    ).toThrow(LawError);
  });

  it('give a true witness exactly when a law fails', () => {
    fc.assert(
      fc.property(pairLists, fc.nat(3), (given, shape) => {
        const pairs = [
          given,
          closed(given),
          [...given, ...given.map(([x, y]) => [y, x])],
          [...given, ...nodes.map((x) => [x, x])],
        ][shape];
        const r = onNodes(pairs);
        const has = (x, y) => pairs.some((p) => p[0] === x && p[1] === y);
        const triples = nodes.flatMap((x) => nodes.flatMap((y) => nodes.map((z) => [x, y, z])));
        for (const [holds, witness, breaks] of [
          [r.isReflexive(), r.findReflexivityViolation(), ([x]) => !has(x, x)],
          [r.isIrreflexive(), r.findIrreflexivityViolation(), ([x]) => has(x, x)],
          [r.isSymmetric(), r.findSymmetryViolation(), ([x, y]) => has(x, y) && !has(y, x)],
          [
            r.isAntisymmetric(),
            r.findAntisymmetryViolation(),
            ([x, y]) => x !== y && has(x, y) && has(y, x),
          ],
          [
            r.isTransitive(),
            r.findTransitivityViolation(),
            ([x, y, z]) => has(x, y) && has(y, z) && !has(x, z),
          ],
        ] as any) {
          expect([holds, witness ? breaks(witness) : false]).toEqual([
            !triples.some(breaks),
            !holds,
          ]);
        }
        expect(r.isAcyclic()).toBe(closed(pairs).every(([x, y]) => x !== y));
        r.findCycle()?.forEach((x, i, cycle) =>
          expect(has(x, cycle[(i + 1) % cycle.length])).toBe(true),
        );
      }),
    );
  });

  it('have sources and sinks when acyclic', () => {
    class Halving extends AbstractDirectedAcyclicGraph<number> {
      get domain() {
        return new FIFOSet([1, 2, 3, 4]);
      }
      successors(x: number) {
        return new FIFOSet(x % 2 ? [] : [x / 2]);
      }
    }
    expect([[...new Halving().sources], [...new Halving().sinks]]).toEqual([
      [3, 4],
      [1, 3],
    ]);
  });
});

describe('finitary relations', () => {
  it('have live universes', () => {
    const r = new FinitaryRelation([
      [1, 2, 3],
      [2, 3, 4],
      [3, 4, 5],
    ]);
    const universes = () => r.universes.map((universe) => [...universe]);
    r.delete([2, 3, 4]);
    expect([[...r], universes()]).toEqual([
      [
        [1, 2, 3],
        [3, 4, 5],
      ],
      [
        [1, 2, 3],
        [2, 3, 4],
        [3, 4, 5],
      ],
    ]);
    r.universes[0].clear();
    expect([[...r], universes()]).toEqual([[], [[], [2, 3, 4], [3, 4, 5]]]);
    expect(() =>
      r.extend([
        [1, 1, 1],
        [1, 1],
      ]),
    ).toThrow('an array of 3 items');
    expect(r.size).toBe(0);
  });

  it('select and project', () => {
    const r = new FinitaryRelation([
      [1, 2, 3],
      [2, 3, 3],
      [1, 4, 5],
    ]);
    expect([...new Selection(r, { 2: 3 })]).toEqual([
      [1, 2, 3],
      [2, 3, 3],
    ]);
    expect([...new Projection(r, [1, 2])]).toEqual([
      [2, 3],
      [3, 3],
      [4, 5],
    ]);
    for (const bad of [
      () => new Selection(r, { 3: 1 }),
      () => new Projection(r, [-1]),
      () => new Selection([] as any, {}),
    ])
      expect(bad).toThrow(InputError);
  });

  it('keep the contract, with views that follow their changes', () => {
    fc.assert(
      fc.property(tripleLists, tripleLists, fc.nat(2), (first, more, dropped) => {
        const r = new FinitaryRelation(first);
        const [selection, projection] = [
          new Selection(r, new Map([[1, 1]])),
          new Projection(r, [2, 0]),
        ];
        r.extend(more).universes[2]?.delete(dropped);
        const model = unique([...first, ...more]).filter((t) => t[2] !== dropped);
        expectRelation(r, model, [[9, 9, 9]]);
        expectRelation(
          selection,
          model.filter((t) => t[1] === 1),
          model.filter((t) => t[1] !== 1),
        );
        expectRelation(projection, unique(model.map((t) => [t[2], t[0]])), [[9, 9]]);
      }),
      { numRuns: 60 },
    );
  });

  it('join on the places given', () => {
    fc.assert(
      fc.property(tripleLists, tripleLists, (a, b) => {
        const joined = a.flatMap((s) =>
          b.filter((t) => s[1] === t[0] && s[2] === t[2]).map((t) => [...s, t[1]]),
        );
        expectRelation(
          new FinitaryRelation(a).naturalJoin(new FinitaryRelation(b), { 1: 0, 2: 2 }),
          joined,
        );
      }),
      { numRuns: 60 },
    );
  });
});
