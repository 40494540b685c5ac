// The rules of an association basis with few premises, from the concepts that so few attributes generate.
// Those are met level by level, so the lattice may be of any size.
import type { Incidence } from '@hassekit/concepts/internal';
import { type Meter, range, type Sorted, sortedOf } from '@hassekit/set/internal';
import { type BasisBounds, isWanted } from './bounds.js';
import type { AddRule } from './table-rules.js';

/** The rules with exceptions, as `shortRules` gives them. */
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
