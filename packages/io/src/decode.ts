import { InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import type { Reading } from './options.js';
import { ParseError } from './parse-error.js';

/** Text with `\n` for every line end, and the encoding that it came in. */
export interface Decoded {
  readonly text: string;
  readonly encoding: string;
}

/** The one step from bytes to text, for every format. */
export async function decode(input: Uint8Array | string, reading: Reading): Promise<Decoded> {
  const { text, encoding } =
    typeof input === 'string'
      ? { text: input, encoding: 'utf-8' }
      : await decodeBytes(input, reading);
  if (text.includes('\0')) {
    throw new ParseError('This is not a text file. If it is, name its encoding with --encoding.');
  }
  const start = text.startsWith('\ufeff') ? 1 : 0;
  // Some DOS programs end a file with Ctrl-Z.
  const body = text.slice(start, text.endsWith('\x1a') ? -1 : text.length);
  const lines = body.includes('\r') ? body.replace(/\r\r\n|\r\n?/g, '\n') : body;
  // Text that was copied from a Markdown page may still be in its fence. The lines keep their numbers.
  const isFenced = lines.startsWith('```') && lines.trimEnd().endsWith('\n```');
  return {
    text: isFenced ? lines.slice(lines.indexOf('\n'), lines.lastIndexOf('```')) : lines,
    encoding,
  };
}

async function decodeBytes(bytes: Uint8Array, reading: Reading): Promise<Decoded> {
  const stated = reading.encoding ?? markedEncoding(bytes);
  const decoded = tryDecoding(bytes, stated ?? 'utf-8');
  if (decoded) return decoded;
  if (stated) throw new ParseError(`The file is not valid ${stated}. Try another --encoding.`);
  const lenient = new TextDecoder().decode(bytes);
  const [broken, sound] = [/\ufffd/g, /[\u0080-\ufffc]/g].map(
    (pattern) => lenient.length - lenient.replace(pattern, '').length,
  );
  if (sound >= 2 * broken) {
    const line = lenient.slice(0, lenient.indexOf('\ufffd')).split('\n').length;
    throw new ParseError(
      'The file is UTF-8 but for a damaged character here. Correct it, or use --encoding.',
      line,
    );
  }
  const guess = (await import('./code-pages.js')).guessCodePage(bytes);
  const legacy = tryDecoding(bytes, guess) ?? (tryDecoding(bytes, 'windows-1252') as Decoded);
  const word = /[\p{L}]{0,20}[^\n -~\t\r][\p{L}]{0,20}/u.exec(legacy.text)?.[0] ?? '';
  reading.notices.push(
    `The file is not UTF-8, so it was read as ${legacy.encoding}. If ${quote(word)} looks wrong, use --encoding.`,
  );
  return legacy;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  const declared = /^<\?xml[^>]*encoding=["']((?!utf)[\w-]+)/i.exec(
    String.fromCharCode(...bytes.subarray(0, 100)),
  );
  if (declared) return declared[1];
  // Without a mark, UTF-16 shows in the zero half of each separator and line end.
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, at) => (zeros[at & 1] += byte === 0 ? 1 : 0));
  const least = Math.min(bytes.length, 4096) / 32;
  if (zeros[1] > least + 4 * zeros[0]) return 'utf-16le';
  return zeros[0] > least + 4 * zeros[1] ? 'utf-16be' : undefined;
}

function tryDecoding(bytes: Uint8Array, label: string): Decoded | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(label, { fatal: true });
  } catch {
    throw new InputError(`${quote(label)} is not a known encoding. Try utf-8 or windows-1252.`);
  }
  const { encoding } = decoder;
  try {
    // Node 20 takes Windows-1252 for Latin-1, and so loses € and curly quotes, unless it streams.
    const stream = encoding === 'windows-1252';
    return { text: decoder.decode(bytes, { stream }), encoding };
  } catch (error) {
    if ((error as Error).name === 'TypeError') return undefined;
    throw error;
  }
}
