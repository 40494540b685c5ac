import { hashCode, HassekitError, InputError, type ValueObject } from '@hassekit/set';
import { INSPECT, quote, requireFunction } from '@hassekit/set/internal';

/**
 * A named test on individuals. Predicates with the same name are equal, so a name must say all that
 * its test depends on, as `mass >= 4000` does. A subclass needs {@link test}.
 */
export abstract class Predicate<I = unknown> implements ValueObject {
  /** The predicate that no individual satisfies. It describes the empty set. */
  static get never(): Predicate {
    return NEVER;
  }

  constructor(
    /** What the predicate says, for people to read. */
    readonly name: string,
  ) {
    if (typeof name !== 'string')
      throw new InputError(`A predicate's name must be text, not ${quote(name)}.`);
  }

  /** The predicate called `name` that `test` decides. */
  static from<I>(name: string, test: (individual: I) => boolean): Predicate<I> {
    return new GivenPredicate(name, requireFunction(test, 'The test'));
  }

  /** Whether `individual` satisfies the predicate. */
  abstract test(individual: I): boolean;

  /** Whether `other` is a predicate with the same name. */
  equals(other: unknown): boolean {
    return other instanceof Predicate && other.name === this.name;
  }

  /** A hash of the name. */
  hashCode(): number {
    return hashCode(this.name);
  }

  /** The name. */
  toString(): string {
    return this.name;
  }

  /** The name, for `JSON.stringify`. */
  toJSON(): string {
    return this.name;
  }

  /** @internal */
  [INSPECT](): string {
    return `Predicate(${this.name})`;
  }
}

class GivenPredicate<I> extends Predicate<I> {
  constructor(
    name: string,
    readonly test: (individual: I) => boolean,
  ) {
    super(name);
  }
}

const NEVER = new GivenPredicate('⊥', () => false);

/** Calls a user's function that gives predicates. A failure names its `owner`, and keeps its cause. */
export function predicatesFrom<I>(
  owner: object,
  give: () => Iterable<Predicate<I>>,
): Predicate<I>[] {
  const predicates = blaming(owner.constructor.name.replace(/^Given/, ''), () => [...give()]);
  for (const predicate of predicates) {
    if (predicate instanceof Predicate) continue;
    throw new InputError(`Expected a predicate, as from Predicate.from, not ${quote(predicate)}.`);
  }
  return predicates;
}

/** Runs `work`. An error that is not ours becomes one that names the `culprit`. */
export function blaming<R>(culprit: string, work: () => R): R {
  try {
    return work();
  } catch (cause) {
    if (cause instanceof HassekitError) throw cause;
    throw new InputError(
      `${culprit} failed: ${(cause as Error | undefined)?.message ?? quote(cause)}`,
      { cause },
    );
  }
}
