import type { AbstractFiniteSet } from '@hassekit/set';
import {
  CONTENT_OF,
  INDICES,
  INSPECT,
  type InspectArguments,
  inspectFields,
  requireList,
  type Sorted,
  sortedIntersection,
  SubSet,
} from '@hassekit/set/internal';
import { AbstractClosure } from './closure/abstract-closure.js';
import { CLOSE, ClosedSet, WRAP } from './closure/closed-set.js';
import type { Description } from './predicates/description.js';

// The keys of what a concept asks of its closure.
export const DESCRIBE: unique symbol = Symbol('describe');
export const DESCRIPTORS: unique symbol = Symbol('descriptors');
export const TIGHTEN: unique symbol = Symbol('tighten');
export const SATISFYING: unique symbol = Symbol('satisfying');

/** A closure operator whose closed sets are the extents of concepts. Only hassekit's own classes extend it. */
export abstract class AbstractConceptClosure<G, M> extends AbstractClosure<G, Concept<G, M>> {
  constructor(objects: Iterable<G>) {
    super(objects, Concept);
  }

  /** @internal The intent of an extent. */
  abstract [DESCRIBE](extent: ClosedSet<G>): AbstractFiniteSet<M>;

  /** @internal The objects that have all of `items`. */
  abstract [SATISFYING](items: Iterable<M>): Sorted;

  /** @internal An intent less what the rest of it implies by a scale, where there are scales. */
  [TIGHTEN]?(intent: AbstractFiniteSet<M>): AbstractFiniteSet<M>;

  /** @internal The intent by description, where there are descriptions. */
  [DESCRIPTORS]?(extent: ClosedSet<G>): Map<Description<never>, AbstractFiniteSet<M>>;

  /** All objects that have what `objects` share. */
  protected hull(objects: G[]): Iterable<G> {
    return this.close(objects);
  }
}

/**
 * A formal concept: some objects, and all that they share, such that no other object has all of
 * that. As a set it is its extent, so `size` is its number of objects and `support` their share.
 *
 * @typeParam G - What the extent holds.
 * @typeParam M - What the intent holds.
 */
export class Concept<G = string, M = string> extends ClosedSet<G> {
  #intent: AbstractFiniteSet<M> | undefined;

  /** The objects. Its size is known at once; the objects are listed on first use. */
  get extent(): AbstractFiniteSet<G> {
    return new SubSet(this.universe, () => this[INDICES](), this.size);
  }

  /** What all the objects share. */
  get intent(): AbstractFiniteSet<M> {
    return (this.#intent ??= this.#describer[DESCRIBE](this));
  }

  /** The intent for people to read: without the thresholds that a stronger one in it implies. */
  get tightIntent(): AbstractFiniteSet<M> {
    return this.#describer[TIGHTEN]?.(this.intent) ?? this.intent;
  }

  /** The intent by the description that gave each predicate. It is empty for a cross table. */
  get descriptors(): ReadonlyMap<Description<never>, AbstractFiniteSet<M>> {
    return this.#describer[DESCRIPTORS]?.(this) ?? new Map();
  }

  /** The least concept with those of the objects that also have all these attributes or predicates. */
  restrict(conditions: Iterable<M>): this {
    const closure = this.#describer;
    const kept = sortedIntersection(
      this[INDICES](),
      closure[SATISFYING](requireList(conditions, 'The conditions')),
    );
    return closure[WRAP](closure[CLOSE](kept)) as this;
  }

  get #describer(): AbstractConceptClosure<G, M> {
    return this.closure as AbstractConceptClosure<G, M>;
  }

  /** The extent and the intent, as in `({duck}, {flies, swims})`. */
  override toString(): string {
    return `(${this.extent}, ${this.intent})`;
  }

  /** The extent and the intent as arrays, for `JSON.stringify`. */
  override toJSON(): { extent: G[]; intent: M[] } {
    return { extent: [...this], intent: [...this.intent] };
  }

  /** @internal */
  override [CONTENT_OF](): unknown {
    return [new Set(this), [...this.intent]];
  }

  /** @internal */
  override [INSPECT](...[depth, ...how]: InspectArguments): string {
    return inspectFields(
      this,
      this.toJSON(),
      depth === null || depth < 0 ? depth : depth + 1,
      ...how,
    );
  }
}
