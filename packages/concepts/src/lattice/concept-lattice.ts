import type { AbstractLattice, AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING, once, requirePoset } from '@hassekit/poset/internal';
import {
  type AbstractFiniteSet,
  FiniteUniverse,
  InputError,
  type SearchOptions,
} from '@hassekit/set';
import {
  FrozenSet,
  IndexLists,
  listBits,
  Meter,
  quote,
  requireShare,
} from '@hassekit/set/internal';
import type { AbstractClosure } from '../closure/abstract-closure.js';
import { WRAP } from '../closure/closed-set.js';
import { memberBits, packFamily } from '../closure/family.js';
import { FOLLOW, MooreFamily, PACKED } from '../closure/moore-family.js';
import { AbstractConceptClosure, type Concept, SATISFYING } from '../concept.js';
import { CONTEXT, INCIDENCE } from '../context/context-closure.js';
import { contextOf, FormalContext } from '../context/formal-context.js';
import { type MiningOptions, minSupportOf } from '../mining/concept-cursor.js';
import { ConceptClosure } from '../predicates/concept-closure.js';
import type { Description } from '../predicates/description.js';
import { type Found, nextPriorityConcept } from '../predicates/next-priority-concept.js';
import type { Population } from '../predicates/population.js';
import type { Predicate } from '../predicates/predicate.js';
import { requireStrategies, type Strategy } from '../predicates/strategy.js';
import { PackedLattice, separations } from './packed-lattice.js';
import { newIndividuals, newPredicates } from './reduced-labels.js';
import { PackedSublattice } from './sublattice.js';

/** The individuals that the predicates `M` test; `never` for the attributes of a cross table. */
export type IndividualOf<M> = M extends Predicate<infer I> ? I : never;

/** A concept as a search by strategies finds it. */
export interface Discovery<K, I> {
  /** The concept. */
  readonly concept: Concept<K, Predicate<I>>;
  /** All the concepts directly above it. Each was found before. */
  readonly parents: Concept<K, Predicate<I>>[];
  /** The selectors that cut a parent down to it; none if it is only a meet of others. */
  readonly selectors: Predicate<I>[];
}

/**
 * A lattice of concepts, ordered by the inclusion of their extents. It keeps them in packed arrays
 * and makes a {@link Concept} when one is asked for, so a million concepts are cheap.
 *
 * @typeParam G - What an extent holds: objects, or the keys of a population.
 * @typeParam M - What an intent holds: attributes, or predicates.
 */
export class ConceptLattice<G = string, M = string> extends MooreFamily<G, Concept<G, M>> {
  #context: { readonly of: PackedLattice; readonly table: FormalContext<G, M> } | undefined;

  /** The lattice that holds only the top concept of a {@link ConceptClosure}, or of `context.closure`. */
  constructor(closure: AbstractClosure<G, Concept<G, M>>) {
    if (!(closure instanceof AbstractConceptClosure)) {
      throw new InputError(
        `Expected a ConceptClosure, not ${quote(closure)}. For a table, use fromContext.`,
      );
    }
    super(closure);
  }

  /**
   * The concepts of `context` with their covering relation. With `minSupport` it keeps those with
   * that many objects, and the bottom so as to stay a lattice. Takes time in proportion to the
   * crosses in the rows of all extents.
   */
  static fromContext<G, M>(
    context: FormalContext<G, M>,
    options: MiningOptions = {},
  ): ConceptLattice<G, M> {
    if (!(context instanceof FormalContext)) {
      throw new InputError(`fromContext takes a FormalContext, not ${quote(context)}.`);
    }
    return wholeLatticeOf(context, PackedLattice.mine(context[INCIDENCE], options));
  }

  /**
   * The Dedekind-MacNeille completion: the least lattice that `poset` embeds in. The element x becomes
   * `lattice.context.conceptOfObjects([x])`. It can be exponentially larger than the poset.
   */
  static completionOf<T>(
    poset: AbstractPartiallyOrderedSet<T>,
    options: SearchOptions = {},
  ): ConceptLattice<T, T> {
    return ConceptLattice.fromContext(new FormalContext(requirePoset(poset).order), options);
  }

