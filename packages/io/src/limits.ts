import { LimitError } from '@hassekit/set';
import { grouped, requireCount } from '@hassekit/set/internal';

/** Bounds on input, so that a damaged or hostile file cannot take all time or memory. */
export interface Limits {
  /** The size of a file, also after inflation; for hassekit's own JSON, of one item. Default: 256 MiB. */
  readonly bytes: number;
  /** Rows × columns, in a format that has a cell for each. Default: 50,000,000. */
  readonly cells: number;
  /** The characters in a line, except in JSON and XML. Default: 10,000,000. */
  readonly lineLength: number;
  /** The depth of JSON and XML. Default: 90. */
  readonly nesting: number;
}

export const STANDARD_LIMITS: Limits = {
  bytes: 2 ** 28,
  cells: 50_000_000,
  lineLength: 10_000_000,
  nesting: 90,
};

const WORDS: Record<keyof Limits, [what: string, flag: string]> = {
  bytes: ['bytes', '--max-bytes'],
  cells: ['cells', '--max-cells'],
  lineLength: ['characters in a line', '--max-line-length'],
  nesting: ['levels of nesting', '--max-nesting'],
};

export function limitsOf(given: Partial<Limits> = {}): Limits {
  const entries = Object.entries(STANDARD_LIMITS).map(([name, standard]) => {
    const limit = given[name as keyof Limits] ?? standard;
    return [name, limit === Infinity ? limit : requireCount(limit, `limits.${name}`)];
  });
  return Object.fromEntries(entries) as Limits;
}

/** Throws if `amount` is past the limit called `name`. */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number): void {
  if (amount <= limits[name]) return;
  const [what, flag] = WORDS[name];
  throw new LimitError(
    `The input has more ${what} than the limit of ${grouped(limits[name])}. If that is right, raise ${flag}.`,
    limits[name],
  );
}

export function checkLineLengths(text: string, limits: Limits): void {
  // Jumps as far as a line may reach, and looks back for a line end.
  for (let start = 0; text.length - start > limits.lineLength;) {
    const end = text.lastIndexOf('\n', start + limits.lineLength);
    checkLimit(limits, 'lineLength', end < start ? Infinity : 0);
    start = end + 1;
  }
}
