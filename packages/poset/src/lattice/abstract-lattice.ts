import type { AbstractBinaryRelation, Pair } from '@hassekit/relational';
import { FrozenBinaryRelation } from '@hassekit/relational/internal';
import {
  type AbstractFiniteSet,
  FiniteUniverse,
  InputError,
  LawError,
  type SearchOptions,
} from '@hassekit/set';
import {
  IndexLists,
  Meter,
  positionsIn,
  quote,
  recognised,
  requireIterable,
  type Sorted,
  sortedDifference,
  sortedIntersection,
  sortedOf,
} from '@hassekit/set/internal';
import {
  AbstractPartiallyOrderedSet,
  type LatticeViolation,
  requirePoset,
} from '../abstract-partially-ordered-set.js';
import { subposetOf } from '../hasse/constructions.js';
import * as derive from '../hasse/derivations.js';
import type { Direction, Hasse } from '../hasse/hasse.js';
import {
  allElements,
  elementsAt,
  isBelow,
  liveSet,
  nodeOf,
  nodesOf,
  NUMBERING,
  type Numbering,
  once,
  recogniserFor,
} from '../hasse/numbering.js';
import { missingBound } from './bounds.js';
import { generate } from './generation.js';
import * as laws from './laws.js';

/**
 * A finite lattice: a non-empty poset in which any two elements have a meet and a join. A subclass
 * needs what a poset needs; if it turns out to be no lattice, its first use throws `LawError`.
 */
export abstract class AbstractLattice<T> extends AbstractPartiallyOrderedSet<T> {
  /** @internal */
  override [NUMBERING](): Numbering<T> {
    return requireLattice(super[NUMBERING]());
  }

  /** Undefined. O(1) once the lattice has been used. */
  override findLatticeViolation(
    options: Omit<SearchOptions, 'limit'> = {},
  ): LatticeViolation<T> | undefined {
    this[NUMBERING]();
    new Meter(options, 'steps').finish();
    return undefined;
  }

  /** The greatest element. O(1). */
  override get maximum(): T {
    return this[NUMBERING]().elementAt(0);
  }

