import { INCIDENCE } from '@hassekit/concepts/internal';
import type { SearchOptions } from '@hassekit/set';
import { Meter } from '@hassekit/set/internal';
import {
  type BasisSource,
  GeneratedBasis,
  type GeneratedBasisOptions,
  MOST_RULES,
} from '../generated-basis.js';
import { type PackedRules, unpack } from '../packed-rules.js';
import type { Rule } from '../rule.js';
import { directRules, properPremises } from './proper-premises.js';

/** The key of an option that gives the rules, where threads have found them already. */
export const KNOWN_RULES: unique symbol = Symbol('known rules');

export function directMeter(options: SearchOptions): Meter {
  const limit = options.limit ?? MOST_RULES;
  return new Meter(
    { ...options, limit },
    'rules',
    'Raise minSupport or limit, or take the canonical basis.',
  );
}

/**
 * The canonical direct basis: one rule for each proper premise, which concludes what that implies and
 * no smaller premise does. One pass over it, in any order, closes any set. It can be far larger than
 * the canonical basis.
 */
export class CanonicalDirectBasis<M = string, G = unknown> extends GeneratedBasis<M, G> {
  readonly #rules: PackedRules;

  /**
   * Searches by minimal hitting sets, and builds no lattice. `limit` counts rules, and is 1,000,000
   * unless it is given. With `minSupport` the search keeps to the rules that apply to that many objects.
   */
  constructor(source: BasisSource<G, M>, options: GeneratedBasisOptions = {}) {
    super(source, options);
    const incidence = this.context[INCIDENCE];
    const meter = directMeter(options);
    const bounds = { minSupport: this.minSupport, maxPremises: Infinity };
    this.#rules =
      (options as { [KNOWN_RULES]?: PackedRules })[KNOWN_RULES] ??
      directRules(incidence, (m) => properPremises(incidence, m, bounds, meter), meter);
    meter.finish();
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#rules.premises.count;
  }

  /** The rules, by their first conclusion. */
  [Symbol.iterator](): Iterator<Rule<M>> {
    return unpack(this.#rules, this.context);
  }
}
