import { INCIDENCE } from '@hassekit/concepts/internal';
import { Meter } from '@hassekit/set/internal';
import {
  type BasisSource,
  GeneratedBasis,
  type GeneratedBasisOptions,
} from '../generated-basis.js';
import { type PackedRules, unpack } from '../packed-rules.js';
import type { Rule } from '../rule.js';
import { linCbO } from './lincbo.js';

/**
 * The canonical (Duquenne-Guigues) basis: one rule for each pseudo-intent. Every rule that holds in
 * the data follows from it, and no such set of rules is smaller. It includes rules of support zero,
 * whose premises never occur together; without them it would be incomplete.
 */
export class CanonicalBasis<M = string, G = unknown> extends GeneratedBasis<M, G> {
  readonly #rules: PackedRules;

  /**
   * Visits every intent once, but stores none and builds no lattice. `limit` counts rules. With
   * `minSupport` the search keeps to the rules that apply to that many objects.
   */
  constructor(source: BasisSource<G, M>, options: GeneratedBasisOptions = {}) {
    super(source, options);
    const meter = new Meter(options, 'rules');
    this.#rules = linCbO(this.context[INCIDENCE], this.minSupport, meter);
    meter.finish();
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#rules.premises.count;
  }

  /** The rules, each after all whose premises it includes. Conclusions leave out the premises. */
  [Symbol.iterator](): Iterator<Rule<M>> {
    return unpack(this.#rules, this.context);
  }
}
