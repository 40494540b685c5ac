import { FormalContext } from '@hassekit/concepts';
import { INCIDENCE } from '@hassekit/concepts/internal';
import type { SearchOptions } from '@hassekit/set';
import { Meter, range, sortedDifference } from '@hassekit/set/internal';
import { linCbO } from '../canonical/lincbo.js';
import { directRules, properPremises } from '../direct/proper-premises.js';
import { type BasisSource, GeneratedBasis, MOST_RULES } from '../generated-basis.js';
import type { Rule } from '../rule.js';
import { type AssociationOptions, type BasisBounds, boundsOf, withSomeSupport } from './bounds.js';
import { latticeRules, shortConceptRules } from './concept-rules.js';
import { ROWS, type RuleRows, rulesIn, RuleStore } from './rule-rows.js';
import { SetTable } from './set-table.js';
import { latticeForShortRules, shortLatticeRules } from './short-lattice-rules.js';
import { type AddRule, tableRules } from './table-rules.js';

const MOST_CONCEPTS = 5_000_000;

/**
 * Association rules with support, confidence and lift: the exact rules, and one for each cover between
 * frequent concepts (the Luxenburger basis). Every rule within the bounds follows from them: its
 * confidence is the product along a chain of them. `minSupport` is at least 1.
 *
 * With `maxPremises`, that holds of every rule with one conclusion. A premise is then a shortest generator
 * of its concept, a rule passes over concepts that need a longer one, and the exact rules are those of the direct basis.
 */
export class AssociationBasis<M = string, G = unknown> extends GeneratedBasis<M, G> {
  readonly #store: RuleStore;

  /** `limit` counts rules, and is 1,000,000 unless it is given. */
  constructor(source: BasisSource<G, M>, options: AssociationOptions = {}) {
    super(source, withSomeSupport(options));
    const { limit = MOST_RULES } = options;
    const bounds = boundsOf(options, this.minSupport);
    const meter = new Meter({ ...options, limit }, 'rules');
    const incidence = this.context[INCIDENCE];
    const table =
      source instanceof FormalContext ? SetTable.mine(incidence, bounds, meter) : undefined;
    const store = (this.#store = new RuleStore(incidence.objectCount));
    const frequencies = incidence.rows.frequencies(incidence.attributeCount);
    const supportOf = (attributes: Int32Array): number =>
      attributes.length === 1
        ? frequencies[attributes[0]]
        : (table?.lists.supports[table.find(attributes)] ?? incidence.countOf(attributes));
    const keep: AddRule = (premises, conclusions, a, k) =>
      store.add(premises, conclusions, { a, b: supportOf(conclusions), k });
    const add: AddRule = (premises, conclusions, a, k) => {
      meter.count();
      keep(premises, conclusions, a, k);
    };

    if (table) tableRules(table, add);
    else this.#findByConcepts(bounds, { ...options, limit }, meter, { add, keep });
    meter.finish();
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#store.size;
  }

  /** The exact rules, and then the others. */
  [Symbol.iterator](): Iterator<Rule<M>> {
    return rulesIn(this[ROWS](), this.context, ({ n, a, b, k }) => ((k / a) * n) / b);
  }

  /** @internal */
  [ROWS](): RuleRows {
    return this.#store.rows();
  }

  /** For a table with too many frequent sets. `add` counts a rule, and `keep` takes one that is counted. */
  #findByConcepts(
    bounds: BasisBounds,
    options: SearchOptions & { limit: number },
    meter: Meter,
    { add, keep }: Record<'add' | 'keep', AddRule>,
  ): void {
    const incidence = this.context[INCIDENCE];
    const isBounded = bounds.maxPremises < Infinity;
    if (isBounded) {
      const lattice = latticeForShortRules(incidence, this.minSupport, {
        ...options,
        limit: MOST_CONCEPTS,
      });
      if (lattice) return shortLatticeRules(lattice, bounds, meter, add);
    }
    this.#findExactRules(bounds, meter, keep);
    if (bounds.minConfidence === 1) return;
    if (isBounded) return shortConceptRules(incidence, bounds, meter, add);
    const limit = Math.max(MOST_CONCEPTS, options.limit);
    latticeRules(this.latticeWithin({ ...options, limit }), bounds, add);
  }

  /** These searches count their rules themselves. */
  #findExactRules(bounds: BasisBounds, meter: Meter, keep: AddRule): void {
    const incidence = this.context[INCIDENCE];
    const { premises, conclusions, counts } =
      bounds.maxPremises < Infinity
        ? directRules(incidence, (m) => properPremises(incidence, m, bounds, meter), meter)
        : linCbO(incidence, bounds.minSupport, meter);
    for (let rule = 0; rule < premises.count; rule++) {
      const left = premises.at(rule);
      const count = counts?.[rule] ?? incidence.countOf(left);
      keep(
        left,
        conclusions.lengthOf(rule) > 0
          ? conclusions.at(rule)
          : sortedDifference(range(incidence.attributeCount), left),
        count,
        count,
      );
    }
  }
}
