import { AbstractLattice } from '@hassekit/poset';
import {
  allElements,
  following,
  isBelow,
  nodeOf,
  type Numbered,
  NUMBERING,
  type Numbering,
} from '@hassekit/poset/internal';
import { InputError, type SearchOptions } from '@hassekit/set';
import { bitsOf, INDICES, Meter, quote, requireIterable } from '@hassekit/set/internal';
import type { PackedLattice } from '../lattice/packed-lattice.js';
import * as formulas from '../measures/formulas.js';
import { AbstractClosure } from './abstract-closure.js';
import { ClosedSet, membersIn, ORIGIN, requireOwn, WRAP } from './closed-set.js';
import { closeFamily, memberBits, packFamily } from './family.js';

/** The key of a family's storage. */
export const PACKED: unique symbol = Symbol('packed');
export const FOLLOW: unique symbol = Symbol('follow');

/**
 * A lattice of closed sets under inclusion that holds the whole universe. Its members are numbered
 * from 0, from the largest to the smallest. It keeps them packed, and makes each on demand.
 *
 * All measures rest on κ, the number of subsets of the universe whose least including member is a
 * given one. The first of them computes κ exactly for all members, in about the time that building
 * the lattice takes. A lattice cut by support has the measures of the whole one, which must be searched
 * for that; `limit` counts its members, and is 5,000,000 unless it is given.
 */
export class MooreFamily<T, C extends ClosedSet<T> = ClosedSet<T>> extends AbstractLattice<C> {
  /** The operator that all members are closed under. */
  readonly closure: AbstractClosure<T, C>;
  #present: () => Numbering<C> & { readonly hasse: PackedLattice };

  /** The family that holds only the whole universe. */
  constructor(closure: AbstractClosure<T, C>) {
    super();
    if (!(closure instanceof AbstractClosure)) {
      throw new InputError(
        `Expected a closure operator, as from AbstractClosure.from, not ${quote(closure)}.`,
      );
    }
    this.closure = closure;
    const numbering = numberingOf(closure, packFamily([], closure.universe.size));
    this.#present = () => numbering;
  }

  /** @internal */
  override [NUMBERING](): Numbering<C> {
    return this.#numbering;
  }

  /** @internal */
  get [PACKED](): PackedLattice {
    return this.#numbering.hasse;
  }

  /** @internal */
  set [PACKED](packed: PackedLattice) {
    const numbering = numberingOf(this.closure, packed);
    this.#present = () => numbering;
  }

  /** @internal Makes this a live view of `source`, until it is changed itself. */
  [FOLLOW](source: Numbered<C>, pack: (numbering: Numbering<C>) => PackedLattice): this {
    this.#present = following(source, (numbering) => numberingOf(this.closure, pack(numbering)));
    return this;
  }

