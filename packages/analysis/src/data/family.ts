import type { Concept, ConceptLattice, MiningOptions } from '@hassekit/concepts';
import { latticeOf, PACKED, packFamily } from '@hassekit/concepts/internal';
import type { TableScaling } from '@hassekit/io/internal';
import { type Basis, type Rule, SimplifiedBasis } from '@hassekit/rules';
import { reworded } from '@hassekit/rules/internal';
import { bitsOf, indicesIn, Meter } from '@hassekit/set/internal';
import { basisNameOf } from '../bases.js';
import type { StudyChoices } from '../choices.js';
import { CrispData } from './crisp.js';
import type { Intent, Poset } from './data.js';

/**
 * The concepts that descriptions and strategies led to. They are only some of those of their context,
 * whose attributes are the names of the predicates.
 */
export class FamilyData extends CrispData {
  override readonly isPlain = false;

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
    const cut = packFamily(extents, universe.size, options.minSupport);
    cut.uncut = family[PACKED].uncut ?? (() => family[PACKED]);
    return latticeOf(family.closure, cut);
  }

  /** A description bounds every column, so a canonical premise is long. Unless a basis is asked for, it is cut to what it needs. */
  override rules(choices: StudyChoices, options: MiningOptions): Basis {
    const rules = super.rules(choices, options);
    const isAsked = choices.basis !== undefined || basisNameOf(choices) !== 'canonical';
    return isAsked
      ? rules
      : new SimplifiedBasis(rules, { steps: ['simplification'], signal: options.signal });
  }

  override partialRules(
    lattice: Poset<Concept>,
    minConfidence: number,
    options: MiningOptions,
  ): Rule[] {
    const names = (side: Iterable<unknown>): string[] => Array.from(side, String);
    return super
      .partialRules(lattice, minConfidence, options)
      .map((rule) => reworded(rule, names(rule.premises), names(rule.conclusions)));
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
