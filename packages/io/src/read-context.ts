import type { FormalContext } from '@hassekit/concepts';
import type { OrderLike } from '@hassekit/poset';
import type { Basis } from '@hassekit/rules';
import type { Stored } from './json/stored.js';
import { namedContext } from './names.js';
import type { Input, Reading, ReadOptions } from './options.js';
import { ParseError } from './parse-error.js';
import { type Content, type Provenance, read, startReading } from './read.js';

/** A context, and how it was read. */
export interface ReadResult extends Provenance {
  /** The context. Its names are distinct, and unless it was stored as JSON, in Unicode's form NFC. */
  readonly context: FormalContext;
}

/** The context that `content` is or has. */
export async function contextIn(content: Content, reading: Reading): Promise<FormalContext> {
  if (content.kind === 'context') return content.context;
  if (content.kind === 'lattice') return content.lattice.context;
  if (content.kind === 'exploration') return content.exploration.context;
  if (content.kind !== 'sheet')
    throw new ParseError(
      `This file holds ${content.kind.endsWith('rules') ? '' : 'a '}${content.kind.replace('-', ' ')}, not a cross table.`,
    );
  return namedContext(
    (await import('./table/columns.js')).contextOfSheet(content.sheet, reading),
    reading,
  );
}

/**
 * Reads a context from a file in any format, in time linear in its length.
 *
 * @throws {@link ParseError} if the file is malformed or ambiguous, or `LimitError` if it is too large.
 */
export async function readContext(input: Input, options: ReadOptions = {}): Promise<ReadResult> {
  const reading = startReading(options);
  const found = await read(input, reading);
  const { format, encoding, delimiter, notices } = found;
  return { context: await contextIn(found, reading), format, encoding, delimiter, notices };
}

/** Reads rules: text such as `a, b -> c`, or hassekit's own JSON. */
export async function readRules(
  input: Input,
  options: Pick<ReadOptions, 'encoding' | 'limits'> = {},
): Promise<Basis> {
  const found = await read(input, { ...startReading(options), expectsRules: true });
  if (found.kind === 'rules') return found.basis;
  throw new ParseError('This file holds no rules. Write one a line, as in: a, b -> c');
}

/** How to open hassekit's own JSON. */
export interface ReadJsonOptions extends Pick<ReadOptions, 'limits'> {
  /**
   * The order of a stored poset or map, which is checked against the stored covers. Without it, those
   * covers are the order, so a new element cannot be placed and an array is not found by its content.
   */
  readonly order?: OrderLike<never>;
}

/**
 * Opens hassekit's own JSON, as a stream if it is given one. A lattice is not mined again, but every
 * concept and cover is checked against its table.
 *
 * @throws {@link ParseError} if it is damaged, or of a newer version.
 */
export async function readJson(input: Input, options: ReadJsonOptions = {}): Promise<Stored> {
  const found = await read(input, startReading({ ...options, format: 'json' }), options.order);
  if (found.kind !== 'sheet') return found;
  throw new ParseError("This is not hassekit's own JSON. For a table, use readContext.");
}
