// Decides how much of a table a page can show, and computes that much. The bounds count results and
// not seconds, so the same table always gives the same page.
import { type Concept, ConceptLattice, type FormalContext } from '@hassekit/concepts';
import { AssociationBasis, CanonicalBasis, type Rule } from '@hassekit/rules';
import { LimitError, type SearchOptions } from '@hassekit/set';
import { counted, grouped, indicesIn } from '@hassekit/set/internal';
import type { ConceptData, Findings, RuleData } from './state.js';

const MOST_LISTED = 1000;
/** The most concepts to hold as a lattice, with their stabilities. */
const MOST_HELD = 60_000;
/** The most concepts to count, and to search for rules. */
const MOST_COUNTED = 500_000;
const MOST_RULES_SOUGHT = 20_000;
/** The most rules to list of each kind: exact, with exceptions, and of support zero. */
const MOST_RULES = 1000;
const LEAST_CONFIDENCE = 0.8;

export const atLeast = (minSupport: number): string => `at least ${counted(minSupport, 'object')}`;

export class Analysis {
  /** The number of concepts above the floor; undefined if it is past {@link MOST_COUNTED}. */
  readonly count: number | undefined;
  /** Those concepts, or else the best supported of them. */
  readonly lattice: ConceptLattice;
  readonly hasStability: boolean;

  constructor(
    readonly context: FormalContext,
    readonly floor: number,
    readonly search: Omit<SearchOptions, 'limit'>,
  ) {
    this.count = this.#countAt(floor, MOST_COUNTED);
    const isHeld = (this.count ?? Infinity) <= MOST_HELD;
    const fits = (least: number): boolean => this.#countAt(least, MOST_LISTED) !== undefined;
    const minSupport = isHeld ? floor : leastThat(floor + 1, context.objects.size, fits);
    this.lattice = ConceptLattice.fromContext(context, { ...search, minSupport });
    this.hasStability =
      isHeld &&
      unlessLimited(() => this.lattice.parts({ ...search, limit: MOST_HELD })) !== undefined;
  }

  dataOf(concept: Concept): ConceptData {
    const stability =
      this.hasStability && this.lattice.has(concept) ? this.lattice.stability(concept) : undefined;
    return {
      intent: [...indicesIn(this.context.attributes, concept.intent)],
      count: concept.size,
      stability,
    };
  }

  findings(): Findings {
    const { context, floor, count, lattice, search } = this;
    const frequent = [...lattice].filter(({ size }) => size >= lattice.minSupport);
    const listed = bestSupported(frequent, MOST_LISTED);
    const cut = listed.at(-1)?.size ?? floor;
    const basisAt = (minSupport: number): CanonicalBasis | undefined =>
      unlessLimited(
        () => new CanonicalBasis(context, { ...search, minSupport, limit: MOST_RULES_SOUGHT }),
      );
    const basis =
      (count === undefined ? undefined : (basisAt(floor) ?? basisAt(Math.max(floor, 1)))) ??
      basisAt(Math.max(cut, 1)) ??
      new CanonicalBasis(context, { minSupport: context.objects.size });
    const partial =
      unlessLimited(() => [
        ...new AssociationBasis(lattice, {
          ...search,
          minSupport: cut,
          minConfidence: LEAST_CONFIDENCE,
          limit: MOST_RULES_SOUGHT,
        }),
      ]) ?? [];
    const exact = [...basis];
    const kinds = [
      exact.filter((rule) => rule.support !== 0),
      partial.filter((rule) => !rule.isExact),
      exact.filter((rule) => rule.support === 0),
    ];

    const withLeast = (least: number): string => (least > 0 ? ` with ${atLeast(least)}` : '');
    const ruleNotes = [
      basis.minSupport > floor &&
        `The whole basis is too large. These rules apply to ${atLeast(basis.minSupport)} each.`,
      kinds.some(({ length }) => length > MOST_RULES) &&
        `Only the ${grouped(MOST_RULES)} best supported of each kind are listed; the command "hassekit rules" lists them all.`,
    ];
    return {
      summary: [
        counted(context.objects.size, 'object'),
        counted(context.attributes.size, 'attribute'),
        (count === undefined
          ? `more than ${counted(MOST_COUNTED, 'concept')}`
          : counted(count, 'concept')) + withLeast(floor),
        ...(lattice.minSupport === 0 ? [counted(lattice.cover.size, 'edge')] : []),
        counted(basis.size, 'rule') + withLeast(basis.minSupport),
      ].join(', '),
      hasStability: this.hasStability,
      concepts: listed.map((concept) => this.dataOf(concept)),
      conceptNote:
        listed.length === count
          ? undefined
          : `There are too many to list. These are the ${grouped(listed.length)} with ${atLeast(cut)}; the command "hassekit concepts" lists them all.`,
      rules: kinds.flatMap((rules) =>
        rules
          .sort((a, b) => (b.support ?? 0) - (a.support ?? 0) || a.premises.size - b.premises.size)
          .slice(0, MOST_RULES)
          .map((rule) => this.#ruleData(rule)),
      ),
      ruleNote: ruleNotes.filter(Boolean).join(' ') || undefined,
    };
  }

  #ruleData({ premises, conclusions, support = 0, confidence = 1 }: Rule): RuleData {
    const { attributes, objects } = this.context;
    const [left, right] = [premises, support === 0 ? [] : conclusions].map((side) => [
      ...indicesIn(attributes, side),
    ]);
    return {
      premises: left,
      conclusions: right,
      count: Math.round(support * objects.size),
      confidence,
    };
  }

  #countAt(minSupport: number, limit: number): number | undefined {
    return unlessLimited(() => this.context.countConcepts({ ...this.search, minSupport, limit }));
  }
}

/** At most `most` of `concepts`, which come largest first. Those of one size stay or go together. */
export function bestSupported(concepts: readonly Concept[], most: number): Concept[] {
  const tooSmall = concepts[most]?.size ?? -1;
  const kept = concepts.filter(({ size }) => size > tooSmall);
  return kept.length > 0 ? kept : concepts.slice(0, most);
}

function unlessLimited<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The least number from `low` to `high` that passes `test`, which `high` is known to pass. */
function leastThat(low: number, high: number, test: (n: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
