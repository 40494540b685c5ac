import { quote } from './printing.js';

/** The root of every error that hassekit raises on purpose. */
export class HassekitError extends Error {
  override name = 'HassekitError';
}

/** An argument or a piece of data that cannot be used as given. */
export class InputError extends HassekitError {
  override name = 'InputError';
}

/** An element was looked for in a structure that does not hold it. */
export class MissingElementError extends InputError {
  override name = 'MissingElementError';

  /** `place` completes the sentence "… is not in ", as in `'the poset'`. */
  constructor(
    /** What was looked for. */
    readonly element: unknown,
    place: string,
  ) {
    super(`${quote(element)} is not in ${place}.`);
  }
}

/** A mathematical law does not hold for the given data. */
export class LawError extends HassekitError {
  override name = 'LawError';

  constructor(
    message: string,
    /** The elements that break the law: a cycle, a pair without a join, and so on. */
    readonly witness: readonly unknown[],
  ) {
    super(message);
  }
}

/** Work went past its limit, so the result would have been incomplete. */
export class LimitError extends HassekitError {
  override name = 'LimitError';

  constructor(
    message: string,
    /** The limit that was passed. */
    readonly limit: number,
  ) {
    super(message);
  }
}