  /** The lattice that `strategies` lead to from the whole population. See {@link apply}. */
  static create<K, I>(
    population: Population<K, I>,
    descriptions: Iterable<Description<NoInfer<I>>>,
    strategies: Iterable<Strategy<NoInfer<I>>>,
    options: MiningOptions = {},
  ): ConceptLattice<K, Predicate<I>> {
    const lattice = new ConceptLattice(new ConceptClosure(population, descriptions));
    return lattice.apply(strategies as Iterable<Strategy<IndividualOf<Predicate<I>>>>, options);
  }

  /** The concepts of {@link create}, lazily and from the largest down, each with its parents. */
  static discover<K, I>(
    population: Population<K, I>,
    descriptions: Iterable<Description<NoInfer<I>>>,
    strategies: Iterable<Strategy<NoInfer<I>>>,
    options: MiningOptions = {},
  ): IterableIterator<Discovery<K, I>> {
    const closure = new ConceptClosure(population, descriptions);
    const search = nextPriorityConcept(
      closure,
      requireStrategies(strategies),
      [],
      minSupportOf(options),
      new Meter(options, 'concepts'),
    );
    const concepts = new Map<Found<I>, Concept<K, Predicate<I>>>();
    return (function* (): IterableIterator<Discovery<K, I>> {
      for (const found of search) {
        const concept = closure[WRAP](listBits(found.extent));
        concepts.set(found, concept);
        const parents = found.parents.map((parent) => concepts.get(parent) as typeof concept);
        yield { concept, parents, selectors: [...new FrozenSet(found.selectors)] };
      }
    })();
  }

  /** The least number of objects of any concept but the bottom; 0 if the lattice is not cut. */
  get minSupport(): number {
    return this[PACKED].minSupport;
  }

  /** The population, unless the concepts are those of a cross table. */
  get population(): Population<G, IndividualOf<M>> | undefined {
    return this.#predicateClosure?.population;
  }

  /** The descriptions; none for a cross table. */
  get descriptions(): readonly Description<IndividualOf<M>>[] {
    return this.#predicateClosure?.descriptions ?? [];
  }

  /** The cross table of the concepts. For a population, it says who satisfies each predicate of an intent. */
  get context(): FormalContext<G, M> {
    const closure = this.closure as AbstractConceptClosure<G, M>;
    if (CONTEXT in closure) return closure[CONTEXT] as FormalContext<G, M>;
    if (this.#context?.of !== this[PACKED]) {
      const coDomain = new FiniteUniverse([...this].flatMap(({ intent }) => [...intent]));
      const columns = IndexLists.from(
        Array.from(coDomain, (predicate) => closure[SATISFYING]([predicate])),
      );
      const table = contextOf({
        domain: closure.universe,
        coDomain,
        rows: columns.transpose(closure.universe.size),
      });
      this.#context = { of: this[PACKED], table };
    }
    return this.#context.table;
  }

  /**
   * Adds the concepts that `strategies` lead to, by NextPriorityConcept. The result is closed under
   * meets; its join is its own least upper bound, where {@link extend} adds the closure's joins too.
   * With `minSupport` it keeps the concepts of that size, and their meet. A failure changes nothing.
   */
  apply(strategies: Iterable<Strategy<IndividualOf<M>>>, options: MiningOptions = {}): this {
    const closure = this.#predicateClosure;
    if (!closure)
      throw new InputError('Strategies need a population. This lattice has a cross table.');
    const packed = this[PACKED];
    const all = requireStrategies(strategies);
    const search = (
      from: PackedLattice,
      minSupport: number,
      bounds: SearchOptions,
    ): PackedLattice => {
      const known = memberBits(from, from.withCovers('up', 1));
      const found = nextPriorityConcept(
        closure,
        all,
        known,
        minSupport,
        new Meter(bounds, 'concepts'),
      );
      return packFamily(
        Array.from(found, ({ extent }) => extent),
        closure.universe.size,
        minSupport,
      );
    };
    const result = search(
      packed,
      minSupportOf({ minSupport: packed.minSupport, ...options }),
      options,
    );
    let whole: PackedLattice | undefined;
    if (result.minSupport > 0)
      result.uncut = (bounds) => (whole ??= search(packed.uncut?.(bounds) ?? packed, 0, bounds));
    this[PACKED] = result;
    return this;
  }

  /** A lattice that starts as this one and then changes on its own. O(objects). */
  override copy(): ConceptLattice<G, M> {
    return latticeOf(this.closure, this[PACKED]);
  }

  /** The concepts at or above `concept`, as a live view. See {@link sublattice}. */
  override filter(concept: Concept<G, M>): ConceptLattice<G, M> {
    return this.#view(super.filter(concept));
  }

