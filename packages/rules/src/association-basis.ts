import type { ConceptLattice } from '@hassekit/concepts';
import { INCIDENCE, type Incidence, lowerExtents, PACKED } from '@hassekit/concepts/internal';
import {
  IndexListsBuilder,
  type IndexLists,
  IntList,
  Meter,
  range,
  requireCount,
  requireShare,
  type Sorted,
  sortedDifference,
  sortedOf,
  SubSet,
} from '@hassekit/set/internal';
import { linCbO } from './canonical/lincbo.js';
import { directRules, properPremises } from './direct/proper-premises.js';
import {
  type BasisSource,
  GeneratedBasis,
  type GeneratedBasisOptions,
  MOST_RULES,
} from './generated-basis.js';
import { intentAt } from './lattice-intents.js';
import { type PackedRules, unpack } from './packed-rules.js';
import { Rule } from './rule.js';

/** Which association rules to find. All bounds are inclusive. */
export interface AssociationOptions extends GeneratedBasisOptions {
  /** The least confidence, from 0 to 1. Default: 0.8. */
  readonly minConfidence?: number;
  /** The most premises of a rule. Default: no bound. */
  readonly maxPremises?: number;
}

/** A cover between two concepts: a premise for the upper one, what the lower one adds, and their sizes. */
type Step = [premises: Sorted, conclusions: Sorted, upperCount: number, lowerCount: number];

/**
 * Association rules with support, confidence and lift: the exact rules, and one for each cover between
 * frequent concepts (the Luxenburger basis). Every rule within the bounds follows from them.
 *
 * `minSupport` is at least 1. It and `maxPremises` prune the search. A rule below `minConfidence` is
 * never made, and at 1 no concept is stored. With `maxPremises`, a cover's premise is a shortest
 * generator of the upper concept, and the exact rules are those of the direct basis.
 */
export class AssociationBasis<M = string, G = unknown> extends GeneratedBasis<M, G> {
  readonly #exact: PackedRules;
  readonly #partial: { premises: IndexLists; conclusions: IndexLists; counts: Int32Array };

  /** `limit` counts rules, and is 1,000,000 unless it is given. */
  constructor(source: BasisSource<G, M>, options: AssociationOptions = {}) {
    super(source, {
      ...options,
      minSupport: options.minSupport === 0 ? 1 : (options.minSupport ?? 1),
    });
    const minConfidence = requireShare(options.minConfidence ?? 0.8, 'minConfidence');
    const { maxPremises = Infinity } = options;
    const isBounded = maxPremises !== Infinity && requireCount(maxPremises, 'maxPremises') >= 0;
    const meter = new Meter({ ...options, limit: options.limit ?? MOST_RULES }, 'rules');
    const incidence = this.context[INCIDENCE];
    const { minSupport } = this;
    this.#exact = isBounded
      ? directRules(
          incidence,
          (m) => properPremises(incidence, m, { minSupport, maxPremises }, () => meter.step()),
          meter,
        )
      : linCbO(incidence, minSupport, meter);

    const [premises, conclusions, counts] = [
      new IndexListsBuilder(),
      new IndexListsBuilder(),
      new IntList(),
    ];
    const isWanted = (upper: number, lower: number): boolean =>
      lower >= minSupport && lower / upper >= minConfidence;
    const steps = (): Iterable<Step> =>
      isBounded
        ? shortSteps(incidence, minSupport, maxPremises, isWanted, meter)
        : allSteps(
            this.latticeWithin({ ...options, limit: Math.max(MOST_CONCEPTS, options.limit ?? 0) }),
            isWanted,
          );
    for (const [left, right, upperCount, lowerCount] of minConfidence < 1 ? steps() : []) {
      meter.count();
      premises.addList(left);
      conclusions.addList(right);
      counts.push(upperCount);
      counts.push(lowerCount);
    }
    this.#partial = {
      premises: premises.build(),
      conclusions: conclusions.build(),
      counts: counts.view(),
    };
    meter.finish();
  }

  /** The number of rules. O(1). */
  override get size(): number {
    return this.#exact.premises.count + this.#partial.premises.count;
  }

  /** The exact rules, and then the others. */
  *[Symbol.iterator](): Iterator<Rule<M>> {
    const { context, attributes } = this;
    const total = context.objects.size;
    const withLift = (
      left: Iterable<M>,
      right: Iterable<M>,
      support: number | undefined,
      confidence: number,
    ): Rule<M> =>
      new Rule(left, right, {
        support,
        confidence,
        lift: (confidence * total) / context.extent(right).size,
      });
    for (const rule of unpack(this.#exact, context))
      yield withLift(rule.premises, rule.conclusions, rule.support, 1);
    const { premises, conclusions, counts } = this.#partial;
    for (let rule = 0; rule < premises.count; rule++) {
      const [left, right] = [premises, conclusions].map(
        (side) => new SubSet(attributes, side.at(rule)),
      );
      yield withLift(
        left,
        right,
        counts[2 * rule + 1] / total,
        counts[2 * rule + 1] / counts[2 * rule],
      );
    }
  }
}

const MOST_CONCEPTS = 5_000_000;

type Filter = (upperCount: number, lowerCount: number) => boolean;

function* allSteps<G, M>(lattice: ConceptLattice<G, M>, isWanted: Filter): Generator<Step> {
  const { down, supports } = lattice[PACKED];
  for (let upper = 0; upper < down.count; upper++) {
    for (const lower of down.at(upper)) {
      if (!isWanted(supports[upper], supports[lower])) continue;
      const intent = intentAt(lattice, upper);
      yield [
        intent,
        sortedDifference(intentAt(lattice, lower), intent),
        supports[upper],
        supports[lower],
      ];
    }
  }
}

/** The covers below the concepts that few attributes generate. Those are met level by level, each once. */
function* shortSteps(
  incidence: Incidence,
  minSupport: number,
  maxPremises: number,
  isWanted: Filter,
  meter: Meter,
): Generator<Step> {
  const seen = new Set<string>();
  const generators: Sorted[] = [range(0)];
  for (const generator of generators) {
    meter.step();
    const extent = incidence.extentOf(generator);
    const intent = incidence.intentOf(extent);
    if (seen.size === seen.add(intent.join()).size) continue;
    for (const lower of lowerExtents(incidence, extent, (count) =>
      isWanted(extent.length, count),
    )) {
      yield [
        generator,
        sortedDifference(incidence.intentOf(lower), intent),
        extent.length,
        lower.length,
      ];
    }
    if (generator.length === maxPremises) continue;
    incidence.rows
      .pick(extent)
      .frequencies(incidence.attributeCount)
      .forEach((count, attribute) => {
        if (count >= minSupport && count < extent.length)
          generators.push(sortedOf([...generator, attribute]));
      });
  }
}
