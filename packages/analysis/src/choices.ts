import type { Scale } from '@hassekit/concepts';
import type { AbstractResiduatedChain, Logic } from '@hassekit/fuzzy';
import { OptionError, type TableChoices } from '@hassekit/io/internal';
import { Rule, type RuleMeasureName } from '@hassekit/rules';
import { RULE_MEASURE_NAMES } from '@hassekit/rules/internal';
import { InputError } from '@hassekit/set';
import {
  isPoint,
  nearest,
  quote,
  requireAmount,
  requireChoice,
  requireCount,
  requireEntries,
  requireList,
  requireShare,
} from '@hassekit/set/internal';
import { BASES, BASIS_NAMES, type BasisName, basisNameOf, BOUNDS } from './bases.js';
import { PART_NAMES, partChoices, type PartName } from './parts.js';
import { parseStrategyKind } from './strategies.js';

/** The place of one concept in a hand-made layout. */
export interface Placement {
  /** The concept's whole intent. */
  readonly intent: readonly string[];
  /** In pixels; y grows downwards. */
  readonly position: readonly [x: number, y: number];
  /** The way from there to the centre of each label that was placed by hand. */
  readonly labelOffsets?: {
    readonly above?: readonly [x: number, y: number];
    readonly below?: readonly [x: number, y: number];
  };
}

/** All that can be chosen about a table. Each has a default. */
export interface StudyChoices {
  /** The columns to use, in this order. Default: all. */
  readonly columns?: readonly string[];
  /** Scales by column. For any other column its values decide. */
  readonly scales?: Readonly<Record<string, Scale>> | ReadonlyMap<string, Scale>;
  /** Whether to add `< t` for each threshold, and `not m` for each mark. */
  readonly twoSided?: boolean;
  /** Reads the cells as degrees from 0 to 1, under this logic. */
  readonly logic?: Logic | AbstractResiduatedChain;
  /** The decimal places of the product logic. */
  readonly precision?: number;
  /** Degrees that the logic's chain must hold, beside those of the table. */
  readonly grades?: readonly number[];
  /** With a logic: whether extents stay crisp. */
  readonly oneSided?: boolean;
  /** Keeps the concepts and rules with this many objects: a number, or a share such as `'2.5%'`. */
  readonly minSupport?: number | `${number}%`;
  /** Keeps the concepts that are at least this stable. */
  readonly minStability?: number;
  /** Keeps this many of the best-supported concepts, and all that tie with the last. */
  readonly top?: number;
  /** Whether to keep only the concepts below which none is frequent. */
  readonly maximal?: boolean;
  /** Keeps the concepts that have this many objects more than any below them. */
  readonly minDelta?: number;
  /** Keeps the Boolean factors: all, or enough for this share of the crosses. */
  readonly factors?: boolean | number;
  /** Keeps one named part of the lattice. */
  readonly only?: PartName;
  /** Strategies by column, such as `{ kg: 'quantile:10' }`, in the place of scales. A `target` leads them. */
  readonly strategies?: Readonly<Record<string, string>>;
  /** The column to explain, or one attribute such as `species = Gentoo`. */
  readonly target?: string;
  /** Which rules. Default: the basis that takes the bounds below, or else `canonical`. */
  readonly basis?: BasisName;
  /** For the relative basis: rules that are known already. */
  readonly background?: readonly Rule[];
  /** For association rules: the least confidence. Default: 0.8. */
  readonly minConfidence?: number;
  /** For association rules: the most premises. */
  readonly maxPremises?: number;
  /** For all rules: the least number of premises. */
  readonly minPremises?: number;
  /** For all rules: the least lift. */
  readonly minLift?: number;
  /** For all rules: what they may conclude. A column stands for each of its values; a yes-or-no column gains its `not`. */
  readonly conclusions?: readonly string[];
  /** For all rules: whether to leave out those that a shorter one matches in confidence. */
  readonly nonRedundant?: boolean;
  /** The measure by which the best rules come first. With `none` they come as found, and all rules have no default limit. */
  readonly sort?: RuleMeasureName | 'none';
  /** The equivalence rules that rewrite the basis, in turn. */
  readonly simplify?: readonly string[];
  /** What the nodes of a diagram show: a `LabelMode`. The command and the page use this, and the next two. */
  readonly labels?: string;
  /** How they are placed: a `Layout`. */
  readonly layout?: string;
  /** For a nested diagram: the columns or attributes of the outer lattice. */
  readonly nest?: readonly string[];
  /** The places that some of them were given by hand. */
  readonly positions?: readonly Placement[];
}