  get #numbering(): Numbering<C> & { readonly hasse: PackedLattice } {
    return this.#present();
  }

  /** The members from the largest to the smallest. */
  [Symbol.iterator](): Iterator<C> {
    return allElements(this.#numbering);
  }

  /** Whether the member `a` is included in the member `b`. */
  isLessOrEqual(a: C, b: C): boolean {
    return isBelow(this.#numbering, a, b);
  }

  /** The member with the number `index`, counted from the end if negative. O(1). */
  at(index: number): C | undefined {
    const node = index < 0 ? index + this.size : index;
    return node in this[PACKED].supports ? this.#numbering.elementAt(node) : undefined;
  }

  /** The number of `member`, which must be in the family. */
  index(member: C): number {
    return nodeOf(this.#numbering, member);
  }

  /** The members with the given numbers, or those that a mask of one boolean for each member marks. */
  select(choice: Iterable<number> | Iterable<boolean>): C[] {
    const items = [...requireIterable<number | boolean>(choice, 'The choice')];
    if (items.length === this.size && items.every((item) => typeof item === 'boolean')) {
      return items.flatMap((isChosen, index) => (isChosen ? [this.at(index) as C] : []));
    }
    return items.map((item) => {
      const member = typeof item === 'number' ? this.at(item) : undefined;
      if (member) return member;
      throw new InputError(
        `Choose by numbers below ${this.size}, or by ${this.size} booleans, not by ${quote(item)}.`,
      );
    });
  }

  /**
   * Adds closed sets, and then all meets and all joins under the closure, of old members too. `limit`
   * counts the members. A cut by support stays, unless a set is below it. A failure changes nothing.
   */
  extend(closedSets: Iterable<C>, options: SearchOptions = {}): this {
    const { closure, [PACKED]: packed } = this;
    const given = Array.from(requireIterable(closedSets, 'The closed sets'), (set) =>
      requireOwn(closure, set),
    );
    const news = given.filter((set) => !this.has(set));
    const meter = new Meter(options, 'closed sets');
    if (news.length === 0 && packed.hasAllJoins) {
      meter.add(packed.size);
      return this;
    }
    const { size } = closure.universe;
    const added = news.map((set) => bitsOf(size, set[INDICES]()));
    const grown = (family: PackedLattice, minSupport: number, counter: Meter): PackedLattice => {
      const members = memberBits(family);
      const [closed, open] =
        family.hasAllJoins && family.minSupport === 0
          ? [members, added]
          : [[], [...members, ...added]];
      return Object.assign(
        packFamily(closeFamily(closure, closed, open, counter), size, minSupport),
        { hasAllJoins: true },
      );
    };
    const minSupport = news.every((set) => set.size >= packed.minSupport) ? packed.minSupport : 0;
    const result = grown(packed, minSupport, meter);
    const { uncut } = packed;
    if (uncut && minSupport > 0)
      result.uncut = (search) => grown(uncut(search), 0, new Meter(search, 'closed sets'));
    this[PACKED] = result;
    return this;
  }

  /** A family that starts as this one and then changes on its own. O(universe). */
  copy(): MooreFamily<T, C> {
    const copy = new MooreFamily(this.closure);
    copy[PACKED] = this[PACKED];
    return copy;
  }

  /** Each member with its κ. The κ of a whole family of subsets of n elements sum to 2^n. */
  parts(options: SearchOptions = {}): IterableIterator<[C, bigint]> {
    return this.#measure((parts) => parts, options);
  }

  /** Each member with κ / 2^n. In a large universe this can round to 0; {@link information} cannot. */
  probabilities(options: SearchOptions = {}): IterableIterator<[C, number]> {
    return this.#measure(formulas.probability, options);
  }

  /** Each member with its information, −log₂ of its probability. */
  information(options: SearchOptions = {}): IterableIterator<[C, number]> {
    return this.#measure(formulas.information, options);
  }

  /** Each member A with its stability σ = κ / 2^|A|: the share of its subsets that close to it. */
  stabilities(options: SearchOptions = {}): IterableIterator<[C, number]> {
    return this.#measure(formulas.stability, options);
  }

  /** Each member A with −log₂(1 − σ + 2^−|A|) / |A|, from 0 to 1. It parts stabilities that round to 1. */
  logarithmicStabilities(options: SearchOptions = {}): IterableIterator<[C, number]> {
    return this.#measure(formulas.logarithmicStability, options);
  }

  /** The stability of one member. See {@link stabilities}. */
  stability(member: C): number {
    const index = this.index(member);
    return formulas.stability(this[PACKED].parts({}).parts[index], member.size);
  }

  /** The mean information, weighted by probability. */
  get globalEntropy(): number {
    return this[PACKED].parts({}).entropy;
  }

  /** {@link globalEntropy} times the size of the universe. */
  get globalInformation(): number {
    return this.closure.universe.size * this.globalEntropy;
  }

  /** The mean stability, weighted by probability. */
  get globalStability(): number {
    return this[PACKED].parts({}).stability;
  }

  /** The mean logarithmic stability, weighted by probability. */
  get globalLogarithmicStability(): number {
    return this[PACKED].parts({}).logarithmicStability;
  }

  #measure<V>(formula: formulas.Formula<V>, options: SearchOptions): IterableIterator<[C, V]> {
    const { hasse, elementAt } = this.#numbering;
    const { parts } = hasse.parts(options);
    const { size } = this.closure.universe;
    return (function* (): IterableIterator<[C, V]> {
      for (let i = 0; i < parts.length; i++)
        yield [elementAt(i), formula(parts[i], hasse.supports[i], size)];
    })();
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
      const origin = set instanceof ClosedSet ? set[ORIGIN] : undefined;
      if (origin?.home === packed) return origin.index as number;
      const members = membersIn(closure.universe, set);
      return members ? packed.withExtent(members) : -1;
    },
    placeFor: (set) =>
      set instanceof ClosedSet && set.closure !== closure
        ? 'this lattice: it belongs to another closure'
        : 'the lattice',
  };
}
