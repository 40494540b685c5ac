import { ConceptLattice, FormalContext, type MiningOptions } from '@hassekit/concepts';
import { minSupportOf } from '@hassekit/concepts/internal';
import { type FiniteUniverse, InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { Basis } from './basis.js';

/** What a basis can be generated from. */
export type BasisSource<G, M> = FormalContext<G, M> | ConceptLattice<G, M>;

/**
 * A basis that is computed from data.
 *
 * @typeParam M - What the rules speak of.
 * @typeParam G - The type of the objects.
 */
export abstract class GeneratedBasis<M = string, G = unknown> extends Basis<M> {
  /** The data that the rules hold in. */
  readonly context: FormalContext<G, M>;
  /** The least number of objects that a rule applies to. A lattice passes on its own cut. */
  readonly minSupport: number;
  #lattice: ConceptLattice<G, M> | undefined;

  constructor(source: BasisSource<G, M>, options: MiningOptions = {}) {
    super();
    if (source instanceof ConceptLattice) {
      this.#lattice = source;
      this.context = source.context;
    } else if (source instanceof FormalContext) {
      this.context = source;
    } else {
      throw new InputError(
        `A basis needs a FormalContext or a ConceptLattice, not ${quote(source)}.`,
      );
    }
    this.minSupport = Math.max(minSupportOf(options), this.#lattice?.minSupport ?? 0);
  }

  /** The lattice that was given, or else that of the context, which is built on first use. */
  get lattice(): ConceptLattice<G, M> {
    const { context, minSupport } = this;
    return (this.#lattice ??= ConceptLattice.fromContext(context, { minSupport }));
  }

  /** The attributes of the context. */
  override get attributes(): FiniteUniverse<M> {
    return this.context.attributes;
  }
}