const SHARE = /^(?=\.?\d)(\d*)(?:\.(\d+))?%$/;

export function isSupport(value: unknown): value is StudyChoices['minSupport'] {
  if (typeof value !== 'string') return Number.isInteger(value) && (value as number) >= 0;
  return SHARE.test(value) && parseFloat(value) <= 100;
}

/** The number of objects that `support` asks for. A share is rounded up exactly, so that 7% of 100 is 7 and not 8. */
export function objectCountOf(support: StudyChoices['minSupport'] = 0, total: number): number {
  if (typeof support === 'number') return support;
  const [, whole, decimals = ''] = SHARE.exec(support) as string[];
  const denominator = 100n * 10n ** BigInt(decimals.length);
  return Number((BigInt(whole + decimals) * BigInt(total) + denominator - 1n) / denominator);
}

/** Stands for an intent, in whichever order its names come. */
export const keyOf = (intent: Iterable<string>): string => JSON.stringify([...intent].sort());

const asIs = <T>(value: T): T => value;
const asList = <T>(items: readonly T[], name: string): readonly T[] =>
  Object.freeze([...requireList(items, name)]);

function asText(value: string, name: string): string {
  if (typeof value === 'string') return value;
  throw new InputError(`${name} must be text, not ${quote(value)}.`);
}

function asTexts(items: readonly string[], name: string): readonly string[] {
  return Object.freeze(asList(items, name).map((item) => asText(item, `Each of ${name}`)));
}

function copyOf({ intent, position: [x, y], labelOffsets }: Placement): Placement {
  const offsets =
    labelOffsets &&
    Object.entries(labelOffsets).map(([side, offset]) => [side, offset && [...offset]]);
  return {
    intent: [...intent],
    position: [x, y],
    ...(offsets && { labelOffsets: Object.fromEntries(offsets) }),
  };
}

function asRules(items: readonly Rule[], name: string): readonly Rule[] {
  const rules = asList(items, name);
  if (rules.every((rule) => rule instanceof Rule)) return rules;
  throw new InputError(`Each of ${name} must be a Rule. For text, use Rule.parse.`);
}

function asPlacements(items: readonly Placement[], name: string): readonly Placement[] {
  const isPlacement = (item: Placement | undefined): boolean =>
    Array.isArray(item?.intent) && isPoint(item.position);
  const placements = asList(items, name);
  if (placements.every(isPlacement)) return Object.freeze(placements.map(copyOf));
  throw new InputError(`Each of the ${name} must be { intent, position: [x, y] }.`);
}

/** Whether a choice stays as it is. A switch that is off is the same as none. */
export function isSameChoice(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => item === b[i]);
  return (a ?? false) === (b ?? false);
}

/** Each check gives the value to keep, which no later change to the caller's own can reach. */
const CHECKS: {
  [K in keyof StudyChoices]-?: (
    value: NonNullable<StudyChoices[K]>,
    name: string,
  ) => StudyChoices[K];
} = {
  columns: asList,
  scales: (scales) => new Map(requireEntries(scales, 'scales')),
  twoSided: Boolean,
  logic: asIs,
  precision: requireCount,
  grades: asList,
  oneSided: Boolean,
  minSupport(value) {
    if (isSupport(value)) return value;
    throw new InputError(
      `minSupport must be a number of objects, or a share such as "2.5%", not ${quote(value)}.`,
    );
  },
  minStability: requireShare,
  top: requireCount,
  maximal: (value) => Boolean(value) || undefined,
  minDelta: requireCount,
  factors: (value, name) =>
    typeof value === 'boolean' ? value || undefined : requireShare(value, name),
  only: (name) => requireChoice(name, PART_NAMES, 'only'),
  strategies(kinds) {
    const entries = requireEntries<string, string>(kinds, 'strategies');
    for (const [, kind] of entries) parseStrategyKind(kind);
    return entries.length > 0 ? Object.fromEntries(entries) : undefined;
  },
  target: asText,
  basis: (name) => requireChoice(name, BASIS_NAMES, 'basis'),
  background: asRules,
  minConfidence: requireShare,
  maxPremises: requireCount,
  minPremises: requireCount,
  minLift: requireAmount,
  conclusions: asTexts,
  nonRedundant: (value) => Boolean(value) || undefined,
  sort: (name) => requireChoice(name, [...RULE_MEASURE_NAMES, 'none' as const], 'sort'),
  simplify: asTexts,
  labels: asText,
  layout: asText,
  nest: asTexts,
  positions: asPlacements,
};

