// The text of labels: its measures, and how it wraps.
import { printable } from '@hassekit/set/internal';

export const FONT_SIZE = 12;
/** The height of a line, the space around a label's text, and the width at which it wraps, all in font sizes. */
export const LINE_HEIGHT = 7 / 6;
export const PADDING = 1 / 4;
const WRAP = 13;

export interface Size {
  readonly width: number;
  readonly height: number;
}

const NARROW = /[ijl.,:;'|!I ft/\\[\]()r-]/;

function widthOf(character: string): number {
  if (NARROW.test(character)) return 0.31;
  if (/[mwMW@%]/.test(character)) return 0.89;
  if (/[A-Z&]/.test(character)) return 0.71;
  return character < '\u2000' ? 0.57 : 1.05;
}

/** The width of `text` in Helvetica, in font sizes and a little on the wide side. No font is at hand to measure it. */
export function textWidth(text: string): number {
  let width = 0;
  for (const character of printable(text)) width += widthOf(character);
  return width;
}

/** The box of a label in pixels; undefined if it has no lines. */
export function sizeOf(lines: readonly string[], fontSize: number): Size | undefined {
  if (lines.length === 0) return undefined;
  const width = lines.reduce((most, line) => Math.max(most, textWidth(line)), 0);
  return {
    width: 2 * Math.ceil((fontSize * (width + 2 * PADDING)) / 2),
    height: 2 * Math.ceil((fontSize * (lines.length * LINE_HEIGHT + PADDING)) / 2),
  };
}

/** `lines` with the long ones wrapped. If any is, commas show where each ends. */
export function wrapped(lines: readonly string[], most = WRAP): string[] {
  const parts = lines.map((line) => wrappedLine(line, most));
  if (parts.every(({ length }) => length === 1)) return [...lines];
  return parts.flatMap((part, i) =>
    i === parts.length - 1 ? part : part.with(-1, `${part.at(-1)},`),
  );
}

/** Breaks at spaces, into lines of about one length. A very long text gets longer lines. */
function wrappedLine(line: string, usual: number): string[] {
  const whole = textWidth(line);
  const most = Math.max(usual, Math.sqrt(3 * whole));
  if (whole <= most) return [line];
  const even = Math.min(most, whole / Math.ceil(whole / most) + 2);
  const lines: string[] = [];
  for (const word of line.split(' ').flatMap((one) => pieces(one, 1.5 * most))) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && textWidth(joined) <= even) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** A word in pieces, if it is wider than `most`. */
function pieces(word: string, most: number): string[] {
  if (textWidth(word) <= most) return [word];
  const all = [''];
  for (const { segment } of new Intl.Segmenter('en').segment(word)) {
    if (textWidth(all.at(-1) + segment) > most / 1.5) all.push(segment);
    else all[all.length - 1] += segment;
  }
  return all;
}
