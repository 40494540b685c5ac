import { BasicBasis, type Basis, Rule } from '@hassekit/rules';
import { GradedBasis } from './graded-basis.js';
import { labelsOf } from './graded-set.js';

/** Graded rules over labels such as `quiet [0.5]`, with their supports if they have a table. For showing only. */
export function labelledRules<M>(basis: Basis<M> | GradedBasis<M>): Basis<M | string> {
  if (!(basis instanceof GradedBasis)) return basis as Basis<M | string>;
  const { context } = basis;
  return new BasicBasis<M | string>(
    Array.from(basis, ({ premises, conclusions }) => {
      const [left, both] = [premises, premises.union(conclusions)].map((side) =>
        context?.conceptOfAttributes(side),
      );
      const confidence = left && both && (left.size === 0 ? 1 : both.size / left.size);
      return new Rule<M | string>(labelsOf(premises), labelsOf(conclusions), {
        support: both?.support,
        confidence,
      });
    }),
  );
}
