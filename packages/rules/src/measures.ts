// The measures of a rule, all of which follow from four counts.

/** Of `n` objects, `a` have the premises, `b` the conclusions, and `k` both. */
export interface RuleCounts {
  readonly n: number;
  readonly a: number;
  readonly b: number;
  readonly k: number;
}

/** The name of a measure of a rule. Each is a property of a `Rule`. */
export type RuleMeasureName =
  | 'support'
  | 'confidence'
  | 'lift'
  | 'count'
  | 'coverage'
  | 'leverage'
  | 'conviction'
  | 'chiSquared'
  | 'pValue';

/** Where a definition would divide by zero, each gives what independent sides give; but an exact rule has infinite conviction. */
export const RULE_MEASURES: Readonly<Record<RuleMeasureName, (counts: RuleCounts) => number>> = {
  support: ({ n, k }) => k && k / n,
  confidence: ({ a, k }) => (a === 0 ? 1 : k / a),
  lift: ({ n, a, b, k }) => (a * b === 0 ? 1 : (k * n) / (a * b)),
  count: ({ k }) => k,
  coverage: ({ n, a }) => a && a / n,
  leverage: ({ n, a, b, k }) => n && (k * n - a * b) / (n * n),
  conviction: ({ n, a, b, k }) => (k === a ? Infinity : (a * (n - b)) / (n * (a - k))),
  chiSquared: ({ n, a, b, k }) =>
    k * n === a * b ? 0 : (n * (k * n - a * b) ** 2) / (a * b * (n - a) * (n - b)),
  pValue: fisher,
};

export const RULE_MEASURE_NAMES = Object.keys(RULE_MEASURES) as RuleMeasureName[];

/** `value` on a scale on which less is better. */
export const rankValue = (name: RuleMeasureName, value: number): number =>
  name === 'pValue' ? value : -value;

const logFactorials = [0];

/** Summed up to 255, and beyond that by Stirling's series. */
function logFactorial(n: number): number {
  if (n > 255)
    return (
      (n + 0.5) * Math.log(n) -
      n +
      0.5 * Math.log(2 * Math.PI) +
      1 / (12 * n) -
      1 / (360 * n * n * n)
    );
  for (let i = logFactorials.length; i <= n; i++)
    logFactorials.push(logFactorials[i - 1] + Math.log(i));
  return logFactorials[n];
}

const logChoose = (n: number, k: number): number =>
  logFactorial(n) - logFactorial(k) - logFactorial(n - k);

/** The chance of exactly `k`, if the sides are independent. */
const chanceOf = ({ n, a, b, k }: RuleCounts): number =>
  Math.exp(logChoose(b, k) + logChoose(n - b, a - k) - logChoose(n, a));

/** Fisher's exact test, one-sided. Below the mean it sums the other tail, so the terms always fall. */
function fisher({ n, a, b, k }: RuleCounts): number {
  if (k <= Math.max(0, a + b - n)) return 1;
  if (k * n < a * b) return 1 - fisher({ n, a, b: n - b, k: a - k + 1 });
  const first = chanceOf({ n, a, b, k });
  let sum = 0;
  for (let i = k, term = first; term > sum * 1e-16; i++) {
    sum += term;
    term *= ((a - i) * (b - i)) / ((i + 1) * (n - a - b + i + 1));
  }
  return Math.min(1, sum);
}

/** Whether the p-value is at most `level`, which must be small. The first and largest term settles most cases. */
export function isSignificant(counts: RuleCounts, level: number): boolean {
  const { n, a, b, k } = counts;
  if (k * n <= a * b) return false;
  // Hoeffding's bound on the whole tail settles most rules of a large table.
  if (Math.exp((-2 * (k - (a * b) / n) ** 2) / Math.min(a, b)) <= level) return true;
  const first = chanceOf(counts);
  return first <= level && (first * (a - k + 1) <= level || fisher(counts) <= level);
}
