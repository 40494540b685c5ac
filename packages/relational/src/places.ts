import { InputError } from '@hassekit/set';
import { isPlainObject, quote, requireCount } from '@hassekit/set/internal';

/** Something for each of some places of a tuple, counted from 0, as in `{ 2: 'x' }`. */
export type ByPlace<V> = Readonly<Record<number, V>> | ReadonlyMap<number, V>;

/** Returns `place`, or throws unless a tuple of `relation` has it. */
export function requirePlace(place: number, relation: { arity: number; size: number }): number {
  const { arity } = relation;
  // An empty relation may not know its arity yet.
  if (requireCount(place, 'A place') < arity || (arity === 0 && relation.size === 0)) return place;
  throw new InputError(`There is no place ${place} in tuples of ${arity}: places count from 0.`);
}

/** The entries of `given`, whose places must be those of `relation`. */
export function placeEntries<V>(
  given: ByPlace<V>,
  relation: { arity: number; size: number },
): [number, V][] {
  if (!(given instanceof Map) && !isPlainObject(given)) {
    throw new InputError(`Expected values by place, as in { 0: … }, not ${quote(given)}.`);
  }
  const entries: [unknown, V][] = given instanceof Map ? [...given] : Object.entries(given);
  return entries.map(([key, value]) => {
    const place = (typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : key) as number;
    return [requirePlace(place, relation), value];
  });
}
