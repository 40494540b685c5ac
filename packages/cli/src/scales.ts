import { Scale } from '@hassekit/concepts';
import { numberNotations, TIME_OF_DAY, YEAR_FIRST } from '@hassekit/io/internal';
import { InvalidArgumentError } from 'commander';
import { asFlag } from './flags.js';

const KINDS: Record<string, (steps: unknown[] | undefined) => Scale> = {
  nominal: (steps) => Scale.nominal(steps),
  ordinal: (steps) => Scale.ordinal(steps),
  interordinal: (steps) => Scale.interordinal(steps),
  biordinal: (steps) =>
    Scale.biordinal(steps?.slice(0, steps.length >> 1), steps?.slice(steps.length >> 1)),
  binned: (steps) => Scale.binned(steps as number[] | undefined),
  list: () => Scale.list,
  boolean: () => Scale.boolean,
  ignore: () => Scale.ignored,
};

/** Parses one `--scale COLUMN=KIND[:STEP,STEP,…]`, and adds it to those before. */
export function parseScale(
  text: string,
  before: ReadonlyMap<string, Scale> = new Map(),
): Map<string, Scale> {
  const [, column, kind, list] =
    new RegExp(`^(.*)=(${Object.keys(KINDS).join('|')})d?(?::(.+))?$`, 'is').exec(text) ?? [];
  if (!kind)
    throw new InvalidArgumentError(
      `Write COLUMN=KIND or COLUMN=KIND:STEP,STEP. The kinds are ${Object.keys(KINDS).join(', ')}.`,
    );
  const words = list?.split(',').map((word) => word.trim());
  const values = words?.map(
    (word) => numberNotations(',')[0](word) ?? YEAR_FIRST(word) ?? TIME_OF_DAY(word),
  );
  return new Map(before).set(
    column.trim(),
    asFlag(() => KINDS[kind.toLowerCase()](values?.includes(undefined) ? words : values)),
  );
}
