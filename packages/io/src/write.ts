import { FormalContext } from '@hassekit/concepts';
import { Basis } from '@hassekit/rules';
import { InputError } from '@hassekit/set';
import { nameList, quote, requireChoice } from '@hassekit/set/internal';
import type { Format } from './formats/format.js';
import { CONTEXT_FORMATS, FORMATS } from './formats/index.js';
import { namesOf } from './formats/named.js';
import type { ContextFormat } from './options.js';

/** How to write a context. */
export interface WriteOptions {
  /** Told of anything that the format leaves out, such as the names of the objects. */
  readonly onNotice?: (notice: string) => void;
}

/**
 * The text of `context` in `format`, lazily in pieces. A name that would not be read back as it is gets
 * an `InputError` at once; `json` holds any text.
 */
export function writeContext<G, M>(
  context: FormalContext<G, M>,
  format: ContextFormat,
  options: WriteOptions = {},
): Iterable<string> {
  if (!(context instanceof FormalContext))
    throw new InputError(`Expected a FormalContext, not ${quote(context)}.`);
  const { write } = FORMATS[requireChoice(format, CONTEXT_FORMATS, 'format')] as Required<Format>;
  return write(context as FormalContext<unknown, unknown>, options.onNotice ?? (() => undefined));
}

/** Exact rules as text that {@link readRules} reads: a line of the attributes, then one rule a line. */
export function writeRules<M>(basis: Basis<M>): Iterable<string> {
  if (!(basis instanceof Basis)) throw new InputError(`Expected a Basis, not ${quote(basis)}.`);
  const inexact = [...basis].find((rule) => !rule.isExact);
  if (inexact)
    throw new InputError(
      `The rule ${inexact} has exceptions, and this format cannot say so. Use json.`,
    );
  namesOf(new FormalContext([], { attributes: basis.attributes }), 'implications');
  // A name that could start a comment is quoted too.
  const list = (names: Iterable<M>): string =>
    Array.from(names, (m) => nameList([String(m)]).replace(/^[%#].*/, '"$&"')).join(', ');
  return (function* (): Generator<string> {
    if (basis.attributes.size > 0)
      yield `${list(basis.attributes)}${basis.attributes.size === 1 ? ',' : ''}\n`;
    for (const { premises, conclusions } of basis)
      yield `${`${list(premises)} -> ${list(conclusions)}`.trim()}\n`;
  })();
}
