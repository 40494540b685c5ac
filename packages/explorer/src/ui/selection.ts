import {
  DATA,
  type Intent,
  keyOf,
  type Rectangle,
  type RuleData,
} from '@hassekit/analysis/internal';
import type { Highlight } from '@hassekit/render/internal';
import type { Work } from '../model/state.js';

/** What the user has chosen: the concept of some attributes, or a rule. */
export interface Choice {
  readonly attributes: readonly string[];
  readonly rule?: RuleData;
}

/** A choice, as it stands in the present table. */
export interface Selection extends Intent, Rectangle {
  readonly stability?: number;
  readonly rule?: RuleData;
  /** The objects with the rule's premises that lack a conclusion. */
  readonly counterexamples: readonly string[];
  readonly highlight: Highlight;
}

export function selectionOf(
  { study, picture, findings }: Work,
  { attributes, rule }: Choice,
): Selection {
  const { data } = study[DATA];
  const concept = data.conceptOf(attributes);
  const chosen = { ...data.intentOf(concept), ...data.rectangleOf(concept) };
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
    rule,
    stability: (picture.concepts[selected] ?? findings.concepts.find(isChosen))?.stability,
    counterexamples: covered.filter((object) => !inside.has(object)),
    highlight: { selected: selected < 0 ? undefined : selected, lit },
  };
}
