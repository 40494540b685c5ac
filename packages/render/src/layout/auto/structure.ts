// What a drawing should show of an order: its faces, its factors, and which nodes move together.
import { type Hasse, missingBound } from '@hassekit/poset/internal';
import { IndexLists, range, sortedHas, sortedIntersection } from '@hassekit/set/internal';

export interface Structure {
  readonly isLattice: boolean;
  /** Each interval of four nodes with two in the middle, as its top, those two and its bottom. */
  readonly faces: IndexLists;
  /** The ideal of each meet-irreducible, from its top down. A node of an additive diagram has a vector for each that holds it. */
  readonly ideals: IndexLists;
  /** The least groups that may move on their own. There are none in a distributive lattice, which stays additive. */
  readonly pieces: IndexLists;
  /** Whether single nodes may move. In a product they may not, so that all copies of a factor look the same. */
  readonly isFree: boolean;
}

export function structureOf(hasse: Hasse): Structure {
  const isLattice = hasse.size > 0 && !missingBound(hasse);
  const faces = facesOf(hasse);
  const ideals = Array.from(hasse.withCovers('up', 1), (node) => hasse.ideal([node]));
  const factors = isLattice ? factorsOf(hasse, ideals) : [];
  const isAdditive = isLattice && isDistributive(hasse, ideals);
  const isFree = !isAdditive && factors.length < 2;
  const copies = isAdditive || isFree ? [] : factors.flatMap((factor) => copiesOf(hasse, factor));
  const pieces = isFree ? singleNodes(hasse) : IndexLists.from(copies);
  return { isLattice, faces, ideals: IndexLists.from(ideals), pieces, isFree };
}

export const singleNodes = ({ size }: Hasse): IndexLists =>
  new IndexLists(range(size + 1), range(size));

function facesOf({ up, down, size }: Hasse): IndexLists {
  const faces: number[][] = [];
  for (let top = 0; top < size; top++) {
    const bottoms = new Set([...down.at(top)].flatMap((side) => [...down.at(side)]));
    for (const bottom of bottoms) {
      const sides = sortedIntersection(down.at(top), up.at(bottom));
      if (sides.length === 2) faces.push([top, ...sides, bottom]);
    }
  }
  return IndexLists.from(faces);
}

/** A lattice is, exactly when each step down passes one more meet-irreducible. */
function isDistributive(hasse: Hasse, ideals: readonly Int32Array[]): boolean {
  const counts = new Int32Array(hasse.size);
  for (const ideal of ideals) for (const node of ideal) counts[node]++;
  const isUnitStep = (node: number): boolean =>
    hasse.down.at(node).every((lower) => counts[lower] === counts[node] + 1);
  return (
    range(hasse.size).every(isUnitStep) && hasse.withCovers('down', 1).length === ideals.length
  );
}

/** The ideals of each direct factor. Two belong to one factor if some join-irreducible lies outside both. */
function factorsOf(hasse: Hasse, ideals: readonly Int32Array[]): Int32Array[][] {
  let factors = ideals.map((ideal) => [ideal]);
  for (const node of hasse.withCovers('down', 1)) {
    const isLinked = (factor: Int32Array[]): boolean =>
      factor.some((ideal) => !sortedHas(ideal, node));
    factors = [factors.filter(isLinked).flat(1), ...factors.filter((one) => !isLinked(one))];
  }
  return factors;
}

/** For each element of a factor, all nodes that have it as their part in that factor. */
function copiesOf({ size }: Hasse, factor: readonly Int32Array[]): number[][] {
  const copies = new Map<string, number[]>();
  for (let node = 0; node < size; node++) {
    const key = factor.map((ideal) => Number(sortedHas(ideal, node))).join('');
    copies.set(key, [...(copies.get(key) ?? []), node]);
  }
  return [...copies.values()];
}
