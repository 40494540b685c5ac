import { AbstractPartiallyOrderedSet } from '../abstract-partially-ordered-set.js';
import { nodeOf, NUMBERING } from '../hasse/numbering.js';

/** A finite lattice: a non-empty poset in which any two elements have a meet and a join. */
export abstract class AbstractLattice<T> extends AbstractPartiallyOrderedSet<T> {
  /** The greatest element. O(1). */
  get maximum(): T {
    return this[NUMBERING]().elementAt(0);
  }

  /** The least element. O(1). */
  get minimum(): T {
    return this[NUMBERING]().elementAt(this.size - 1);
  }

  /** The greatest element below both `a` and `b`. O(n + e) at worst; the dual of {@link join}. */
  meet(a: T, b: T): T {
    const numbering = this[NUMBERING]();
    return numbering.elementAt(numbering.hasse.meet(nodeOf(numbering, a), nodeOf(numbering, b)));
  }

  /** The least element above both `a` and `b`. O(n + e) at worst; the dual of {@link meet}. */
  join(a: T, b: T): T {
    const numbering = this[NUMBERING]();
    return numbering.elementAt(numbering.hasse.join(nodeOf(numbering, a), nodeOf(numbering, b)));
  }
}
