import { SCALE_KINDS, scaleFrom } from '@hassekit/analysis/internal';
import type { Scale } from '@hassekit/concepts';
import { numberNotations, TIME_OF_DAY, YEAR_FIRST } from '@hassekit/io/internal';
import { InvalidArgumentError } from 'commander';
import { asFlag } from './flags.js';

const KINDS = SCALE_KINDS.map((kind) => kind.replace('ignored', 'ignore'));

/** Parses one `--scale COLUMN=KIND[:STEP,STEP,…]`, and adds it to those before. */
export function parseScale(
  text: string,
  before: ReadonlyMap<string, Scale> = new Map(),
): Map<string, Scale> {
  const [, column, kind, list] =
    new RegExp(`^(.*)=(${KINDS.join('|')})d?(?::(.+))?$`, 'is').exec(text) ?? [];
  if (!kind)
    throw new InvalidArgumentError(
      `Write COLUMN=KIND or COLUMN=KIND:STEP,STEP. The kinds are ${KINDS.join(', ')}.`,
    );
  const words = list?.split(',').map((word) => word.trim());
  const values = words?.map(
    (word) => numberNotations(',')[0](word) ?? YEAR_FIRST(word) ?? TIME_OF_DAY(word),
  );
  const recipe = {
    kind: kind.toLowerCase().replace('ignore', 'ignored'),
    steps: values?.includes(undefined) ? words : values,
  };
  return new Map(before).set(
    column.trim(),
    asFlag(() => scaleFrom(recipe) as Scale),
  );
}
