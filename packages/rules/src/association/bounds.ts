// The bounds that both kinds of association rules take.
import { requireCount, requireShare } from '@hassekit/set/internal';
import type { GeneratedBasisOptions } from '../generated-basis.js';

export const DEFAULT_CONFIDENCE = 0.8;

/** Which association rules to find. All bounds are inclusive. */
export interface AssociationOptions extends GeneratedBasisOptions {
  /** The least confidence, from 0 to 1. Default: 0.8. */
  readonly minConfidence?: number;
  /** The most premises of a rule. Default: no bound. */
  readonly maxPremises?: number;
}

export interface BasisBounds {
  readonly minSupport: number;
  readonly minConfidence: number;
  readonly maxPremises: number;
}

/** A rule needs an object to have a confidence. */
export function withSomeSupport(options: AssociationOptions): AssociationOptions {
  return { ...options, minSupport: options.minSupport === 0 ? 1 : (options.minSupport ?? 1) };
}

export function boundsOf(
  { minConfidence = DEFAULT_CONFIDENCE, maxPremises = Infinity }: AssociationOptions,
  minSupport: number,
): BasisBounds {
  return {
    minSupport,
    minConfidence: requireShare(minConfidence, 'minConfidence'),
    maxPremises: maxPremises === Infinity ? maxPremises : requireCount(maxPremises, 'maxPremises'),
  };
}

/** Whether a rule with exceptions is within the bounds, where `a` objects have its premises and `k` both sides. */
export function isWanted(
  { minSupport, minConfidence }: BasisBounds,
  a: number,
  k: number,
): boolean {
  return k >= minSupport && k < a && k / a >= minConfidence;
}
