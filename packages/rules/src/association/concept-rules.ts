// The rules of an association basis, from concepts. It serves dense tables, which have far more frequent sets than concepts.
import type { ConceptLattice, MiningOptions } from '@hassekit/concepts';
import { INCIDENCE, type Incidence, PACKED } from '@hassekit/concepts/internal';
import { Meter, range, type Sorted, sortedDifference, sortedOf } from '@hassekit/set/internal';
import { intentAt } from '../lattice-intents.js';
import type { Rule } from '../rule.js';
import { rulesIn, RuleStore } from './rule-rows.js';
import type { BasisBounds } from './bounds.js';
import type { AddRule } from './table-rules.js';

const isWanted = ({ minSupport, minConfidence }: BasisBounds, a: number, k: number): boolean =>
  k >= minSupport && k < a && k / a >= minConfidence;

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

/** The rules of `shortRules`, from the concepts that few attributes generate. Those are met level by level, so the lattice may be of any size. */
export function shortConceptRules(
  incidence: Incidence,
  bounds: BasisBounds,
  meter: Meter,
  add: AddRule,
): void {
  const closureOf = (attributes: Sorted): Sorted =>
    incidence.intentOf(incidence.extentOf(attributes));
  const short = new Map<string, Sorted>([[closureOf(range(0)).join(), range(0)]]);
  // All concepts of one level are entered before the first of them is visited.
  for (const generator of short.values()) {
    meter.step();
    const extent = incidence.extentOf(generator);
    const counts = incidence.rows.frequenciesIn(extent, incidence.attributeCount);
    const isLongest = generator.length === bounds.maxPremises;
    const closures = new Map<number, Sorted>();
    counts.forEach((count, attribute) => {
      if (!isWanted(isLongest ? bounds : { ...bounds, minConfidence: 0 }, extent.length, count))
        return;
      const longer = sortedOf([...generator, attribute]);
      const closure = closureOf(longer);
      closures.set(attribute, closure);
      if (!isLongest && !short.has(closure.join())) short.set(closure.join(), longer);
    });
    for (const [attribute, closure] of closures) {
      const count = counts[attribute];
      const added = closure.filter((other) => counts[other] < extent.length);
      if (
        !isWanted(bounds, extent.length, count) ||
        added.find((other) => counts[other] === count) !== attribute
      )
        continue;
      const isChained = added.some(
        (other) => counts[other] > count && short.has(String(closures.get(other))),
      );
      if (!isChained) add(generator, added, extent.length, count);
    }
  }
}
