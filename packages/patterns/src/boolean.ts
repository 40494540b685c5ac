import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { type Field, type Kind, Reader } from './field.js';

const TRUTH: Kind<boolean> = ['true or false', (value) => typeof value === 'boolean'];

function isTrue<I>(field: Field<I, boolean> | undefined): Predicate<I> {
  return new Reader(field, TRUTH).predicate('', (value) => value);
}

/** Describes a set by a field that is true of all of it, as an attribute of a cross table does. O(n). */
export class BooleanDescription<I> extends Description<I> {
  readonly #predicate: Predicate<I>;

  constructor(field?: Field<I, boolean>) {
    super();
    this.#predicate = isTrue(field);
  }

  /** The field's predicate, if all `individuals` satisfy it. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return individuals.every((one) => this.#predicate.test(one)) ? [this.#predicate] : [];
  }

  /** The field's predicate. */
  override describeNone(): Predicate<I>[] {
    return [this.#predicate];
  }
}

/** Keeps the individuals for which a field is true. O(1). */
export class BooleanStrategy<I> extends Strategy<I> {
  readonly #predicate: Predicate<I>;

  constructor(field?: Field<I, boolean>) {
    super();
    this.#predicate = isTrue(field);
  }

  /** The field's predicate. */
  selectors(): Predicate<I>[] {
    return [this.#predicate];
  }
}
