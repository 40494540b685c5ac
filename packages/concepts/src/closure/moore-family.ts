import { AbstractLattice } from '@hassekit/poset';
import { allElements, nodeOf, NUMBERING, type Numbering } from '@hassekit/poset/internal';
import { INDICES } from '@hassekit/set/internal';
import type { PackedLattice } from '../lattice/packed-lattice.js';
import { type AbstractClosure, WRAP } from './abstract-closure.js';
import { ClosedSet, ORIGIN, requireOwn } from './closed-set.js';

/** The key of the method that gives a family's storage. */
export const PACKED: unique symbol = Symbol('packed');

/** A lattice of closed sets under inclusion. It keeps them packed, and makes each on demand. */
export class MooreFamily<T, C extends ClosedSet<T> = ClosedSet<T>> extends AbstractLattice<C> {
  /** The operator that all members are closed under. */
  readonly closure: AbstractClosure<T, C>;
  readonly #numbering: Numbering<C> & { readonly hasse: PackedLattice };

  /** @internal */
  constructor(closure: AbstractClosure<T, C>, packed: PackedLattice) {
    super();
    this.closure = closure;
    this.#numbering = numberingOf(closure, packed);
  }

  /** The members from the largest to the smallest. */
  [Symbol.iterator](): Iterator<C> {
    return allElements(this.#numbering);
  }

  /** Whether the member `a` is included in the member `b`. */
  isLessOrEqual(a: C, b: C): boolean {
    const [lower, upper] = [a, b].map((set) =>
      nodeOf(this.#numbering, requireOwn(this.closure, set)),
    );
    return this.#numbering.hasse.isBelow(lower, upper);
  }

  /** @internal */
  override [NUMBERING](): Numbering<C> {
    return this.#numbering;
  }

  /** @internal */
  [PACKED](): PackedLattice {
    return this.#numbering.hasse;
  }
}

function numberingOf<T, C extends ClosedSet<T>>(
  closure: AbstractClosure<T, C>,
  packed: PackedLattice,
): Numbering<C> & { readonly hasse: PackedLattice } {
  const { incidence, intents, supports } = packed;
  return {
    hasse: packed,
    elementAt: (index) =>
      closure[WRAP]({
        incidence,
        intent: intents.at(index),
        support: supports[index],
        home: packed,
        index,
      }),
    find(set) {
      if (!(set instanceof ClosedSet) || set.closure !== closure) return -1;
      const origin = set[ORIGIN];
      return origin?.home === packed ? (origin.index as number) : packed.withExtent(set[INDICES]());
    },
  };
}
