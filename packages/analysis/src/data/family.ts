import type { Concept, ConceptLattice, MiningOptions } from '@hassekit/concepts';
import { latticeOf, PACKED, packFamily } from '@hassekit/concepts/internal';
import type { TableScaling } from '@hassekit/io/internal';
import { bitsOf, indicesIn, Meter } from '@hassekit/set/internal';
import { CrispData } from './crisp.js';
import type { Intent, Poset } from './data.js';

/**
 * The concepts that descriptions and strategies led to. They are only some of those of their context,
 * whose attributes are the names of the predicates.
 */
export class FamilyData extends CrispData {
  override readonly prunes = false;

  constructor(
    scaling: TableScaling,
    readonly family: ConceptLattice,
  ) {
    super(scaling);
  }

  override concepts({ minSupport = 0, ...options }: MiningOptions): Iterable<Concept> {
    const frequent = [...this.family].filter(({ size }) => size >= minSupport);
    return new Meter(options, 'concepts').over(frequent, (concept) => concept);
  }

  override countConcepts(options: MiningOptions): number {
    return [...this.concepts(options)].length;
  }

  override lattice(options: MiningOptions): Poset<Concept> {
    const { family } = this;
    const { universe } = family.closure;
    const kept = [...this.concepts(options)];
    if (kept.length === family.size) return family;
    const extents = [...kept, family.minimum as Concept].map((concept) =>
      bitsOf(universe.size, indicesIn(universe, concept)),
    );
    return latticeOf(family.closure, packFamily(extents, universe.size, options.minSupport));
  }

  /** The least member of the family that includes the objects with these labels. */
  override conceptOf(labels: readonly string[]): Concept {
    const objects = indicesIn(this.context.objects, this.context.extent(labels));
    const packed = this.family[PACKED];
    const least = packed.withIntent(packed.incidence.intentOf(objects));
    return this.family.at(least < 0 ? packed.size - 1 : least) as Concept;
  }

  override intentOf(concept: Concept): Intent {
    const objects = Array.from(
      indicesIn(concept.universe, concept),
      (g) => this.context.objects.at(g) as string,
    );
    return { intent: [...this.context.intent(objects)], tight: Array.from(concept.intent, String) };
  }

  override neighboursOf(concept: Concept): { above: Concept[]; below: Concept[] } {
    const { cover } = this.family;
    return { above: [...cover.successors(concept)], below: [...cover.predecessors(concept)] };
  }
}
