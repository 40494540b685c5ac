// The rules of an association basis, from concepts. It serves dense tables, which have far more frequent sets than concepts.
import type { ConceptLattice, MiningOptions } from '@hassekit/concepts';
import { INCIDENCE, PACKED } from '@hassekit/concepts/internal';
import { Meter, sortedDifference } from '@hassekit/set/internal';
import { intentAt } from '../lattice-intents.js';
import type { Rule } from '../rule.js';
import { rulesIn, RuleStore } from './rule-rows.js';
import { type BasisBounds, isWanted } from './bounds.js';
import type { AddRule } from './table-rules.js';

/** One rule for each cover. */
export function latticeRules<G, M>(
  lattice: ConceptLattice<G, M>,
  bounds: BasisBounds,
  add: AddRule,
): void {
  const { down, supports } = lattice[PACKED];
  for (let upper = 0; upper < down.count; upper++) {
    for (const lower of down.at(upper)) {
      if (!isWanted(bounds, supports[upper], supports[lower])) continue;
      const intent = intentAt(lattice, upper);
      add(
        intent,
        sortedDifference(intentAt(lattice, lower), intent),
        supports[upper],
        supports[lower],
      );
    }
  }
}

/** The same as rules: those of the lattice's association basis that have exceptions. */
export function partialRulesOf<G, M>(
  lattice: ConceptLattice<G, M>,
  minConfidence: number,
  options: MiningOptions,
): Rule<M>[] {
  const incidence = lattice.context[INCIDENCE];
  const minSupport = Math.max(1, options.minSupport ?? 0, lattice.minSupport);
  const meter = new Meter(options, 'rules');
  const store = new RuleStore(incidence.objectCount);
  latticeRules(
    lattice,
    { minSupport, minConfidence, maxPremises: Infinity },
    (premises, conclusions, a, k) => {
      meter.count();
      store.add(premises, conclusions, { a, b: incidence.countOf(conclusions), k });
    },
  );
  return [...rulesIn(store.rows(), lattice.context)];
}
