import type { StudyConcept } from '@hassekit/analysis';
import {
  type ConceptData,
  DATA,
  type Intent,
  keyOf,
  type Rectangle,
  type RegionData,
  type RuleData,
} from '@hassekit/analysis/internal';
import type { Highlight } from '@hassekit/render/internal';
import type { Work } from '../model/state.js';

/** What the user has chosen: the concept of some attributes, or a rule. */
export interface Choice {
  readonly attributes: readonly string[];
  readonly rule?: RuleData;
  /** Set if the attributes are conditions of an explanation. */
  readonly region?: RegionData;
}

/** The choice of one node of a picture. */
export const choiceOf = (node: ConceptData): Choice => ({
  attributes: node.intent,
  region: 'shares' in node ? (node as RegionData) : undefined,
});

/** A choice, as it stands in the present table. */
export interface Selection extends Intent, Rectangle {
  /** The number of its objects, of which a region names only the first. */
  readonly count: number;
  readonly isRegion: boolean;
  readonly stability?: number;
  readonly rule?: RuleData;
  /** The objects with the rule's premises that lack a conclusion. */
  readonly counterexamples: readonly string[];
  readonly highlight: Highlight;
}

export function selectionOf(
  { study, picture, findings }: Work,
  { attributes, rule, region }: Choice,
): Selection {
  const { data } = study[DATA];
  const describe = (concept: StudyConcept): Intent & Rectangle => ({
    ...data.intentOf(concept),
    ...data.rectangleOf(concept),
  });
  const chosen = region
    ? { ...region, extent: region.objects, attributes: [] }
    : describe(data.conceptOf(attributes));
  const [key, own, inside] = [
    keyOf(chosen.intent),
    new Set(chosen.intent),
    new Set(chosen.objects),
  ];
  const isComparable = ({ intent }: Intent): boolean =>
    intent.filter((name) => own.has(name)).length === Math.min(own.size, intent.length);
  const isChosen = ({ intent }: Intent): boolean =>
    intent.length === own.size && keyOf(intent) === key;
  const lit = new Set(
    [...picture.concepts.keys()].filter((node) => isComparable(picture.concepts[node])),
  );
  const selected = picture.concepts.findIndex(isChosen);
  const covered = rule ? data.rectangleOf(data.conceptOf(rule.premises)).objects : [];
  return {
    ...chosen,
    count: region?.count ?? chosen.objects.length,
    isRegion: region !== undefined,
    rule,
    stability: (picture.concepts[selected] ?? findings.concepts.find(isChosen))?.stability,
    counterexamples: covered.filter((object) => !inside.has(object)),
    highlight: { selected: selected < 0 ? undefined : selected, lit },
  };
}