  /** The least element. O(1). */
  override get minimum(): T {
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

  /** The meet of all `elements`; the maximum if there are none. */
  infimum(elements: Iterable<T>): T {
    return [...requireIterable(elements, 'The elements')].reduce(
      (a, b) => this.meet(a, b),
      this.maximum,
    );
  }

  /** The join of all `elements`; the minimum if there are none. */
  supremum(elements: Iterable<T>): T {
    return [...requireIterable(elements, 'The elements')].reduce(
      (a, b) => this.join(a, b),
      this.minimum,
    );
  }

  /** The elements directly above the minimum. O(1). */
  get atoms(): AbstractFiniteSet<T> {
    return liveSet(this, ({ hasse }) => hasse.up.at(hasse.size - 1));
  }

  /** The elements directly below the maximum. O(1). */
  get coAtoms(): AbstractFiniteSet<T> {
    return liveSet(this, ({ hasse }) => hasse.down.at(0));
  }

  /** The elements that are no join of others: those with one lower cover. O(n). */
  get joinIrreducibles(): AbstractFiniteSet<T> {
    return liveSet(this, ({ hasse }) => hasse.withCovers('down', 1));
  }

  /** The elements that are no meet of others: those with one upper cover. O(n). */
  get meetIrreducibles(): AbstractFiniteSet<T> {
    return liveSet(this, ({ hasse }) => hasse.withCovers('up', 1));
  }

  /** The maximal join-irreducibles at or below `element`. Their join is `element`. O(n + e). */
  greatestJoinIrreducibles(element: T): AbstractFiniteSet<T> {
    return liveSet(this, (n) => nearestIrreducibles(n.hasse, nodeOf(n, element), 'down'));
  }

  /** The minimal meet-irreducibles at or above `element`. Their meet is `element`. O(n + e). */
  smallestMeetIrreducibles(element: T): AbstractFiniteSet<T> {
    return liveSet(this, (n) => nearestIrreducibles(n.hasse, nodeOf(n, element), 'up'));
  }

  /**
   * `element` as a meet: its {@link smallestMeetIrreducibles}. For the dual, see
   * {@link greatestJoinIrreducibles}.
   */
  decompose(element: T): AbstractFiniteSet<T> {
    return this.smallestMeetIrreducibles(element);
  }

  /**
   * The relation ≤ from the join-irreducibles to the meet-irreducibles: the smallest context whose
   * concept lattice has this shape. It is not live. O(irreducibles × e).
   */
  get reducedContext(): AbstractBinaryRelation<T> {
    const numbering = this[NUMBERING]();
    const { hasse } = numbering;
    const [objects, attributes] = [hasse.withCovers('down', 1), hasse.withCovers('up', 1)];
    const above = IndexLists.from(
      Array.from(objects, (node) => sortedIntersection(hasse.filter([node]), attributes)),
    );
    const universeAt = (nodes: Sorted): FiniteUniverse<T> =>
      new FiniteUniverse(recognised(elementsAt(numbering, nodes), recogniserFor(numbering)));
    return new FrozenBinaryRelation({
      domain: universeAt(objects),
      coDomain: universeAt(attributes),
      rows: above.rename(positionsIn(attributes, hasse.size)),
    });
  }

  /** The lattice of the elements at or above `element`. O(n + e). */
  override filter(element: T): AbstractLattice<T> {
    return new LatticeView(derive.filter(this, element));
  }

  /** The lattice of the elements at or below `element`. O(n + e). */
  override ideal(element: T): AbstractLattice<T> {
    return new LatticeView(derive.ideal(this, element));
  }

  /** The lattice of the elements from `lower` to `upper`. O(n + e). */
  override interval(lower: T, upper: T): AbstractLattice<T> {
    return new LatticeView(derive.interval(this, lower, upper));
  }

  /** The lattice upside down. O(n + e). */
  override dual(): AbstractLattice<T> {
    return new LatticeView(derive.dual(this));
  }

  /** The pairs `[ours, theirs]`, ordered place by place: a lattice, if `other` is one. */
  override product<U>(other: AbstractLattice<U>): AbstractLattice<Pair<T, U>>;
  override product<U>(
    other: AbstractPartiallyOrderedSet<U>,
  ): AbstractPartiallyOrderedSet<Pair<T, U>>;
  override product<U>(
    other: AbstractPartiallyOrderedSet<U>,
  ): AbstractPartiallyOrderedSet<Pair<T, U>> {
    if (!(other instanceof AbstractLattice)) return super.product(other);
    return new LatticeView(derive.product<T, U>(this, other));
  }

  /** The least part that holds `elements`, one or more, and is closed under meet and join. It is not live. */
  sublattice(elements: Iterable<T>, options: SearchOptions = {}): AbstractLattice<T> {
    const numbering = this[NUMBERING]();
    const { hasse } = numbering;
    const given = nodesOf(numbering, elements);
    if (given.length === 0) throw new InputError('A sublattice needs at least one element.');
    const operations = [hasse.meet.bind(hasse), hasse.join.bind(hasse)] as const;
    const nodes = generate([], given, operations, new Meter(options, 'elements'));
    const part = subposetOf(numbering, sortedOf(nodes));
    return new LatticeView(() => part);
  }

  /** Whether x ∧ (y ∨ z) = (x ∧ y) ∨ (x ∧ z) always holds. O(n + e) if so, O(n × e) at worst if not. */
  isDistributive(): boolean {
    return !this.findDistributivityViolation();
  }

  /** An `[x, y, z]` with x ∧ (y ∨ z) ≠ (x ∧ y) ∨ (x ∧ z), if there is one. */
  findDistributivityViolation(): [T, T, T] | undefined {
    return this.#witness(laws.distributivityViolation);
  }

  /** Whether x ≤ z implies x ∨ (y ∧ z) = (x ∨ y) ∧ z. O(paths of two covers). */
  isModular(): boolean {
    return !this.findModularityViolation();
  }

  /** An `[x, y, z]` with x ≤ z and x ∨ (y ∧ z) ≠ (x ∨ y) ∧ z, if there is one. */
  findModularityViolation(): [T, T, T] | undefined {
    return this.#witness(laws.modularityViolation);
  }

  /** Whether x ∨ y covers y whenever x covers x ∧ y: upper semimodularity. O(paths of two covers). */
  isSemimodular(): boolean {
    return !this.findSemimodularityViolation();
  }

  /** An `[x, y]` where x covers x ∧ y but x ∨ y does not cover y, if there is one. */
  findSemimodularityViolation(): [T, T] | undefined {
    return this.#witness(laws.semimodularityViolation);
  }

  /** Whether each element but the minimum is at or above an atom. Every finite lattice is atomic. */
  isAtomic(): boolean {
    const { hasse } = this[NUMBERING]();
    return hasse.filter(hasse.up.at(hasse.size - 1)).length === hasse.size - 1;
  }

  /** Whether each element is a join of atoms. O(n). */
  isAtomistic(): boolean {
    return !this.findAtomisticViolation();
  }

  /** An `[x]` that is no join of atoms, if there is one. */
  findAtomisticViolation(): [T] | undefined {
    return this.#witness(laws.atomisticViolation);
  }

  /** Whether each x has a y with x ∧ y the minimum and x ∨ y the maximum. O(n × e / 32). */
  isComplemented(options: Omit<SearchOptions, 'limit'> = {}): boolean {
    return !this.findComplementViolation(options);
  }

  /** An `[x]` that has no complement, if there is one. */
  findComplementViolation(options: Omit<SearchOptions, 'limit'> = {}): [T] | undefined {
    return this.#witness(laws.complementViolation, new Meter(options, 'steps'));
  }

  #witness<W extends T[]>(
    find: (hasse: Hasse, meter?: Meter) => number[] | undefined,
    meter?: Meter,
  ): W | undefined {
    const numbering = this[NUMBERING]();
    const nodes = once(numbering.hasse, find, meter);
    return nodes && (elementsAt(numbering, nodes) as W);
  }
}

