import { FormalContext, ManyValuedContext } from '@hassekit/concepts';
import {
  type AbstractFiniteSet,
  InputError,
  MissingElementError,
  type SearchOptions,
} from '@hassekit/set';
import {
  INSPECT,
  type InspectArguments,
  inspectFields,
  isIterable,
  Meter,
  mix,
  quote,
  range,
  type Sorted,
  sortedDifference,
  SubSet,
} from '@hassekit/set/internal';
import { BinnedRows } from './bins.js';
import { type Condition, conditionsOf } from './condition.js';
import { Covering, type RuleList } from './covering.js';
import { crossFeatures, FEATURES, type FeatureTable, recordFeatures } from './features.js';
import { matching } from './regions.js';
import { type Target, targetOf } from './target.js';

/** One rule of an {@link Explanation}. Its counts are of all rows with a value, wherever it stands in the list. */
export interface ExplanationRule<G = string> {
  /** The value of the target that it gives. */
  readonly value: string;
  /** What a row must meet. */
  readonly conditions: readonly Condition[];
  /** The number of rows that do. */
  readonly matched: number;
  /** The number of those that have the value. */
  readonly right: number;
  /** The others. */
  readonly exceptions: AbstractFiniteSet<G>;
}

interface Fit {
  readonly rules: readonly { readonly value: number; readonly conditions: readonly Condition[] }[];
  readonly otherwise: number;
  /** The most bits that one rule saves. */
  readonly worth: number;
}

export const TARGET: unique symbol = Symbol('target');

/** Each row is held out once, in one of so many folds. Of a large table, one fold is enough. */
const FOLDS = 5;
const ENOUGH_HELD_OUT = 1500;
const SURE_BITS = 8;

/**
 * A short list of rules for the values of one column. A row takes the value of the first rule that it
 * matches, or else {@link otherwise}. It chooses its own thresholds. Where rules would do no better on
 * held-out rows than guessing the commonest value, it has none.
 */
export class Explanation<G = string> {
  /** The name of the column that is explained. */
  readonly target: string;
  /** The rules, the most precise first. */
  readonly rules: readonly ExplanationRule<G>[];
  /** Where there are no rules: conditions under which a rarer value is at least much likelier than usual. */
  readonly leanings: readonly ExplanationRule<G>[];
  /** The value of a row that matches no rule. */
  readonly otherwise: string;
  /** The share of rows that this method gets right when it has not seen them. */
  readonly heldOutAccuracy: number;
  /** The share of the same rows that have the commonest value. */
  readonly baseline: number;
  /** @internal */
  readonly [TARGET]: Target & {
    readonly rows: Sorted;
    readonly objects: FeatureTable<G>['objects'];
  };

  /**
   * Records with no value for `target` are left out; in a cross table, a row that lacks it counts as no. Numbers
   * are cut into three ranges. Each rule takes a bounded number of passes over the table. `limit` counts rules.
   *
   * @throws `InputError` if the target has one value, or another in each row.
   */
  constructor(
    table: ManyValuedContext<G> | FormalContext<G, string>,
    target: string,
    options: SearchOptions = {},
  ) {
    const features =
      (options as { [FEATURES]?: FeatureTable<G> })[FEATURES] ?? featuresOf(table, target);
    const known = targetOf(features.target);
    const { values, labels } = known;
    const rows = range(labels.length).filter((row) => labels[row] >= 0);
    const meter = new Meter(options, 'rules');
    const fit = (some: Sorted, learn = (covering: Covering): RuleList => covering.list()): Fit => {
      const bins = new BinnedRows(features.featuresFor(some), some, labels.length);
      const { rules, otherwise } = learn(new Covering(bins, some, labels, values.length, meter));
      return {
        rules: rules.map(({ value, tests }) => ({
          value,
          conditions: conditionsOf(tests, bins, some),
        })),
        otherwise,
        worth: Math.max(0, ...rules.map(({ worth }) => worth)),
      };
    };

    const whole = fit(rows);
    const { right, guessed, tried } = heldOut(
      rows,
      labels,
      whole.rules.length > 0 ? fit : () => whole,
    );
    // A narrow lead may be luck, unless some rule is itself far beyond chance.
    const luck = whole.worth >= SURE_BITS ? 0 : 2 * Math.sqrt(guessed * (1 - guessed / tried));
    const isBetter = right > guessed + luck;
    const { rules, otherwise } = isBetter ? whole : { rules: [], otherwise: 0 };
    this.target = target;
    this.otherwise = values[otherwise];
    this.heldOutAccuracy = (isBetter ? right : guessed) / tried;
    this.baseline = guessed / tried;
    this[TARGET] = { ...known, rows, objects: features.objects };
    const counted = ({ value, conditions }: Fit['rules'][number]): ExplanationRule<G> => {
      meter.count();
      const matched = matching(conditions, rows);
      const wrong = matched.filter((row) => labels[row] !== value);
      const exceptions = new SubSet(features.objects, wrong);
      return {
        value: values[value],
        conditions,
        matched: matched.length,
        right: matched.length - wrong.length,
        exceptions,
      };
    };
    this.rules = rules.map(counted);
    this.leanings =
      rules.length > 0
        ? []
        : fit(rows, (covering) => ({ rules: covering.leanings(), otherwise })).rules.map(counted);
    meter.finish();
  }

