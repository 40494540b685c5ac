// After NextPriorityConcept (Demko, Bertet, Faucher, Viaud and Kuznetsov, 2020).
//
// The largest waiting extent is taken next, so all its parents have been. Its candidates are the
// closed parts that its selectors and its constraints leave; the maximal ones are its lower covers. A
// child is constrained by its parent's constraints and by its siblings, which is what keeps the family
// closed under meets. Constraints are held as extents and not as the selectors that made them: that
// gives the same result, and also works for a selector that the descriptions cannot express.
import {
  allBits,
  areBitsWithin,
  type Bits,
  bitsOf,
  countBits,
  listBits,
  type Meter,
} from '@hassekit/set/internal';
import { CLOSE } from '../closure/closed-set.js';
import { ExtentTable, intersection } from '../closure/extent-table.js';
import { type ConceptClosure, EXTENT } from './concept-closure.js';
import { widest } from './nesting.js';
import { SOME } from './population.js';
import type { Predicate } from './predicate.js';
import { selectorsOf, type Strategy } from './strategy.js';

export interface Found<I> {
  readonly extent: Bits;
  readonly size: number;
  readonly parents: Found<I>[];
  /** The selectors that cut a parent down to it. */
  readonly selectors: Predicate<I>[];
}

interface Waiting<I> extends Found<I> {
  /** The numbers of the closed proper parts that must come below it. */
  readonly constraints: Set<number>;
}

/** The concepts from the largest down. The `known` closed sets and their meets are among them. */
export function* nextPriorityConcept<K, I>(
  closure: ConceptClosure<K, I>,
  strategies: readonly Strategy<I>[],
  known: readonly Bits[],
  minSupport: number,
  meter: Meter,
): Generator<Found<I>> {
  const { population } = closure;
  const table = new ExtentTable();
  const { extents } = table;
  const closures = new Map<number, number>();
  const closed = (part: Bits): number => {
    const number = table.number(part);
    if (!closures.has(number))
      closures.set(number, table.number(bitsOf(population.size, closure[CLOSE](listBits(part)))));
    return closures.get(number) as number;
  };
  /** The waiting extents, by size and then by number. */
  const queue: Map<number, Waiting<I>>[] = [];
  const enqueue = (number: number, constraints: Iterable<number>): Waiting<I> => {
    const extent = extents[number];
    const size = countBits(extent);
    const waiting = (queue[size] ??= new Map()).get(number) ?? {
      extent,
      size,
      parents: [],
      selectors: [],
      constraints: new Set(),
    };
    queue[size].set(number, waiting);
    for (const other of constraints)
      waiting.constraints.add(table.number(intersection(extent, extents[other])));
    waiting.constraints.delete(number);
    return waiting;
  };

  enqueue(
    table.number(allBits(population.size)),
    known.map((bits) => table.number(bits)),
  );
  const leaves: Found<I>[] = [];
  for (let size = population.size; size >= 0; size--) {
    for (const [number, concept] of queue[size] ?? []) {
      meter.count();
      yield concept;
      const candidates = new Map(
        Array.from(concept.constraints, (part): [number, Predicate<I>[]] => [part, []]),
      );
      const individuals = population[SOME](listBits(concept.extent));
      const partOf = (selector: Predicate<I>): number =>
        closed(intersection(concept.extent, closure[EXTENT](selector)));
      const selectors = size === 0 ? [] : selectorsOf(strategies, individuals, population);
      for (const selector of widest(selectors, (one) => partOf(one) !== number)) {
        const part = partOf(selector);
        if (part !== number) candidates.set(part, [...(candidates.get(part) ?? []), selector]);
      }
      const children = maximal([...candidates.keys()], extents, minSupport);
      for (const part of children) {
        const child = enqueue(part, [...concept.constraints, ...children]);
        child.parents.push(concept);
        child.selectors.push(...(candidates.get(part) as Predicate<I>[]));
      }
      if (children.length === 0) leaves.push(concept);
      concept.constraints.clear();
    }
  }
  if (leaves.length > 1) {
    const extent = leaves.map((leaf) => leaf.extent).reduce(intersection);
    meter.count();
    yield { extent, size: countBits(extent), parents: leaves, selectors: [] };
  }
  meter.finish();
}

function maximal(parts: number[], extents: readonly Bits[], minSupport: number): number[] {
  const bySize = parts
    .map((part) => ({ part, size: countBits(extents[part]) }))
    .sort((a, b) => b.size - a.size);
  const kept: number[] = [];
  for (const { part, size } of bySize) {
    if (size >= minSupport && !kept.some((other) => areBitsWithin(extents[part], extents[other])))
      kept.push(part);
  }
  return kept;
}