  /** The concepts at or below `concept`, as a live view. See {@link sublattice}. */
  override ideal(concept: Concept<G, M>): ConceptLattice<G, M> {
    return this.#view(super.ideal(concept));
  }

  /** The concepts from `lower` to `upper`, as a live view. See {@link sublattice}. */
  override interval(lower: Concept<G, M>, upper: Concept<G, M>): ConceptLattice<G, M> {
    return this.#view(super.interval(lower, upper));
  }

  /**
   * The least part that holds `concepts` and is closed under meet and join. It is not live. Its concepts
   * keep the context and the measures that they have here.
   */
  override sublattice(
    concepts: Iterable<Concept<G, M>>,
    options: SearchOptions = {},
  ): ConceptLattice<G, M> {
    return this.#view(super.sublattice(concepts, options));
  }

  /** The extent of each concept, in order. */
  *extents(): IterableIterator<AbstractFiniteSet<G>> {
    for (const { extent } of this) yield extent;
  }

  /** The intent of each concept, in order. */
  *intents(): IterableIterator<AbstractFiniteSet<M>> {
    for (const { intent } of this) yield intent;
  }

  /** What the intent of `concept` has and that of no concept directly above: its reduced label. */
  newPredicates(concept: Concept<G, M>): AbstractFiniteSet<M> {
    return newPredicates(concept, this.cover.successors(concept));
  }

  /** The objects of `concept` that are in no concept below it; the dual of {@link newPredicates}. */
  newIndividuals(concept: Concept<G, M>): AbstractFiniteSet<G> {
    return newIndividuals(concept, this.cover.predecessors(concept));
  }

  /** The number of {@link newIndividuals}; in a lattice cut by support, that in the whole one. O(1) after the first. */
  separation(concept: Concept<G, M>): number {
    return once(this[PACKED], separations)[this.index(concept)];
  }

  /** The mean incidence over extent × intent. With crosses that is 1, or 0 if either is empty. */
  density(concept: Concept<G, M>): number {
    this.index(concept);
    return concept.size > 0 && concept.intent.size > 0 ? 1 : 0;
  }

  /** The least sets of the {@link context}'s attributes that have exactly the extent of `concept`. Lazy. */
  minimalGenerators(
    concept: Concept<G, M>,
    options: SearchOptions = {},
  ): IterableIterator<AbstractFiniteSet<M>> {
    this.index(concept);
    return this.context.minimalGenerators(this.context.conceptOfObjects(concept), options);
  }

  /** The concepts whose stability is at least `minStability`. They form a poset, but not always a lattice. */
  pruneByStability(
    minStability: number,
    options: SearchOptions = {},
  ): AbstractPartiallyOrderedSet<Concept<G, M>> {
    requireShare(minStability, 'minStability');
    const stable = [...this.stabilities(options)].filter(
      ([, stability]) => stability >= minStability,
    );
    return this.subposet(stable.map(([concept]) => concept));
  }

  #view(part: AbstractLattice<Concept<G, M>>): ConceptLattice<G, M> {
    return new ConceptLattice<G, M>(this.closure)[FOLLOW](part, (numbering) =>
      PackedSublattice.of(numbering, this[NUMBERING]()),
    );
  }

  get #predicateClosure(): ConceptClosure<G, IndividualOf<M>> | undefined {
    return this.closure instanceof ConceptClosure ? this.closure : undefined;
  }
}

/** Whether the concepts of `lattice` are all those of its context, down to its cut. */
export function isOfItsContext<G, M>({ context, [PACKED]: packed }: ConceptLattice<G, M>): boolean {
  return packed.incidence === context[INCIDENCE] && !(packed instanceof PackedSublattice);
}

/** The lattice that `packed` holds. */
export function latticeOf<G, M>(
  closure: AbstractClosure<G, Concept<G, M>>,
  packed: PackedLattice,
): ConceptLattice<G, M> {
  const lattice = new ConceptLattice(closure);
  lattice[PACKED] = packed;
  return lattice;
}

/** The same where `packed` has all concepts of `context` down to its cut. */
export function wholeLatticeOf<G, M>(
  context: FormalContext<G, M>,
  packed: PackedLattice,
): ConceptLattice<G, M> {
  packed.hasAllJoins = true;
  return latticeOf(context.closure, packed);
}
