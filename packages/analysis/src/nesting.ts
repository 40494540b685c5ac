import type { FormalContext } from '@hassekit/concepts';
import { OptionError } from '@hassekit/io/internal';
import { flagOf } from './choices.js';
import { conclusionsIn } from './conclusions.js';
import { partChoices } from './parts.js';
import { crossesOf, type Subject } from './requests.js';

/** The context of a nested diagram, and its outer attributes. It shows whole lattices, so no cut goes with it. */
export function toNest({ data, choices }: Subject): { context: FormalContext; outer: string[] } {
  const cuts = (['minSupport', 'minStability', 'strategies'] as const).filter(
    (name) => choices[name],
  );
  const [cut] = [...cuts, ...partChoices(choices)];
  if (cut)
    throw new OptionError(`--nest does not go with ${flagOf(cut)}. To show less, use --columns.`);
  const context = crossesOf(data, 'Nested diagrams');
  const names = choices.nest ?? [];
  // A column of marks is an attribute itself, and brings its `not` along.
  const sides = names.flatMap((name) => [...(context.scales?.attributesOf(name) ?? [])]);
  const outer = new Set([...conclusionsIn(context, names), ...sides]);
  return { context, outer: [...context.attributes].filter((name) => outer.has(name)) };
}
