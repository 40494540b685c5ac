// The one table of the kinds of rules that a study can be asked for.
import type { ConceptLattice, FormalContext, MiningOptions } from '@hassekit/concepts';
import {
  AssociationBasis,
  AssociationRules,
  type Basis,
  CanonicalBasis,
  CanonicalDirectBasis,
  HasseDiagramOrderedBasis,
  RelativeBasis,
  type RuleMeasureName,
} from '@hassekit/rules';
import type { StudyChoices } from './choices.js';
import { conclusionsIn } from './conclusions.js';

/** Which rules to find. */
export type BasisName = 'canonical' | 'relative' | 'direct' | 'hasse' | 'association' | 'all';

/** The choices that only some bases take. */
type Bound =
  | 'background'
  | 'minConfidence'
  | 'maxPremises'
  | 'minPremises'
  | 'minLift'
  | 'conclusions'
  | 'nonRedundant';

interface BasisKind {
  /** To make one of these choices, and name no basis, is to ask for the first that takes it. */
  readonly takes?: readonly Bound[];
  /** The order of its rules, unless another is asked for. */
  readonly sort?: RuleMeasureName;
  mine(
    source: FormalContext | ConceptLattice,
    choices: StudyChoices,
    options: MiningOptions,
  ): Basis;
  /** The same from rules alone, if that can be done. */
  convert?(rules: Basis, options: MiningOptions): Basis;
}

export const BASES: Readonly<Record<BasisName, BasisKind>> = {
  canonical: {
    mine: (source, _, options) => new CanonicalBasis(source, options),
    convert: (rules, options) => rules.toCanonical(options),
  },
  relative: {
    takes: ['background'],
    mine: (source, { background }, options) =>
      new RelativeBasis(source, { ...options, background }),
  },
  direct: {
    mine: (source, _, options) => new CanonicalDirectBasis(source, options),
    convert: (rules, options) => rules.toCanonicalDirect(options),
  },
  hasse: {
    mine(source, _, options) {
      const { attributes } = 'context' in source ? source.context : source;
      let prefix = '$';
      while ([...attributes].some((name) => String(name).startsWith(prefix))) prefix += '$';
      return new HasseDiagramOrderedBasis(source, { ...options, prefix });
    },
  },
  association: {
    takes: ['minConfidence', 'maxPremises'],
    mine: (source, { minConfidence, maxPremises }, options) =>
      new AssociationBasis(source, { ...options, minConfidence, maxPremises }),
  },
  all: {
    takes: [
      'minConfidence',
      'maxPremises',
      'minPremises',
      'minLift',
      'conclusions',
      'nonRedundant',
    ],
    sort: 'lift',
    mine(
      source,
      { minConfidence, maxPremises, minPremises, minLift, nonRedundant, conclusions: names },
      options,
    ) {
      const conclusions =
        names && conclusionsIn('context' in source ? source.context : source, names);
      return new AssociationRules(source, {
        ...options,
        minConfidence,
        maxPremises,
        minPremises,
        minLift,
        nonRedundant,
        conclusions,
      });
    },
  },
};

export const BASIS_NAMES = Object.keys(BASES) as BasisName[];
export const BOUNDS = [...new Set(BASIS_NAMES.flatMap((name) => BASES[name].takes ?? []))];

/** The basis that `choices` name, or that their bounds call for. */
export function basisNameOf(choices: StudyChoices): BasisName {
  const bounds = BOUNDS.filter((bound) => choices[bound] !== undefined);
  const takesAll = (name: BasisName): boolean =>
    bounds.every((bound) => BASES[name].takes?.includes(bound));
  return choices.basis ?? BASIS_NAMES.find(takesAll) ?? 'canonical';
}
