import type { AbstractFiniteSet, FiniteUniverse } from '@hassekit/set';
import { INDICES, indicesIn, requireList, type Sorted, SubSet } from '@hassekit/set/internal';
import { CLOSE, type ClosedSet, ORIGIN } from '../closure/closed-set.js';
import { AbstractConceptClosure, DESCRIBE, SATISFYING, TIGHTEN } from '../concept.js';
import type { AttributeScales } from '../scaling/attribute-scales.js';
import type { Incidence } from './incidence.js';

/** The key of a context's table by numbers. */
export const INCIDENCE: unique symbol = Symbol('incidence');
/** The key of the context that a closure belongs to. */
export const CONTEXT: unique symbol = Symbol('context');

interface Table<G, M> {
  readonly objects: FiniteUniverse<G>;
  readonly attributes: FiniteUniverse<M>;
  readonly scales: AttributeScales<M> | undefined;
  readonly [INCIDENCE]: Incidence;
}

/** The closure operator on the objects of a cross table. */
export class ContextClosure<G, M> extends AbstractConceptClosure<G, M> {
  readonly [CONTEXT]: Table<G, M>;

  constructor(context: Table<G, M>) {
    super(context.objects);
    this[CONTEXT] = context;
  }

  override [CLOSE](objects: Sorted): Sorted {
    const incidence = this[CONTEXT][INCIDENCE];
    return incidence.extentOf(incidence.intentOf(objects));
  }

  [SATISFYING](given: Iterable<M>): Sorted {
    const { attributes, [INCIDENCE]: incidence } = this[CONTEXT];
    return incidence.extentOf(
      indicesIn(attributes, requireList(given, 'The attributes'), 'the attributes'),
    );
  }

  override [TIGHTEN](intent: AbstractFiniteSet<M>): AbstractFiniteSet<M> {
    return this[CONTEXT].scales?.tighten(intent) ?? intent;
  }

  [DESCRIBE](extent: ClosedSet<G>): AbstractFiniteSet<M> {
    const { attributes, [INCIDENCE]: incidence } = this[CONTEXT];
    const origin = extent[ORIGIN];
    if (origin?.incidence !== incidence)
      return new SubSet(attributes, incidence.intentOf(extent[INDICES]()));
    const { intent } = origin;
    return new SubSet(attributes, () => new Int32Array(intent).sort(), intent.length);
  }
}
