/** What is known of the linear extensions of one part of a poset. Its nodes are numbered from 0, and so are ranks, from the bottom. */
export interface Block {
  readonly size: number;
  /** Their number; undefined where it is only estimated. */
  readonly count: bigint | undefined;
  /** The natural logarithm of their number, and the variance of that as an estimate. */
  readonly logCount: number;
  readonly logVariance: number;
  /** A node's average rank, with its standard error. */
  average(node: number): [rank: number, error: number];
  /** The share of extensions in which it has each rank. */
  distribution(node: number): Float64Array;
  /** The share in which `a` comes before `b`, which is another node. */
  before(a: number, b: number): number;
  /** One extension at random, from the bottom up. */
  sample(random: () => number): number[];
}

/** The natural logarithm of a positive number of any size. */
export function logOf(count: bigint): number {
  const shift = Math.max(0, 4 * count.toString(16).length - 64);
  return Math.log(Number(count >> BigInt(shift))) + shift * Math.LN2;
}

const logFactorials = [0];

export function logFactorial(n: number): number {
  for (let i = logFactorials.length; i <= n; i++)
    logFactorials.push(logFactorials[i - 1] + Math.log(i));
  return logFactorials[n];
}

/** The mean of independent `values`, and the variance of that mean. */
export function meanOf(values: readonly number[]): [mean: number, variance: number] {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return [
    mean,
    values.reduce((sum, value) => sum + (value - mean) ** 2, 0) /
      (values.length - 1) /
      values.length,
  ];
}
