// Attribute exploration whose state is plain data: the table, and the rules that were accepted.
import type { FormalContext } from '@hassekit/concepts';
import { AttributeExploration, Rule } from '@hassekit/rules';
import type { RuleData } from './overview.js';

export type Sides = Pick<RuleData, 'premises' | 'conclusions'>;

export const sidesOf = ({ premises, conclusions }: Rule): Sides => ({
  premises: [...premises],
  conclusions: [...conclusions],
});

/** The exploration with those of the `accepted` rules that the table still keeps. It may have been edited since. */
export function explorationOf(
  context: FormalContext,
  accepted: readonly Sides[],
): AttributeExploration {
  const rules = accepted
    .filter(({ premises, conclusions }) =>
      context.attributes.isSupersetOf([...premises, ...conclusions]),
    )
    .map(({ premises, conclusions }) => new Rule(premises, conclusions));
  return new AttributeExploration(context, {
    accepted: rules.filter((rule) => rule.counterexamplesIn(context).size === 0),
  });
}
