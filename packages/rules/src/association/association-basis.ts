// The same rules can be found in several ways, and the table decides which is affordable:
//
//   frequent sets fit in memory    table-rules.ts          sparse tables, where few sets are not closed
//   else, with no `maxPremises`    concept-rules.ts        dense tables, with far fewer concepts than sets
//   else, the lattice fits         short-lattice-rules.ts  the same, with `maxPremises`
//   else                           short-concept-rules.ts  slow for each rule, but builds no lattice
import { FormalContext } from '@hassekit/concepts';
import { type Incidence, INCIDENCE } from '@hassekit/concepts/internal';
import type { SearchOptions } from '@hassekit/set';
import { Meter, range, sortedDifference } from '@hassekit/set/internal';
import { linCbO } from '../canonical/lincbo.js';
import { directRules, properPremises } from '../direct/proper-premises.js';
import { type BasisSource, GeneratedBasis, MOST_RULES } from '../generated-basis.js';
import type { PackedRules } from '../packed-rules.js';
import type { Rule } from '../rule.js';
import { type AssociationOptions, type BasisBounds, boundsOf, withSomeSupport } from './bounds.js';
import { latticeRules } from './concept-rules.js';
import { ROWS, type RuleRows, rulesIn, RuleStore } from './rule-rows.js';
import { SetTable } from './set-table.js';
import { shortConceptRules } from './short-concept-rules.js';
import { latticeForShortRules, shortLatticeRules } from './short-lattice-rules.js';
import { type AddRule, tableRules } from './table-rules.js';

const MOST_CONCEPTS = 5_000_000;

type Search = SearchOptions & { limit: number };

/** `add` counts a rule; `keep` takes one from a search that has counted it. */
type Sinks = Record<'add' | 'keep', AddRule>;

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

    const search = { ...options, limit };
    if (table) tableRules(table, add);
    else if (bounds.maxPremises === Infinity) this.#findAll(bounds, search, meter, { add, keep });
    else this.#findShort(bounds, search, meter, { add, keep });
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

  /** The canonical basis, and a rule for each cover. */
  #findAll(bounds: BasisBounds, options: Search, meter: Meter, { add, keep }: Sinks): void {
    const incidence = this.context[INCIDENCE];
    keepExact(linCbO(incidence, bounds.minSupport, meter), incidence, keep);
    if (bounds.minConfidence === 1) return;
    const limit = Math.max(MOST_CONCEPTS, options.limit);
    latticeRules(this.latticeWithin({ ...options, limit }), bounds, add);
  }

  /** The direct basis up to `maxPremises`, and the steps from short generators. */
  #findShort(bounds: BasisBounds, { signal }: Search, meter: Meter, { add, keep }: Sinks): void {
    const incidence = this.context[INCIDENCE];
    const limit = MOST_CONCEPTS;
    const lattice = latticeForShortRules(incidence, this.minSupport, { signal, limit });
    if (lattice) return shortLatticeRules(lattice, bounds, meter, add);
    const exact = directRules(incidence, (m) => properPremises(incidence, m, bounds, meter), meter);
    keepExact(exact, incidence, keep);
    if (bounds.minConfidence < 1) shortConceptRules(incidence, bounds, meter, add);
  }
}

/** A rule with no conclusion stands for one that concludes everything. */
function keepExact(
  { premises, conclusions, counts }: PackedRules,
  incidence: Incidence,
  keep: AddRule,
): void {
  for (let rule = 0; rule < premises.count; rule++) {
    const left = premises.at(rule);
    const count = counts?.[rule] ?? incidence.countOf(left);
    const right =
      conclusions.lengthOf(rule) > 0
        ? conclusions.at(rule)
        : sortedDifference(range(incidence.attributeCount), left);
    keep(left, right, count, count);
  }
}
