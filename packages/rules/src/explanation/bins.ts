// The rows to learn from, as lists of bins. A feature has a bin for each category, or for each stretch
// between two thresholds. So one pass over some rows counts for all conditions at once.
//
//   bins:  | feature 0: first … | missing | feature 1: first … | missing | …
//
// A row does not list its feature's commonest bin, whose count follows from the others. So baskets stay sparse.
import { firstThat, roundCuts } from '@hassekit/concepts/internal';
import { IndexLists, range, type Sorted, startsOf } from '@hassekit/set/internal';
import type { Feature } from './features.js';

/** The most stretches of a quantity, and how many count as choices: nearer thresholds say the same. */
const MOST_STRETCHES = 128;
const MOST_CHOICES = 32;

export type Operator = '=' | '!=' | '>=' | '<';

/** A condition by numbers: on a feature's bin, or on the threshold at which that bin starts. */
export interface Test {
  readonly feature: number;
  readonly op: Operator;
  readonly bin: number;
}

export interface Binning {
  readonly feature: Feature;
  /** The value of each bin, or the threshold at which it starts. One more bin holds the missing. */
  readonly steps: readonly unknown[];
  /** The bin of each of the feature's values. */
  readonly binOf: Int32Array;
  readonly commonest: number;
  /** The bits that it takes to name a condition on it, given the feature. */
  readonly cost: number;
}

export function passes(bin: number, missing: number, { op, bin: own }: Test): boolean {
  if (bin === missing) return false;
  return op === '='
    ? bin === own
    : op === '!='
      ? bin !== own
      : op === '>='
        ? bin >= own
        : bin < own;
}

function binningOf(feature: Feature, rows: Sorted): Binning {
  const { values, codes, kind } = feature;
  const counts = new Int32Array(values.length);
  for (let i = 0; i < rows.length; i++) counts[codes[rows[i]]]++;
  const seen = range(values.length).filter(
    (code) => counts[code] > 0 && values[code] !== undefined,
  );
  const present = Array.from(seen, (code) => values[code]);
  const steps =
    kind === 'quantity'
      ? [
          -Infinity,
          ...roundCuts(
            present,
            MOST_STRETCHES,
            seen.map((code) => counts[code]),
          ),
        ]
      : [...new Set(present)];
  const places = new Map(steps.map((step, bin) => [step, bin]));
  const binOf = Int32Array.from(values, (value) => {
    if (value === undefined) return steps.length;
    if (kind !== 'quantity') return places.get(value) ?? steps.length;
    return firstThat(steps.length, (bin) => Number(steps[bin]) > Number(value)) - 1;
  });
  const sizes = new Int32Array(steps.length + 1);
  counts.forEach((count, code) => (sizes[binOf[code]] += count));
  const conditions =
    kind === 'quantity'
      ? 2 * Math.min(steps.length - 1, MOST_CHOICES)
      : steps.length > 2
        ? 2 * steps.length
        : 2;
  const commonest = sizes.reduce((most, size, bin) => (size > sizes[most] ? bin : most), 0);
  return { feature, steps, binOf, commonest, cost: Math.log2(conditions) };
}

export class BinnedRows {
  readonly binnings: readonly Binning[];
  /** The first bin of each feature, and the number of all bins. */
  readonly firsts: Int32Array;
  /** The bins of each row of the table. Only those to learn from have any. */
  readonly lists: IndexLists;

  constructor(features: readonly Feature[], rows: Sorted, rowCount: number) {
    this.binnings = features
      .map((feature) => binningOf(feature, rows))
      .filter(({ steps }) => steps.length > 1);
    this.firsts = startsOf(Int32Array.from(this.binnings, ({ steps }) => steps.length + 1));
    const lengths = new Int32Array(rowCount);
    for (const binning of this.binnings) countListed(binning, rows, lengths);
    const starts = startsOf(lengths);
    const [next, items] = [starts.slice(), new Int32Array(starts[rowCount])];
    this.binnings.forEach((binning, f) => list(binning, rows, this.firsts[f], next, items));
    this.lists = new IndexLists(starts, items);
  }

  /** Those of `rows` that pass `test`. */
  select(rows: Sorted, test: Test): Sorted {
    const {
      feature: { codes },
      binOf,
      steps,
    } = this.binnings[test.feature];
    const isPassed = Uint8Array.from(binOf, (bin) => Number(passes(bin, steps.length, test)));
    const kept = new Int32Array(rows.length);
    let count = 0;
    for (let i = 0; i < rows.length; i++) {
      kept[count] = rows[i];
      count += isPassed[codes[rows[i]]];
    }
    return kept.subarray(0, count);
  }

  /** How many of `rows` fall in each bin. */
  tally(rows: Sorted): Int32Array {
    const { firsts, binnings } = this;
    const counts = this.lists.frequenciesIn(rows, firsts[binnings.length]);
    binnings.forEach(({ commonest }, f) => {
      let listed = 0;
      for (let bin = firsts[f]; bin < firsts[f + 1]; bin++) listed += counts[bin];
      counts[firsts[f] + commonest] = rows.length - listed;
    });
    return counts;
  }
}

function countListed(
  { feature: { codes }, binOf, commonest }: Binning,
  rows: Sorted,
  lengths: Int32Array,
): void {
  for (let i = 0; i < rows.length; i++) if (binOf[codes[rows[i]]] !== commonest) lengths[rows[i]]++;
}

function list(
  { feature: { codes }, binOf, commonest }: Binning,
  rows: Sorted,
  first: number,
  next: Int32Array,
  items: Int32Array,
): void {
  for (let i = 0; i < rows.length; i++) {
    const bin = binOf[codes[rows[i]]];
    if (bin !== commonest) items[next[rows[i]]++] = first + bin;
  }
}
