import type { Highlight } from '@hassekit/render/internal';
import { closureOf, extentOf, keyOf, type RuleData, type Work } from '../model/state.js';

/** What the user has chosen: the concept of some attributes, or a rule. */
export interface Choice {
  readonly attributes: readonly number[];
  readonly rule?: RuleData;
}

/** A choice, as it stands in the present table. */
export interface Selection {
  readonly intent: readonly number[];
  readonly extent: readonly number[];
  readonly stability?: number;
  readonly rule?: RuleData;
  /** The objects with the rule's premises that lack a conclusion. */
  readonly counterexamples: readonly number[];
  readonly highlight: Highlight;
}

export function selectionOf(
  { table, picture, findings }: Work,
  { attributes, rule }: Choice,
): Selection {
  const intent = closureOf(table, attributes);
  const extent = extentOf(table, attributes);
  const [key, own, inside] = [keyOf(intent), new Set(intent), new Set(extent)];
  const shared = picture.concepts.map(
    (concept) => concept.intent.filter((attribute) => own.has(attribute)).length,
  );
  const lit = new Set(
    [...shared.keys()].filter(
      (node) => shared[node] === Math.min(intent.length, picture.concepts[node].intent.length),
    ),
  );
  const selected = picture.concepts.findIndex((concept) => keyOf(concept.intent) === key);
  return {
    intent,
    extent,
    rule,
    stability: (
      picture.concepts[selected] ??
      findings.concepts.find((concept) => keyOf(concept.intent) === key)
    )?.stability,
    counterexamples: rule
      ? extentOf(table, rule.premises).filter((object) => !inside.has(object))
      : [],
    highlight: { selected: selected < 0 ? undefined : selected, lit },
  };
}
