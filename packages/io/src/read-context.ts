import type { FormalContext } from '@hassekit/concepts';
import { requireChoice } from '@hassekit/set/internal';
import { decode } from './decode.js';
import { detectFormat } from './detect.js';
import { namedContext, type RawContext } from './names.js';
import { INPUT_FORMATS, type InputFormat, type Reading, type ReadOptions } from './options.js';

/** A context, and how it was read. */
export interface ReadResult {
  /** The context. Its names are distinct and in Unicode's composed form (NFC). */
  readonly context: FormalContext;
  /** The format that it was read as. */
  readonly format: InputFormat;
  /** The encoding that it was read in. */
  readonly encoding: string;
  /** For a table, the character between its cells. */
  readonly delimiter?: string;
  /** What the reader assumed, skipped or renamed. Show these to the user. */
  readonly notices: readonly string[];
}

type Reader = (text: string, reading: Reading) => RawContext & { delimiter?: string };

// A parser is loaded when a file needs it, which keeps start-up short.
const READERS: Record<InputFormat, () => Promise<Reader>> = {
  cxt: async () => (await import('./formats/cxt.js')).readCxt,
  csv: async () => (await import('./formats/csv.js')).readCsv,
  tsv: async () => (await import('./formats/csv.js')).readCsv,
  fimi: async () => (await import('./formats/fimi.js')).readFimi,
};

/**
 * Reads a context from the bytes or the text of a file, in time linear in its length.
 *
 * @throws {@link ParseError} if the file is malformed or ambiguous.
 */
export async function readContext(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<ReadResult> {
  const reading: Reading = { ...options, notices: [] };
  const { text, encoding } = decode(input, reading);
  const format = requireChoice(
    options.format ?? detectFormat(text, options),
    INPUT_FORMATS,
    'format',
  );
  const { delimiter, ...raw } = (await READERS[format]())(text, reading);
  return {
    context: namedContext(raw, reading),
    format: delimiter === '\t' ? 'tsv' : format,
    encoding,
    delimiter,
    notices: reading.notices,
  };
}
