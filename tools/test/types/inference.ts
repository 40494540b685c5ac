// A strict consumer. It must compile, and each line that expects an error must have one.
import { AbstractClosure, ClosedSet } from '@hassekit/concepts';
import { PartiallyOrderedMap } from '@hassekit/pomap';
import { CoveringRelation, PartiallyOrderedSet, PartialOrder, top } from '@hassekit/poset';
import { FIFOSet, ValueMap } from '@hassekit/set';

const points: number[][] = [
  [1, 9],
  [4, 4],
];
const typed: [number, number][] = [
  [1, 9],
  [4, 4],
];
export const fronts: number[][][] = [
  top(points, PartialOrder.product()),
  top(typed, PartialOrder.product<[number, number]>()),
];
export const grid: PartiallyOrderedSet<[number, number]> = new PartiallyOrderedSet(
  typed,
  PartialOrder.product(),
);
export const best: { p: number; q: number }[] = top(
  [{ p: 1, q: 2 }],
  PartialOrder.byKey((x) => [x.p, x.q], PartialOrder.product()),
);
export const value: string | undefined = PartiallyOrderedMap.from(
  [[[1, 2], 'a']],
  PartialOrder.product(),
).get([1, 2]);
export const role: string | undefined = PartiallyOrderedMap.empty(PartialOrder.inclusion)
  .set(['read'], 'reader')
  .get(['read']);
export const numbers: PartiallyOrderedSet<number> = new PartiallyOrderedSet(
  [1, 2],
  PartialOrder.divisibility,
);
export const native: ReadonlySet<number> = new FIFOSet([1]).asReadonlySet();
export const found: string | undefined = new ValueMap([[new FIFOSet([1]), 'one']]).get(
  new FIFOSet([1]),
);
new PartiallyOrderedSet([], PartialOrder.divisibility).add(3);
new PartiallyOrderedSet([new FIFOSet([1])]).add(new FIFOSet([2]));
new PartiallyOrderedSet<number>();

// @ts-expect-error Numbers need an order.
new PartiallyOrderedSet([1, 2, 3]);
// @ts-expect-error Divisibility does not order text.
new PartiallyOrderedSet(['a'], PartialOrder.divisibility);

class Mine extends ClosedSet<number> {
  hello(): number {
    return 1;
  }
}
class Own<C extends ClosedSet<number>> extends AbstractClosure<number, C> {
  protected hull(elements: number[]): number[] {
    return elements;
  }
}
export class Plain<T> extends AbstractClosure<T> {
  constructor(universe: Iterable<T>) {
    super(universe);
  }

  protected hull(elements: T[]): T[] {
    return elements;
  }
}
new Own<Mine>([1], Mine).close([1]).hello();
// @ts-expect-error A closure cannot make a kind of closed set that it is not given.
new Own<Mine>([1]);

// Generic code passes its elements on, whatever they turn out to be.
export const posetOf = <T>(items: T[]): PartiallyOrderedSet<T> => new PartiallyOrderedSet(items);
export const coverOf = <T>(items: Iterable<T>): CoveringRelation<T> => new CoveringRelation(items);
new PartiallyOrderedSet([] as unknown[]);
export class Named<T> extends PartiallyOrderedSet<T> {
  constructor(items?: Iterable<T>) {
    super(items);
  }
}
export abstract class Open<T, C extends ClosedSet<T>> extends AbstractClosure<T, C> {
  constructor(universe: Iterable<T>) {
    super(universe);
  }
}

// A subclass hands on whatever the constructor takes.
class Handing<T> extends PartiallyOrderedSet<T> {
  constructor(...given: ConstructorParameters<typeof PartiallyOrderedSet<T>>) {
    super(...given);
  }
}
export const handed = [
  new Handing<Set<number>>(),
  new Handing([new Set([1])]),
  new Handing([1, 2], PartialOrder.natural),
];