export const CHOICE_NAMES = Object.keys(CHECKS) as (keyof StudyChoices)[];

/** The choices that decide which attributes there are. */
export const DATA_CHOICES = [
  'columns',
  'scales',
  'twoSided',
  'strategies',
  'logic',
  'precision',
  'grades',
  'oneSided',
] as const;

const FLAGS = new Map([
  ['conclusions', 'conclusion'],
  ['strategies', 'strategy'],
  ['scales', 'scale'],
]);

export const flagOf = (choice: string): string =>
  `--${(FLAGS.get(choice) ?? choice).replace(/[A-Z]/g, (c) => `-${c.toLowerCase()}`)}`;

/** `choices` with `changes`, checked. An undefined change restores the default. */
export function changed(choices: StudyChoices, changes: StudyChoices): StudyChoices {
  const result: Record<string, unknown> = { ...choices };
  // What went with the old basis or logic goes with it.
  if (changes.basis !== undefined)
    for (const bound of BOUNDS)
      if (!BASES[changes.basis]?.takes?.includes(bound)) delete result[bound];
  if (partChoices(changes).length > 0 || changes.minStability)
    for (const name of [...partChoices(choices), 'minStability']) delete result[name];
  if ('logic' in changes && changes.logic !== choices.logic) {
    for (const name of ['precision', 'grades', 'oneSided']) delete result[name];
  }
  for (const [name, value] of Object.entries(changes)) {
    if (!Object.hasOwn(CHECKS, name)) {
      const near = nearest(name, CHOICE_NAMES);
      throw new InputError(
        `A study has no choice ${quote(name)}.${near ? ` Did you mean ${quote(near)}?` : ''}`,
      );
    }
    if (value === undefined) delete result[name];
    else result[name] = CHECKS[name as keyof StudyChoices](value as never, name);
  }
  return Object.freeze(requireConsistent(result));
}

function requireConsistent(choices: StudyChoices): StudyChoices {
  const { logic, precision, oneSided, scales } = choices;
  if (precision !== undefined && logic !== 'product')
    throw new OptionError('--precision goes with --logic product.');
  if (oneSided && !logic) throw new OptionError('--one-sided goes with --logic.');
  if (logic && scales) throw new OptionError('--scale does not go with --logic.');
  const made = (names: readonly (keyof StudyChoices)[]): string[] =>
    // A switch that is off, or a cut at 0, is none.
    names.filter((name) => choices[name]);
  for (const [one, others] of [
    [
      partChoices(choices)[0],
      [...partChoices(choices).slice(1), ...made(['minStability', 'logic', 'strategies'])],
    ],
    [made(['factors'])[0], made(['minSupport'])],
    [made(['strategies'])[0], made(['logic', 'twoSided', 'columns'])],
  ] as const)
    if (one && others.length > 0)
      throw new OptionError(`${flagOf(one)} does not go with ${flagOf(others[0])}.`);
  if (
    choices.strategies &&
    [...(tableChoicesOf(choices).scales?.keys() ?? [])].some((name) => name !== choices.target)
  )
    throw new OptionError('With --strategy, only the target takes a --scale.');
  if (logic && choices.sort) throw new OptionError('--sort does not go with --logic.');
  if ((choices.minPremises ?? 0) > (choices.maxPremises ?? Infinity))
    throw new OptionError('--min-premises is more than --max-premises.');
  const { takes = [] } = BASES[basisNameOf(choices)];
  const idle = BOUNDS.find((bound) => choices[bound] !== undefined && !takes.includes(bound));
  if (!idle) return choices;
  const bases = BASIS_NAMES.filter((name) => BASES[name].takes?.includes(idle));
  throw new OptionError(`${flagOf(idle)} goes with --basis ${bases.join(' or ')}.`);
}

export function tableChoicesOf({ columns, scales, twoSided }: StudyChoices): TableChoices {
  return { columns, scales: scales as TableChoices['scales'], twoSided };
}
