import { type AbstractFiniteSet, type FiniteUniverse, MissingElementError } from '@hassekit/set';
import { type IndexLists, SetView, SubSet } from '@hassekit/set/internal';
import { AbstractFinitaryRelation } from './abstract-finitary-relation.js';
import { Link, type Pair } from './link.js';
import { type PairTable, tabulate } from './pair-table.js';

/**
 * A binary relation: a set of links from a domain to a co-domain. A subclass needs
 * {@link universes} and {@link successors}.
 */
export abstract class AbstractBinaryRelation<S, D = S> extends AbstractFinitaryRelation<
  Pair<S, D>
> {
  /** The domain and the co-domain. */
  abstract override get universes(): readonly [AbstractFiniteSet<S>, AbstractFiniteSet<D>];

  /**
   * The destinations of the links from `source`.
   *
   * @throws `MissingElementError` if `source` is not in the domain.
   */
  abstract successors(source: S): AbstractFiniteSet<D>;

  /** The set that sources come from. */
  get domain(): AbstractFiniteSet<S> {
    return this.universes[0];
  }

  /** The set that destinations come from. */
  get coDomain(): AbstractFiniteSet<D> {
    return this.universes[1];
  }

  /**
   * The sources of the links to `destination`. Scans the domain, unless a subclass knows better.
   *
   * @throws `MissingElementError` if `destination` is not in the co-domain.
   */
  predecessors(destination: D): AbstractFiniteSet<S> {
    if (!this.coDomain.has(destination)) {
      throw new MissingElementError(destination, 'the co-domain');
    }
    const has = (source: S): boolean => this.has([source, destination]);
    return new SetView({ has, elements: () => [...this.domain].filter(has) });
  }

  /** The number of links. O(domain), unless a subclass knows better. */
  override get size(): number {
    let count = 0;
    for (const source of this.domain) count += this.successors(source).size;
    return count;
  }

  /** Whether the relation links the two items of `pair`. */
  override has(pair: Pair<S, D>): boolean {
    if (!Array.isArray(pair) || pair.length !== 2) return false;
    return this.domain.has(pair[0]) && this.successors(pair[0]).has(pair[1]);
  }

  /** The links, source by source. */
  *[Symbol.iterator](): Iterator<Link<S, D>> {
    for (const source of this.domain) {
      for (const destination of this.successors(source)) yield new Link(source, destination);
    }
  }

  /** An immutable relation of `pairs`, whose universes include those of this one. */
  override fromIterable(pairs: Iterable<Pair<S, D>>): AbstractBinaryRelation<S, D> {
    return new FrozenBinaryRelation(tabulate(pairs, this.domain, this.coDomain));
  }
}

/** An immutable, sparse binary relation. It is here because it and its base need each other. */
export class FrozenBinaryRelation<S, D> extends AbstractBinaryRelation<S, D> {
  readonly #table: PairTable<S, D>;
  #columns: IndexLists | undefined;

  constructor(table: PairTable<S, D>) {
    super();
    this.#table = table;
  }

  get universes(): readonly [FiniteUniverse<S>, FiniteUniverse<D>] {
    return [this.#table.domain, this.#table.coDomain];
  }

  override get size(): number {
    return this.#table.rows.items.length;
  }

  successors(source: S): AbstractFiniteSet<D> {
    const { domain, coDomain, rows } = this.#table;
    if (!domain.has(source)) throw new MissingElementError(source, 'the domain');
    return new SubSet(coDomain, rows.at(domain.index(source)));
  }

  override predecessors(destination: D): AbstractFiniteSet<S> {
    const { domain, coDomain, rows } = this.#table;
    if (!coDomain.has(destination)) throw new MissingElementError(destination, 'the co-domain');
    this.#columns ??= rows.transpose(coDomain.size);
    return new SubSet(domain, this.#columns.at(coDomain.index(destination)));
  }
}
