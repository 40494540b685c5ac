// Further questions about a lattice. Each also takes a poset that is one, and throws `LawError` for any other.
import { range, sortedDifference } from '@hassekit/set/internal';
import type { AbstractPartiallyOrderedSet } from '../abstract-partially-ordered-set.js';
import { dualHasse } from '../hasse/constructions.js';
import type { Hasse } from '../hasse/hasse.js';
import { elementsAt, nodeOf } from '../hasse/numbering.js';
import { latticeNumbering } from './abstract-lattice.js';

/** Three elements that break a semidistributive law. */
export interface SemidistributivityViolation<T> {
  /** For `meet`: x ∧ y = x ∧ z, yet x ∧ (y ∨ z) is greater. For `join`, the dual. */
  readonly law: 'meet' | 'join';
  /** x, y and z. */
  readonly elements: [T, T, T];
}

/** The elements whose meet with `element` is the minimum, and whose join with it is the maximum. O(n + e). */
export function complements<T>(lattice: AbstractPartiallyOrderedSet<T>, element: T): T[] {
  const numbering = latticeNumbering(lattice);
  const { hasse } = numbering;
  const node = nodeOf(numbering, element);
  const sharingLower = hasse.filter(hasse.ideal([node]).subarray(0, -1));
  const sharingUpper = hasse.ideal(hasse.filter([node]).subarray(1));
  return elementsAt(
    numbering,
    sortedDifference(sortedDifference(range(hasse.size), sharingLower), sharingUpper),
  );
}

/** Whether x ∧ y = x ∧ z implies x ∧ y = x ∧ (y ∨ z), and the dual too. O(irreducibles × e). */
export function isSemidistributive<T>(lattice: AbstractPartiallyOrderedSet<T>): boolean {
  return !findSemidistributivityViolation(lattice);
}

/** What keeps `lattice` from being semidistributive, if anything does. */
export function findSemidistributivityViolation<T>(
  lattice: AbstractPartiallyOrderedSet<T>,
): SemidistributivityViolation<T> | undefined {
  const numbering = latticeNumbering(lattice);
  const { hasse } = numbering;
  const ofMeet = meetViolation(hasse);
  const nodes = ofMeet ?? meetViolation(dualHasse(hasse))?.map((node) => hasse.size - 1 - node);
  return (
    nodes && { law: ofMeet ? 'meet' : 'join', elements: elementsAt(numbering, nodes) as [T, T, T] }
  );
}

/** The law holds exactly when, for each join-irreducible, what is above its lower cover but not above itself has a greatest element. */
function meetViolation(hasse: Hasse): number[] | undefined {
  for (const x of hasse.withCovers('down', 1)) {
    const beside = new Set(sortedDifference(hasse.filter(hasse.down.at(x)), hasse.filter([x])));
    const [y, z] = [...beside].filter(
      (node) => !hasse.up.at(node).some((upper) => beside.has(upper)),
    );
    if (z !== undefined) return [x, y, z];
  }
  return undefined;
}
