/** The logics that are built in. */
export const LOGICS: readonly Logic[] = ['godel', 'lukasiewicz', 'product'];

/**
 * How degrees combine.
 *
 * - `godel`: x ⊗ y = min(x, y), on the grades of the table.
 * - `lukasiewicz`: x ⊗ y = max(0, x + y − 1), on the least evenly spaced chain that holds them.
 * - `product`: x ⊗ y = xy, rounded up to the table's grades and those of the `precision`.
 */
export type Logic = 'godel' | 'lukasiewicz' | 'product';

/**
 * A finite chain of degrees with a conjunction: a logic of your own. A subclass needs {@link grades}
 * and {@link times}. A context checks the laws when it takes the chain, and throws `LawError`.
 */
export abstract class AbstractResiduatedChain {
  /** The degrees, ascending from 0 to 1. At most 256. */
  abstract get grades(): readonly number[];

  /** x ⊗ y, one of the grades. It must be commutative, associative and monotone, with 1 as its unit. */
  abstract times(x: number, y: number): number;

  /** x → y: the greatest grade z with x ⊗ z ≤ y. O(grades). */
  implies(x: number, y: number): number {
    return this.grades.findLast((z) => this.times(x, z) <= y) ?? 0;
  }
}
