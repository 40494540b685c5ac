import { parseScale as parseOne } from '@hassekit/analysis/internal';
import type { Scale } from '@hassekit/concepts';
import { asFlag } from './flags.js';

/** Parses one `--scale COLUMN=KIND[:STEP,STEP,…]`, and adds it to those before. */
export function parseScale(
  text: string,
  before: ReadonlyMap<string, Scale> = new Map(),
): Map<string, Scale> {
  return new Map(before).set(...asFlag(() => parseOne(text)));
}
