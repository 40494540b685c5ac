import type { Scale } from '@hassekit/concepts';
import { MEASURE_NAMES, type MeasureName } from '@hassekit/concepts/internal';
import type { Logic } from '@hassekit/fuzzy';
import type { InputFormat } from '@hassekit/io';
import type { LabelMode, Layout } from '@hassekit/render';
import { EquivalenceRegistry, Rule } from '@hassekit/rules';
import { HassekitError } from '@hassekit/set';
import { InvalidArgumentError } from 'commander';

/** The least number of objects, given how many there are. */
export type Threshold = (objectCount: number) => number;

/** The flags of all commands, as parsed. */
export interface Flags {
  readonly from?: InputFormat;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly header?: boolean;
  readonly names?: string | number;
  readonly groupBy?: readonly string[];
  readonly items?: string;
  readonly sheet?: string;
  readonly scale?: ReadonlyMap<string, Scale>;
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly maxBytes?: number;
  readonly maxCells?: number;
  readonly maxLineLength?: number;
  readonly maxNesting?: number;
  readonly basis?: 'canonical' | 'direct' | 'hasse' | 'association';
  readonly simplify?: string[];
  readonly minConfidence?: number;
  readonly maxPremises?: number;
  readonly check?: Rule;
  readonly logic?: Logic;
  readonly precision?: number;
  readonly oneSided?: boolean;
  readonly background?: string;
  readonly to?: string;
  readonly output?: string;
  readonly minSupport?: Threshold;
  readonly limit?: number;
  readonly count?: boolean;
  readonly cluster?: string;
  readonly threads?: number;
  readonly measures?: MeasureName[];
  readonly layout?: Layout | 'graphviz';
  readonly caption?: string;
  readonly labels?: LabelMode;
}

/** Parses `5` or `2.5%`. A share is rounded up exactly, so that 7% of 100 is 7 and not 8. */
export function parseThreshold(text: string): Threshold {
  if (/^\d{1,15}$/.test(text)) return () => Number(text);
  const [, whole, decimals = ''] = /^(?=\.?\d)(\d*)(?:\.(\d+))?%$/.exec(text) ?? [];
  if (whole === undefined || Number(`${whole}.${decimals}0`) > 100) {
    throw new InvalidArgumentError('Give a number of objects, as in 5, or a share, as in 2.5%.');
  }
  const denominator = 100n * 10n ** BigInt(decimals.length);
  return (objectCount) =>
    Number((BigInt(whole + decimals) * BigInt(objectCount) + denominator - 1n) / denominator);
}

/** A parser of whole numbers from `least` up. */
export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}

/** Gathers the values of a flag that may be given several times. */
export function repeated(text: string, before: readonly string[] = []): string[] {
  return [...before, text];
}

export function parseDelimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (text.length === 1 && text !== '"') return text;
  throw new InvalidArgumentError('Give one character, or the word tab.');
}

export function parseEncoding(text: string): string {
  try {
    return new TextDecoder(text).encoding;
  } catch {
    throw new InvalidArgumentError('Try utf-8, utf-16le, windows-1252 or shift_jis.');
  }
}

/** Parses a list of measures, or `all`. `logarithmic-stability` is as good as `logarithmicStability`. */
export function parseMeasures(text: string): MeasureName[] {
  if (text === 'all') return [...MEASURE_NAMES];
  return text.split(',').map((word) => {
    const name = MEASURE_NAMES.find(
      (known) => known.toLowerCase() === word.replace(/[\s_-]/g, '').toLowerCase(),
    );
    if (name) return name;
    throw new InvalidArgumentError(`Choose from ${MEASURE_NAMES.join(', ')}; or say all.`);
  });
}

/** Runs a parser from the library, and makes its refusal one of the flag. */
export function asFlag<T>(parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    throw error instanceof HassekitError ? new InvalidArgumentError(error.message) : error;
  }
}

export function parseShare(text: string): number {
  const isPercent = text.endsWith('%');
  const share = /^(\d+\.?\d*|\.\d+)%?$/.test(text)
    ? Number(isPercent ? `${text.slice(0, -1)}e-2` : text)
    : NaN;
  if (share <= 1) return share;
  throw new InvalidArgumentError('Give a share, as in 0.8 or 80%.');
}

export function parseSteps(text: string): string[] {
  return asFlag(() => text.split(',').map((name) => EquivalenceRegistry.standard.get(name).name));
}

export function parseRule(text: string): Rule {
  return asFlag(() => Rule.parse(text));
}
