// Each function looks for nodes that break one law of a lattice. All use the structure of the
// diagram, and none tries every pair or triple.
import { type Meter, range } from '@hassekit/set/internal';
import { dualHasse } from '../hasse/constructions.js';
import type { Hasse } from '../hasse/hasse.js';
import { ranking } from '../structure/ranks.js';

/**
 * Two upper covers of one node that have no upper cover in common (Birkhoff's condition). Two can
 * share at most one, so counting the paths of two steps tells whether all pairs do.
 */
export function semimodularityViolation(hasse: Hasse): [number, number] | undefined {
  const { up } = hasse;
  const paths = new Int32Array(hasse.size);
  for (let node = 0; node < hasse.size; node++) {
    const covers = up.at(node);
    if (covers.length < 2) continue;
    const forEachPath = (visit: (end: number) => void): void => {
      for (const cover of covers) {
        for (let i = up.starts[cover]; i < up.starts[cover + 1]; i++) visit(up.items[i]);
      }
    };
    forEachPath((end) => paths[end]++);
    for (const x of covers) {
      const partners = up.at(x).reduce((sum, end) => sum + paths[end] - 1, 0);
      if (partners === covers.length - 1) continue;
      const y = covers.find(
        (other) => other !== x && !up.at(x).some((end) => up.has(other, end)),
      ) as number;
      return up.has(y, hasse.join(x, y)) ? [y, x] : [x, y];
    }
    forEachPath((end) => (paths[end] = 0));
  }
  return undefined;
}

/** The middle of a pentagon: x < z, and y has the same join and the same meet with both. */
function pentagon(hasse: Hasse): [x: number, y: number, z: number] | undefined {
  const [y, x] = semimodularityViolation(hasse) ?? [];
  if (x === undefined || y === undefined) return undefined;
  const join = hasse.join(x, y);
  return [x, y, hasse.up.at(x).find((z) => hasse.isBelow(z, join)) as number];
}

/** A finite lattice is modular exactly when it and its dual are semimodular. */
export function modularityViolation(hasse: Hasse): number[] | undefined {
  return (
    pentagon(hasse) ??
    pentagon(dualHasse(hasse))
      ?.map((node) => hasse.size - 1 - node)
      .reverse()
  );
}

/**
 * A join-irreducible x below the join of y and z but below neither. A ranked lattice with as many
 * irreducibles of each kind as its length has none (Markowsky, 1992), so that is tested first.
 */
export function distributivityViolation(hasse: Hasse): number[] | undefined {
  const irreducibles = hasse.withCovers('down', 1);
  const ranked = ranking(hasse);
  const length = ranked.loop ? -1 : ranked.ranks[0];
  if (irreducibles.length === length && hasse.withCovers('up', 1).length === length)
    return undefined;
  for (const x of irreducibles) {
    const isAbove = new Uint8Array(hasse.size);
    for (const node of hasse.filter([x])) isAbove[node] = 1;
    const isMaximalOutside = (node: number): boolean =>
      !isAbove[node] && hasse.up.at(node).every((upper) => isAbove[upper]);
    const [y, z] = range(hasse.size).filter(isMaximalOutside);
    if (z !== undefined) return [x, y, z];
  }
  return undefined;
}

/** A join-irreducible that is no atom, and so no join of atoms. */
export function atomisticViolation(hasse: Hasse): number[] | undefined {
  const node = hasse.withCovers('down', 1).find((x) => !hasse.down.has(x, hasse.size - 1));
  return node === undefined ? undefined : [node];
}

/**
 * A node with no complement: every node shares an atom below or a co-atom above with it. The nodes
 * are tried 32 at a time, one to a bit, so this takes O(n × e / 32).
 */
export function complementViolation(hasse: Hasse, meter?: Meter): number[] | undefined {
  const dual = dualHasse(hasse);
  const last = hasse.size - 1;
  for (let first = 0; first <= last; first += 32) {
    meter?.stride();
    const batch = [...range(Math.min(32, hasse.size - first))].map((i) => first + i);
    const below = sharingAnAtom(hasse, batch);
    const above = sharingAnAtom(
      dual,
      batch.map((node) => last - node),
    );
    const blocked = below.reduce((all, bits, node) => all & (bits | above[last - node]), -1);
    const node = batch.find((_, bit) => blocked & (1 << bit));
    if (node !== undefined) return [node];
  }
  return undefined;
}

/** For each node, the bits of those of `batch` with which it has a lower bound above the bottom. */
function sharingAnAtom({ down, size }: Hasse, batch: number[]): Int32Array {
  const { starts, items } = down;
  const bits = new Int32Array(size);
  batch.forEach((node, bit) => (bits[node] |= 1 << bit));
  for (let node = 0; node < size; node++) {
    for (let i = starts[node]; i < starts[node + 1]; i++) bits[items[i]] |= bits[node];
  }
  bits[size - 1] = 0;
  for (let node = size - 1; node >= 0; node--) {
    for (let i = starts[node]; i < starts[node + 1]; i++) bits[node] |= bits[items[i]];
  }
  return bits;
}
