import { range, type Sorted, sortedHas, sortedUnion } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';

/** A set of pairwise incomparable nodes, being extended. */
interface Step {
  /** The nodes that are incomparable with all of it, and those of them whose turn is over. */
  readonly free: Sorted;
  readonly done: Set<number>;
  /** The nodes to add next. Every maximal antichain from here holds one of them. */
  readonly branches: number[];
  /** The length of the antichain at this step. */
  readonly length: number;
}

/** The maximal antichains, by Bron and Kerbosch's search (1973) with a pivot, on incomparability. */
export function* maximalAntichains(hasse: Hasse, onStep: () => void): Generator<number[]> {
  const comparable = (node: number): Sorted =>
    sortedUnion(hasse.filter([node]), hasse.ideal([node]));
  const antichain: number[] = [];
  const path: Step[] = [];
  /** Goes on from the present antichain, and tells whether it is maximal. */
  const open = (free: Sorted, done: Set<number>): boolean => {
    if (free.length === 0) return true;
    const [pivot = free[0]] = done;
    const branches = [...comparable(pivot)].filter(
      (node) => sortedHas(free, node) && !done.has(node),
    );
    path.push({ free, done, branches: branches.reverse(), length: antichain.length });
    return false;
  };

  if (open(range(hasse.size), new Set())) yield [];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    onStep();
    const node = step.branches.pop();
    if (step.branches.length === 0) path.pop();
    if (node === undefined) continue;
    const excluded = comparable(node);
    const isFree = (other: number): boolean => !sortedHas(excluded, other);
    antichain.length = step.length;
    antichain.push(node);
    const isMaximal = open(step.free.filter(isFree), new Set([...step.done].filter(isFree)));
    step.done.add(node);
    if (isMaximal) yield antichain.toSorted((a, b) => a - b);
  }
}
