import { FiniteUniverse } from '@hassekit/set';
import { INSPECT, type InspectArguments, inspectItems } from '@hassekit/set/internal';
import type { Rule } from './rule.js';

/**
 * An immutable sequence of rules. A subclass needs only an iterator.
 *
 * @typeParam M - What the rules speak of.
 */
export abstract class Basis<M = string> implements Iterable<Rule<M>> {
  #attributes: FiniteUniverse<M> | undefined;

  /** The rules, in order. */
  abstract [Symbol.iterator](): Iterator<Rule<M>>;

  /** The number of rules. Found by iterating, unless a subclass knows it. */
  get size(): number {
    return [...this].length;
  }

  /** All that the rules speak of: whatever occurs in them, unless a subclass knows of more. */
  get attributes(): FiniteUniverse<M> {
    return (this.#attributes ??= new FiniteUniverse(
      [...this].flatMap((rule) => [...rule.premises, ...rule.conclusions]),
    ));
  }

  /** The rules, one a line. */
  toString(): string {
    return [...this].join('\n');
  }

  /** The rules as an array, for `JSON.stringify`. */
  toJSON(): Rule<M>[] {
    return [...this];
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    return inspectItems(this, ...how);
  }
}
