import type { AbstractFiniteSet, FiniteUniverse } from '@hassekit/set';
import { INDICES, type Sorted, SubSet } from '@hassekit/set/internal';
import { AbstractClosure, CLOSE, WRAP } from '../closure/abstract-closure.js';
import { type ClosedSet, ORIGIN, type Origin } from '../closure/closed-set.js';
import { Concept, DESCRIBE, type Describer } from '../concept.js';
import type { Incidence } from './incidence.js';

/** The closure operator on the objects of a cross table. */
export class ContextClosure<G, M>
  extends AbstractClosure<G, Concept<G, M>>
  implements Describer<G, M>
{
  constructor(
    objects: FiniteUniverse<G>,
    readonly attributes: FiniteUniverse<M>,
    readonly incidence: Incidence,
  ) {
    super(objects);
  }

  [CLOSE](objects: Sorted): Sorted {
    return this.incidence.extentOf(this.incidence.intentOf(objects));
  }

  override [WRAP](members: Sorted | Origin): Concept<G, M> {
    return new Concept(this, members);
  }

  [DESCRIBE](extent: ClosedSet<G>): AbstractFiniteSet<M> {
    const origin = extent[ORIGIN];
    if (origin?.incidence !== this.incidence) {
      return new SubSet(this.attributes, this.incidence.intentOf(extent[INDICES]()));
    }
    const { intent } = origin;
    return new SubSet(this.attributes, () => new Int32Array(intent).sort(), intent.length);
  }
}
