// The posets that can be derived from others, each as a numbering that follows their changes.
import type { Pair } from '@hassekit/relational';
import { LawError } from '@hassekit/set';
import { quote, sortedIntersection } from '@hassekit/set/internal';
import { convexPartOf, dualOf, productOf } from './constructions.js';
import { following, nodeOf, type Numbered, NUMBERING, type Numbering } from './numbering.js';

export type Derivation<T> = () => Numbering<T>;

export function filter<T>(poset: Numbered<T>, lower: T): Derivation<T> {
  return following(poset, (n) => convexPartOf(n, n.hasse.filter([nodeOf(n, lower)])));
}

export function ideal<T>(poset: Numbered<T>, upper: T): Derivation<T> {
  return following(poset, (n) => convexPartOf(n, n.hasse.ideal([nodeOf(n, upper)])));
}

export function interval<T>(poset: Numbered<T>, lower: T, upper: T): Derivation<T> {
  return following(poset, (n) => {
    const nodes = sortedIntersection(
      n.hasse.filter([nodeOf(n, lower)]),
      n.hasse.ideal([nodeOf(n, upper)]),
    );
    if (nodes.length > 0) return convexPartOf(n, nodes);
    throw new LawError(`There is no interval: ${quote(lower)} is not ≤ ${quote(upper)}.`, [
      lower,
      upper,
    ]);
  });
}

export function dual<T>(poset: Numbered<T>): Derivation<T> {
  return following(poset, dualOf);
}

export function product<A, B>(left: Numbered<A>, right: Numbered<B>): Derivation<Pair<A, B>> {
  const forLeft = following(left, () => following(right, (n) => productOf(left[NUMBERING](), n)));
  return () => forLeft()();
}
