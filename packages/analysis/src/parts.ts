// The one table of the parts of a lattice that a study can be asked for. None needs the lattice.
import { type Concept, type FormalContext, Groups, type MiningOptions } from '@hassekit/concepts';
import type { StudyChoices } from './choices.js';
import type { Measures, Poset } from './data/data.js';

/** Which concepts `only` keeps: those of objects and attributes, those of attributes, or the groups with their outline. */
export type PartName = 'aoc' | 'attributes' | 'groups';
export const PART_NAMES: readonly PartName[] = ['aoc', 'attributes', 'groups'];

export interface Part {
  readonly concepts: Iterable<Concept>;
  /** Their order, if the search gave that too. */
  readonly poset?: Poset<Concept>;
  /** What is known of each from the search. */
  readonly measures?: Measures<Concept>;
}

interface PartKind {
  /** Whether all that lies above one of its concepts, and carries a label, is there too. */
  keepsLabels(choices: StudyChoices): boolean;
  find(context: FormalContext, choices: StudyChoices, options: MiningOptions): Part;
}

const PARTS = {
  top: {
    keepsLabels: () => true,
    find: (context, { top = 0 }, options) => ({ concepts: context.topConcepts(top, options) }),
  },
  maximal: {
    keepsLabels: () => false,
    find: (context, _, options) => ({ concepts: context.maximalConcepts(options) }),
  },
  minDelta: {
    keepsLabels: () => false,
    find: (context, { minDelta = 0 }, options) => ({
      concepts: context.deltaStableConcepts(minDelta, options),
    }),
  },
  factors: {
    keepsLabels: () => false,
    find(context, { factors }, options) {
      const shares = new WeakMap<Concept, number>();
      function* concepts(): Generator<Concept> {
        for (const { concept, covered } of context.factors({
          ...options,
          coverage: Number(factors),
        })) {
          shares.set(concept, covered);
          yield concept;
        }
      }
      return {
        concepts: concepts(),
        measures: { covered: (concept) => shares.get(concept) as number },
      };
    },
  },
  only: {
    keepsLabels: ({ only }) => only !== 'groups',
    find(context, { only }, options) {
      const { minSupport = 0 } = options;
      const whole =
        only === 'groups'
          ? new Groups(context, options).outline()
          : only === 'aoc'
            ? context.aocPoset(options)
            : context.attributePoset(options);
      const poset =
        minSupport === 0
          ? whole
          : whole.subposet([...whole].filter(({ size }) => size >= minSupport));
      return { concepts: poset, poset };
    },
  },
} satisfies Record<string, PartKind>;

export type PartChoice = keyof typeof PARTS;

/** Those of `choices` that ask for a part. */
export function partChoices(choices: StudyChoices): PartChoice[] {
  return (Object.keys(PARTS) as PartChoice[]).filter((name) => choices[name] !== undefined);
}

export function partKindOf(choices: StudyChoices): PartKind | undefined {
  return PARTS[partChoices(choices)[0]];
}