/** A lattice that is derived from others. It is here because it and its base class need each other. */
export class LatticeView<T> extends AbstractLattice<T> {
  readonly #derivation: derive.Derivation<T>;

  constructor(derivation: derive.Derivation<T>) {
    super();
    this.#derivation = derivation;
  }

  override [NUMBERING](): Numbering<T> {
    return this.#derivation();
  }

  [Symbol.iterator](): Iterator<T> {
    return allElements(this.#derivation());
  }

  isLessOrEqual(a: T, b: T): boolean {
    return isBelow(this.#derivation(), a, b);
  }
}

/** The numbering of a lattice, or of a poset that is one. */
export function latticeNumbering<T>(poset: AbstractPartiallyOrderedSet<T>): Numbering<T> {
  const numbering = requirePoset(poset)[NUMBERING]();
  return poset instanceof AbstractLattice ? numbering : requireLattice(numbering);
}

/** Returns `numbering`, or throws with the pair that keeps it from being a lattice. */
export function requireLattice<T>(numbering: Numbering<T>): Numbering<T> {
  const found = once(numbering.hasse, missingBound);
  if (!found) return numbering;
  const pair = elementsAt(numbering, found.nodes);
  const fault =
    pair.length === 0 ? 'it is empty' : `${pair.map(quote).join(' and ')} have no ${found.missing}`;
  throw new LawError(`This is not a lattice: ${fault}.`, pair);
}

/** The first irreducibles met from `node` in `direction`, less those beyond others. */
function nearestIrreducibles(hasse: Hasse, node: number, direction: Direction): Sorted {
  const side = direction === 'up' ? 'filter' : 'ideal';
  const irreducibles = sortedIntersection(hasse[side]([node]), hasse.withCovers(direction, 1));
  return sortedDifference(
    irreducibles,
    hasse[side](irreducibles.map((x) => hasse[direction].at(x)[0])),
  );
}
