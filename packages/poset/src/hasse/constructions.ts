// New numberings from old ones, and from other descriptions of an order. None compares elements.
import { Link, type Pair } from '@hassekit/relational';
import { cycleError, findCycle, type PairTable, peel } from '@hassekit/relational/internal';
import {
  IndexLists,
  IndexListsBuilder,
  positionsIn,
  range,
  recogniserOf,
  type Sorted,
} from '@hassekit/set/internal';
import { BELOW, type Diagram } from '../cover/locate.js';
import { CoverSweep } from './cover-sweep.js';
import { Hasse } from './hasse.js';
import type { Numbering } from './numbering.js';

/** Numbers `elements`, whose lower covers are `down`, level by level from the top. */
function byLevels<T>(
  down: IndexLists,
  elements: readonly T[],
  find: (element: T) => number,
): Numbering<T> {
  const order = peel(down);
  if (order.length < down.count) {
    throw cycleError((findCycle(down) as number[]).map((node) => elements[node]).reverse());
  }
  const positions = positionsIn(order);
  return {
    hasse: new Hasse(down.pick(order).rename(positions)),
    elementAt: (node) => elements[order[node]],
    find: (element) => positions[find(element)] ?? -1,
  };
}

/** The numbering of the `nodes` of a diagram. `find` gives an element's node there. */
export function numberDiagram<T>(
  diagram: Diagram<T>,
  nodes: readonly number[],
  find: (element: T) => number,
): Numbering<T> {
  const places = positionsIn(Int32Array.from(nodes), diagram.capacity);
  const down = IndexLists.from(nodes.map((node) => diagram.covers(node, BELOW))).rename(places);
  return byLevels(
    down,
    nodes.map((node) => diagram.keyAt(node)),
    (element) => places[find(element)] ?? -1,
  );
}

/** The numbering of a table of covering pairs, which run from lower to upper. */
export function numberCovers<T>({ domain, rows }: PairTable<T, T>): Numbering<T> {
  const numbering = byLevels(rows.transpose(domain.size), [...domain], (e) =>
    domain.has(e) ? domain.index(e) : -1,
  );
  return { ...numbering, recognises: recogniserOf(domain) !== undefined };
}

/** The diagram upside down. Node i becomes node size - 1 - i. */
export function dualHasse({ up, size }: Hasse): Hasse {
  const reversed = range(size).reverse();
  return new Hasse(up.pick(reversed).rename(reversed));
}

export function dualOf<T>({
  hasse,
  elementAt,
  find,
  compare,
  recognises,
}: Numbering<T>): Numbering<T> {
  const flip = (node: number): number => (node < 0 ? node : hasse.size - 1 - node);
  return {
    hasse: dualHasse(hasse),
    elementAt: (node) => elementAt(flip(node)),
    find: (element) => flip(find(element)),
    compare: compare && ((a, b) => compare(b, a)),
    recognises,
  };
}

export function productOf<A, B>(left: Numbering<A>, right: Numbering<B>): Numbering<Pair<A, B>> {
  const width = right.hasse.size;
  const down = new IndexListsBuilder();
  for (let a = 0; a < left.hasse.size; a++) {
    for (let b = 0; b < width; b++) {
      for (const lower of right.hasse.down.at(b)) down.push(a * width + lower);
      for (const lower of left.hasse.down.at(a)) down.push(lower * width + b);
      down.endList();
    }
  }
  return {
    hasse: new Hasse(down.build()),
    elementAt: (node) =>
      new Link(left.elementAt(Math.floor(node / width)), right.elementAt(node % width)),
    recognises: true,
    find(pair) {
      if (!Array.isArray(pair) || pair.length !== 2) return -1;
      const [a, b] = [left.find(pair[0]), right.find(pair[1])];
      return a < 0 || b < 0 ? -1 : a * width + b;
    },
  };
}

/** The part of `whole` at `nodes`, which must hold all that lies between any two of them. */
export function convexPartOf<T>(whole: Numbering<T>, nodes: Sorted): Numbering<T> {
  const positions = positionsIn(nodes, whole.hasse.size);
  return partOf(whole, nodes, positions, whole.hasse.down.pick(nodes).rename(positions));
}

/** The part of `whole` at any `nodes`. */
export function subposetOf<T>(whole: Numbering<T>, nodes: Sorted): Numbering<T> {
  const { down } = whole.hasse;
  const positions = positionsIn(nodes, down.count);
  const sweep = new CoverSweep(down, positions);
  const covers = new IndexListsBuilder();
  for (const upper of nodes) {
    const own = down.at(upper);
    covers.addList(
      own.every((lower) => positions[lower] >= 0)
        ? own.map((lower) => positions[lower])
        : sweep.coversOf(upper),
    );
  }
  return partOf(whole, nodes, positions, covers.build());
}

function partOf<T>(
  whole: Numbering<T>,
  nodes: Sorted,
  positions: Int32Array,
  down: IndexLists,
): Numbering<T> {
  return {
    hasse: new Hasse(down),
    elementAt: (node) => whole.elementAt(nodes[node]),
    find: (element) => positions[whole.find(element)] ?? -1,
    compare: whole.compare,
    recognises: whole.recognises,
  };
}
