// The host's side of the kernel's search for minimal hitting sets.
import { FIELDS, Kernel, UNBOUNDED } from '@hassekit/kernel/internal';
import { IndexLists, type Meter, type Sorted } from '@hassekit/set/internal';

/** Which sets to look for. The search itself keeps within both bounds. */
export interface SetBounds {
  readonly maxSize?: number;
  /** A set must lie within at least `least` of the `lists`. */
  readonly support?: { readonly lists: IndexLists; readonly least: number };
}

const NO_LISTS = IndexLists.from([]);

/**
 * The minimal subsets of `among` that lie within none of the `avoided` lists, and so meet what each of those
 * lacks. Lazy. The members of a set come in no order.
 */
export function* minimalSetsOutside(
  among: Sorted,
  avoided: IndexLists,
  meter: Meter,
  { maxSize = Infinity, support }: SetBounds = {},
): Generator<Int32Array> {
  if (avoided.count === 0) return yield new Int32Array(0);
  const kernel = Kernel.shared();
  const search = kernel.call.hittingSets(
    kernel.put(among),
    kernel.putLists(avoided),
    kernel.putLists(support?.lists ?? NO_LISTS),
    Math.min(support?.least ?? 0, UNBOUNDED),
    Math.min(maxSize, UNBOUNDED),
  );
  for (let hasMore = true; hasMore;) {
    hasMore = kernel.call.nextHittingSets(search) === 1;
    const found = kernel.list(kernel.field(search, FIELDS.HittingSets.found)).slice();
    if (hasMore) meter.stride();
    else meter.step();
    for (let at = 0; at < found.length; at += found[at] + 1)
      yield found.subarray(at + 1, at + 1 + found[at]);
  }
}
