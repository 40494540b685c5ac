// The measures of a closed set of `size` elements in a universe of `n`, from its exact count of parts.
// Both 2^n and 1 − σ leave the range of a double long before n is 100,000, so neither is ever formed.

export type Formula<V> = (parts: bigint, size: number, n: number) => V;

const EXACT_BITS = 1000;
const KEPT_BITS = 64;

/** A number and a power of two whose product is `value` / 2^`exponent`. */
function scaled(value: bigint, exponent: number): [mantissa: number, power: number] {
  const dropped =
    exponent <= EXACT_BITS ? 0 : Math.max(0, 4 * value.toString(16).length - KEPT_BITS);
  return [Number(value >> BigInt(dropped)), dropped - exponent];
}

function ratio(value: bigint, exponent: number): number {
  const [mantissa, power] = scaled(value, exponent);
  // In two steps, since the power alone may round to 0 where the product does not.
  return mantissa * 2 ** Math.ceil(power / 2) * 2 ** Math.floor(power / 2);
}

/** −log₂(value / 2^exponent), to full precision also where the ratio is near 1. */
function surprise(value: bigint, exponent: number): number {
  if (ratio(value, exponent) > 0.5) {
    return Math.abs(Math.log1p(-ratio((1n << BigInt(exponent)) - value, exponent)) / Math.LN2);
  }
  const [mantissa, power] = scaled(value, exponent);
  return -(Math.log2(mantissa) + power);
}

export const probability: Formula<number> = (parts, _, n) => ratio(parts, n);

export const information: Formula<number> = (parts, _, n) => surprise(parts, n);

export function stability(parts: bigint, size: number): number {
  return ratio(parts, size);
}

export function logarithmicStability(parts: bigint, size: number): number {
  return size === 0 ? 1 : surprise((1n << BigInt(size)) - parts + 1n, size) / size;
}
