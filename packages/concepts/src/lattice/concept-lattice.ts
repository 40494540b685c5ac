import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { MooreFamily } from '../closure/moore-family.js';
import type { Concept } from '../concept.js';
import { FormalContext, INCIDENCE } from '../context/formal-context.js';
import { type MiningOptions, minSupportOf } from '../mining/concept-cursor.js';
import { PackedLattice } from './packed-lattice.js';

/**
 * A lattice of concepts, ordered by the inclusion of their extents. It keeps them in packed arrays
 * and makes a {@link Concept} when one is asked for, so a million concepts are cheap.
 *
 * @typeParam G - What an extent holds.
 * @typeParam M - What an intent holds.
 */
export class ConceptLattice<G = string, M = string> extends MooreFamily<G, Concept<G, M>> {
  /** The cross table that the concepts come from. */
  readonly context: FormalContext<G, M>;
  /** The least number of objects of any concept but the bottom; 0 if the lattice is not cut. */
  readonly minSupport: number;

  private constructor(context: FormalContext<G, M>, options: MiningOptions) {
    super(context.closure, PackedLattice.mine(context[INCIDENCE], options));
    this.minSupport = minSupportOf(options);
    this.context = context;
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
    return new ConceptLattice(context, options);
  }
}
