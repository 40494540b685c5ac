import { Description, type Predicate, Strategy } from '@hassekit/concepts';
import { type Field, type Kind, Reader } from './field.js';

const POSITIVE: Kind<number> = [
  'whole numbers from 1 up',
  (value): value is number => Number.isSafeInteger(value) && (value as number) > 0,
];

function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The greatest common divisor and the least common multiple, which soon outgrows a number. */
function bounds(values: number[]): [gcd: bigint, lcm: bigint] {
  const all = values.map(BigInt);
  return [all.reduce(gcd), all.reduce((a, b) => (a / gcd(a, b)) * b)];
}

function primeFactors(value: number): number[] {
  const primes = [];
  let rest = value;
  for (let p = 2; p * p <= rest; p++) {
    if (rest % p === 0) primes.push(p);
    while (rest % p === 0) rest /= p;
  }
  return rest > 1 ? [...primes, rest] : primes;
}

function between<I>(reader: Reader<I, number>, divisor: bigint, multiple: bigint): Predicate<I>[] {
  return [
    reader.predicate(`is a multiple of ${divisor}`, (value) => BigInt(value) % divisor === 0n),
    reader.predicate(`divides ${multiple}`, (value) => multiple % BigInt(value) === 0n),
  ];
}

/** Describes whole numbers as multiples of their gcd and divisors of their lcm. O(n) gcds. */
export class DivisibilityDescription<I> extends Description<I> {
  readonly #reader: Reader<I, number>;

  constructor(field?: Field<I, number>) {
    super();
    this.#reader = new Reader(field, POSITIVE);
  }

  /** The two predicates, unless a value is missing. */
  describe(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.describe(individuals, (values) => between(this.#reader, ...bounds(values)));
  }
}

/** Goes one prime further: up from the gcd, or down from the lcm. Factors by trial division. */
export class DivisibilityStrategy<I> extends Strategy<I> {
  readonly #reader: Reader<I, number>;

  constructor(field?: Field<I, number>) {
    super();
    this.#reader = new Reader(field, POSITIVE);
  }

  /** Two selectors for each prime in which the values differ. */
  selectors(individuals: readonly I[]): Predicate<I>[] {
    return this.#reader.select(individuals, (values) => {
      const [divisor, multiple] = bounds(values);
      const primes = new Set(values.flatMap((value) => primeFactors(value / Number(divisor))));
      return [1, ...primes]
        .map(BigInt)
        .flatMap((p) => between(this.#reader, divisor * p, multiple / p));
    });
  }
}
