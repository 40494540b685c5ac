// Rules as people want them: tight, the most telling first, and those that say nothing new apart.
import type { FormalContext } from '@hassekit/concepts';
import { counted } from '@hassekit/set/internal';
import { AssociationRules } from './association/association-rules.js';
import type { Basis } from './basis.js';
import { HasseDiagramOrderedBasis } from './hasse-diagram-ordered-basis.js';
import type { RuleCounts } from './measures.js';
import { countedRule, countsIn, reworded, type Rule, speaksOf } from './rule.js';
import { SortedBasis } from './sorting.js';
import { byWorth } from './worth.js';

export interface ArrangedRules<M> {
  /** The rules that apply to some object. */
  readonly holding: Rule<M>[];
  /** Those whose premises no object has. */
  readonly never: Rule<M>[];
  /** Those that are true of any table with these scales. */
  readonly restated: Rule<M>[];
}

/** The rules as they are: in the order that was asked for, or else the best supported first. One pass needs the Hasse-diagram basis in its own order. */
export function bySupport<M>(basis: Iterable<Rule<M>>): ArrangedRules<M> {
  if (basis instanceof HasseDiagramOrderedBasis)
    return { holding: [...basis], never: [], restated: [] };
  const sorted =
    basis instanceof SortedBasis
      ? [...basis]
      : [...basis].sort(
          (a, b) => (b.support ?? 1) - (a.support ?? 1) || a.premises.size - b.premises.size,
        );
  return {
    holding: sorted.filter((rule) => rule.support !== 0),
    never: sorted.filter((rule) => rule.support === 0),
    restated: [],
  };
}

/** The rules of a scaled table tight and by their worth; any others {@link bySupport}. */
export function forReading<M>(
  rules: Iterable<Rule<M>>,
  context = (rules as Basis<M>).context,
): ArrangedRules<M> {
  const plain = bySupport(rules);
  const scales = context?.scales;
  if (!context || !scales) return plain;
  // The symbols of the Hasse-diagram basis belong to no scale, and one pass needs every rule in full.
  const isOwn = (rule: Rule<M>): boolean => speaksOf(rule, context);
  if (
    rules instanceof HasseDiagramOrderedBasis ||
    !plain.holding.every(isOwn) ||
    !plain.never.every(isOwn)
  )
    return plain;
  const { holding, never, restated }: ArrangedRules<M> = { holding: [], never: [], restated: [] };
  const isSorted = rules instanceof SortedBasis;
  const isComplete = (isSorted ? rules.source : rules) instanceof AssociationRules;
  for (const rule of plain.holding) {
    const premises = scales.tighten(rule.premises);
    // Among all rules, the tight form of this one is there too.
    if (isComplete && premises.size < rule.premises.size) continue;
    const news = scales.tighten(rule.conclusions).difference(scales.close(premises));
    if (news.size > 0) holding.push(withSides(rule, premises, news, context));
    else restated.push(reworded(rule, premises, scales.tighten(rule.conclusions)));
  }
  for (const rule of plain.never) {
    const tight = reworded(rule, scales.tighten(rule.premises), rule.conclusions);
    (scales.isImpossible(rule.premises) ? restated : never).push(tight);
  }
  never.sort((a, b) => a.premises.size - b.premises.size);
  return { holding: isSorted ? holding : byWorth(holding, context), never, restated };
}

/** To drop a conclusion that the premises imply changes how many objects have the conclusions, and so the lift. */
function withSides<M>(
  rule: Rule<M>,
  premises: Iterable<M>,
  conclusions: Iterable<M>,
  context: FormalContext<unknown, M>,
): Rule<M> {
  const tight = reworded(rule, premises, conclusions);
  if (tight.conclusions.size === rule.conclusions.size) return tight;
  const counts = (): RuleCounts => countsIn(context, tight.premises, tight.conclusions);
  return rule.lift === undefined
    ? countedRule(tight.premises, tight.conclusions, rule, counts)
    : tight.measuredIn(context);
}

/** What to say where `count` rules are left out that only restate a scale. */
export function restatedNote(count: number): string | undefined {
  if (count === 0) return undefined;
  return `Left out: ${counted(count, 'rule that only restates', 'rules that only restate')} a scale.`;
}
