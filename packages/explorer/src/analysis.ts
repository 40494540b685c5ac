// Decides how much of a context a page can show, and computes that much.
import { ConceptLattice, type FormalContext } from '@hassekit/concepts';
import { CanonicalBasis } from '@hassekit/rules';
import { LimitError, type SearchOptions } from '@hassekit/set';

// These bounds count results and not seconds, so that the same table always gives the same page.
/** The most concepts to draw whole, and the most when the lattice has to be cut anyway. */
const MOST_DRAWN = 170;
const MOST_DRAWN_CUT = 40;
const MOST_LISTED = 1000;
/** The most concepts to count, and to search for rules. */
export const MOST_COUNTED = 500_000;
const MOST_RULES = 20_000;

export interface Analysis<G, M> {
  readonly context: FormalContext<G, M>;
  /** The cut that the user asked for. */
  readonly minSupport: number;
  /** The number of concepts at that cut; undefined if it is above {@link MOST_COUNTED}. */
  readonly conceptCount: number | undefined;
  /** The concepts to list and those to draw, each cut further if there are too many. */
  readonly listed: ConceptLattice<G, M>;
  readonly drawn: ConceptLattice<G, M>;
  readonly basis: CanonicalBasis<M, G>;
}

export function analyse<G, M>(
  context: FormalContext<G, M>,
  minSupport: number,
  search: Omit<SearchOptions, 'limit'>,
): Analysis<G, M> {
  const count = (least: number, limit: number): number | undefined =>
    unlessLimited(() => context.countConcepts({ ...search, minSupport: least, limit }));
  const conceptCount = count(minSupport, MOST_COUNTED);
  const fits = (most: number): boolean => conceptCount !== undefined && conceptCount <= most;
  const lattice = (most: number): ConceptLattice<G, M> => {
    const least = fits(most)
      ? minSupport
      : leastThat(minSupport + 1, context.objects.size, (n) => count(n, most) !== undefined);
    return ConceptLattice.fromContext(context, { ...search, minSupport: least });
  };
  const listed = lattice(MOST_LISTED);
  const drawn = fits(MOST_DRAWN) ? listed : lattice(MOST_DRAWN_CUT);

  const basisAt = (least: number): CanonicalBasis<M, G> | undefined =>
    unlessLimited(
      () => new CanonicalBasis(context, { ...search, minSupport: least, limit: MOST_RULES }),
    );
  const basis =
    (fits(MOST_COUNTED) ? (basisAt(minSupport) ?? basisAt(Math.max(minSupport, 1))) : undefined) ??
    basisAt(listed.minSupport) ??
    new CanonicalBasis(drawn, search);
  return { context, minSupport, conceptCount, listed, drawn, basis };
}

function unlessLimited<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The least number from `low` to `high` that passes `test`, which `high` is known to pass. */
function leastThat(low: number, high: number, test: (n: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