  /**
   * The value for a new record, or for a basket that is given as its items. O(conditions).
   *
   * @throws `InputError` for a cell that cannot be of its column's kind.
   */
  predict(record: Readonly<Record<string, unknown>> | Iterable<string>): string {
    if (typeof record !== 'object' || record === null)
      throw new InputError(`Expected a record, not ${quote(record)}.`);
    const fields = isIterable(record)
      ? Object.fromEntries(
          record instanceof Map ? record : Array.from(record, (item) => [item, true]),
        )
      : record;
    return (
      this.rules.find(({ conditions }) => conditions.every((one) => one.test(fields)))?.value ??
      this.otherwise
    );
  }

  /** The rules, one a line. */
  toString(): string {
    const lines = this.rules.map(({ conditions, value }) => `${conditions.join(', ')} -> ${value}`);
    return [...lines, `otherwise ${this.otherwise}`].join('\n');
  }

  /** The fields of `hassekit.explanation`. */
  toJSON(): Record<string, unknown> {
    const { target, otherwise, heldOutAccuracy, baseline } = this;
    const [rules, leanings] = [this.rules, this.leanings].map((some) =>
      some.map((rule) => ({
        ...rule,
        conditions: rule.conditions.map(({ column, op, value }) => ({ column, op, value })),
        exceptions: [...rule.exceptions],
      })),
    );
    return { target, otherwise, heldOutAccuracy, baseline, rules, leanings };
  }

  /** @internal */
  [INSPECT](...how: InspectArguments): string {
    const { target, heldOutAccuracy } = this;
    return inspectFields(
      this,
      { target, rules: String(this).split('\n'), heldOutAccuracy },
      ...how,
    );
  }
}

function featuresOf<G>(
  table: ManyValuedContext<G> | FormalContext<G, string>,
  target: string,
): FeatureTable<G> {
  if (table instanceof ManyValuedContext) return recordFeatures(table, target);
  if (!(table instanceof FormalContext))
    throw new InputError(
      `An explanation needs a ManyValuedContext or a FormalContext, not ${quote(table)}.`,
    );
  if (!table.attributes.has(target)) throw new MissingElementError(target, 'the attributes');
  // The other attributes of the target's own column would give it away.
  const { scales, attributes } = table;
  return crossFeatures(
    table,
    target,
    scales ? attributes.difference(scales.attributesOf(scales.columnOf(target))) : attributes,
  );
}

/** Tries `fit` on rows that it has not seen. The rows of each value are dealt out in turn, so each fold has its share. */
function heldOut(
  rows: Sorted,
  labels: Int32Array,
  fit: (rows: Sorted) => Fit,
): { right: number; guessed: number; tried: number } {
  const dealt = rows.toSorted((a, b) => labels[a] - labels[b] || mix(a) - mix(b));
  const result = { right: 0, guessed: 0, tried: 0 };
  for (let fold = 0; fold < FOLDS && result.tried < ENOUGH_HELD_OUT; fold++) {
    let open: Sorted = dealt.filter((_, place) => place % FOLDS === fold).sort();
    const { rules, otherwise } = fit(sortedDifference(rows, open));
    const countOf = (some: Sorted, value: number): number =>
      some.filter((row) => labels[row] === value).length;
    result.tried += open.length;
    result.guessed += countOf(open, 0);
    for (const { value, conditions } of rules) {
      const taken = matching(conditions, open);
      result.right += countOf(taken, value);
      open = sortedDifference(open, taken);
    }
    result.right += countOf(open, otherwise);
  }
  return result;
}
