import { ConceptLattice, FormalContext, type MiningOptions } from '@hassekit/concepts';
import { minSupportOf, PACKED, PackedSublattice } from '@hassekit/concepts/internal';
import { type FiniteUniverse, InputError, type SearchOptions } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { Basis } from './basis.js';

/** What a basis can be generated from. */
export type BasisSource<G, M> = FormalContext<G, M> | ConceptLattice<G, M>;

/** The options of a basis that is computed from data. */
export interface GeneratedBasisOptions extends MiningOptions {
  /** How the names of any extra symbols start. Default: `$`. */
  readonly prefix?: string;
}

/** Where a basis that can be enormous stops, unless `limit` says otherwise. */
export const MOST_RULES = 1_000_000;

/**
 * A basis that is computed from data.
 *
 * @typeParam M - What the rules speak of.
 * @typeParam G - The type of the objects.
 */
export abstract class GeneratedBasis<M = string, G = unknown> extends Basis<M> {
  /** The data that the rules hold in. */
  override readonly context: FormalContext<G, M>;
  /** The least number of objects that a rule applies to. A lattice passes on its own cut. */
  readonly minSupport: number;
  /** How the names of any extra symbols start. */
  readonly prefix: string;
  #lattice: ConceptLattice<G, M> | undefined;

  constructor(source: BasisSource<G, M>, options: GeneratedBasisOptions = {}) {
    super();
    if (source instanceof ConceptLattice) {
      // A part of a lattice stands for its context, as no rule follows from the part alone.
      if (!(source[PACKED] instanceof PackedSublattice)) this.#lattice = source;
      this.context = source.context;
    } else if (source instanceof FormalContext) {
      this.context = source;
    } else {
      throw new InputError(
        `A basis needs a FormalContext or a ConceptLattice, not ${quote(source)}.`,
      );
    }
    this.prefix = String(options.prefix ?? '$');
    this.minSupport = Math.max(
      minSupportOf(options),
      source instanceof ConceptLattice ? source.minSupport : 0,
    );
  }

  /** The lattice that was given, unless it is a part of another; or else that of the context, which is built on first use. */
  get lattice(): ConceptLattice<G, M> {
    return this.latticeWithin({});
  }

  /** The {@link lattice}. If it has to be built, `options` bound that search. */
  protected latticeWithin(options: SearchOptions): ConceptLattice<G, M> {
    return (this.#lattice ??= ConceptLattice.fromContext(this.context, {
      ...options,
      minSupport: this.minSupport,
    }));
  }

  /** The attributes of the context. */
  override get attributes(): FiniteUniverse<M> {
    return this.context.attributes;
  }
}
