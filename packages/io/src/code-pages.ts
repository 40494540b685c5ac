// Guesses the legacy code page of text that is not Unicode.
import { analyse } from 'chardet';
import { countRareLetters } from './alphabets.js';

const WESTERN = 'windows-1252';
/** Tried in this order where the detector has too few words to go by. */
const COMMONEST = [
  'windows-1250',
  'windows-1251',
  'shift_jis',
  'euc-kr',
  'gb18030',
  'big5',
  'windows-1254',
];
/** The pages that differ from the Western one in a few letters only. */
const LATIN = ['windows-1250', 'windows-1254', 'windows-1257'];
/** The Windows pages that hold the letters of an ISO page, which is all that the detector can tell from a few words. */
const SUPERSETS: Record<string, string> = {
  'iso-8859-1': WESTERN,
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-9': 'windows-1254',
};
/** Fewer bytes above ASCII may be a name or two from abroad, so Western text is not judged by its letters. */
const ENOUGH_LETTERS = 6;
/** What no language writes: control codes, rare signs, signs within a word, a capital after a small letter, or mixed scripts. */
const ODD =
  /[\u0080-\u009f\ufffdƒ‚\u2500-\u259f\ue000-\uf8ff\uff61-\uff9f]|\p{L}[¡-©«¬®-±³¶¸¹»-¿×÷ˇ˘˛˝˙‡†‰]\p{L}|[³¹¥£]\p{Ll}|\p{Ll}[^\P{Lu}A-Z]|[a-z][^\P{L}\p{Script=Latin}µ]/gu;
/** Accented letters seldom come three in a row, but the letters of another script read that way do. */
const ACCENT_RUNS = /[\u00a1-\u02dd\u2013-\u2122]{3,}/g;

/**
 * The encoding that `bytes` are likeliest in. Windows-1252 is by far the commonest, and the detector is
 * unsure on the few words of a table. So another wins only where 1252 reads oddly, or by a wide margin.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = sampleOf(bytes);
  const guesses = analyse(sample).map(({ name, confidence }) => ({
    encoding: SUPERSETS[name.toLowerCase()] ?? name.toLowerCase(),
    confidence,
  }));
  const western = guesses.find(({ encoding }) => encoding === WESTERN)?.confidence ?? 0;
  const [best] = guesses;
  const isPlain = best && best.confidence >= Math.max(30, 2 * western) && sample.length >= 20;
  const namesOf = (some: typeof guesses): string[] =>
    some.map(({ encoding }) => encoding).filter((name) => !/ascii|utf/.test(name));
  const ranked = [
    ...(isPlain ? [best.encoding] : []),
    WESTERN,
    ...namesOf(guesses.filter(({ confidence }) => confidence >= 25)),
    ...COMMONEST,
    ...namesOf(guesses),
  ];
  // One stray sign in much Western text is no reason to leave it.
  const tolerance = Math.floor(sample.length / 400);
  const scores = ranked.map((encoding) => oddnessOf(sample, encoding));
  const least = Math.min(...scores);
  const [first, ...others] = ranked.filter((_, i) => scores[i] <= least + tolerance);
  return byLetters(sample, first, others);
}

function textOf(sample: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding).decode(sample, { stream: true });
}

function countHighBytes(sample: Uint8Array): number {
  return sample.filter((byte) => byte > 127).length;
}

/** How many things look wrong when `sample` is read in `encoding`. */
function oddnessOf(sample: Uint8Array, encoding: string): number {
  let text: string;
  try {
    text = textOf(sample, encoding);
  } catch {
    return Infinity;
  }
  const runs = text.match(ACCENT_RUNS)?.join('').length ?? 0;
  return (text.match(ODD)?.length ?? 0) + (2 * runs > countHighBytes(sample) ? runs : 0);
}

/** `first`, unless it gives rare letters, and one of the `others`, which read no more oddly, gives none. */
function byLetters(sample: Uint8Array, first: string, others: readonly string[]): string {
  const rareIn = (encoding: string): number | undefined =>
    countRareLetters(textOf(sample, encoding), encoding);
  const isWestern = first === WESTERN;
  if (!rareIn(first) || (isWestern && countHighBytes(sample) < ENOUGH_LETTERS)) return first;
  const rivals = others.filter((other) => (isWestern ? LATIN.includes(other) : other !== WESTERN));
  return rivals.find((other) => rareIn(other) === 0) ?? first;
}

/** The distinct words with a byte above ASCII. Digits and separators would drown them. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  const isInWord = (byte: number): boolean => byte >= 0x40;
  for (let at = 0, length = 0; at < bytes.length && length < 20_000; at++) {
    if (bytes[at] < 0x80) continue;
    let start = at;
    while (start > 0 && at - start < 40 && isInWord(bytes[start - 1])) start--;
    while (at < bytes.length && at - start < 200 && isInWord(bytes[at])) at++;
    const word = String.fromCharCode(...bytes.subarray(start, at));
    if (!words.has(word)) length += word.length;
    words.add(word);
  }
  return Uint8Array.from(` ${[...words].join(' ')} `, (character) => character.charCodeAt(0));
}
