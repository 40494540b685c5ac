import type { Pair } from '@hassekit/relational';
import { FiniteUniverse, InputError } from '@hassekit/set';
import { firstRepeat, quote, requireEntries, requireList } from '@hassekit/set/internal';

/** The objects and the crosses of each object's attributes, given as a record or as entries. */
export function crossesOfRows<G, M>(
  rows: Iterable<readonly [G, Iterable<M>]> | Readonly<Record<string, Iterable<M>>>,
): { objects: FiniteUniverse<G>; crosses: Pair<G, M>[] } {
  const entries = requireEntries(rows, 'The objects');
  const names = entries.map(([object]) => object);
  const objects = new FiniteUniverse(names);
  const repeat = firstRepeat(names, objects);
  if (repeat >= 0)
    throw new InputError(
      `The object ${quote(names[repeat])} is given twice. To gather its attributes, pass pairs to the constructor.`,
    );
  const crosses = entries.flatMap(([object, own]) => {
    const attributes = requireList(own, `The attributes of ${quote(object)}`);
    return Array.from(attributes, (attribute): Pair<G, M> => [object, attribute]);
  });
  return { objects, crosses };
}
