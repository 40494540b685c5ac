// The host's side of the kernel's search for minimal hitting sets.
import { Kernel, UNBOUNDED } from '@hassekit/kernel/internal';
import { IndexLists, type Meter, type Sorted } from '@hassekit/set/internal';

/** Which sets to look for. The search itself keeps within both bounds. */
export interface SetBounds {
  readonly maxSize?: number;
  /** A set must lie within at least `least` of the `lists`. */
  readonly support?: { readonly lists: IndexLists; readonly least: number };
}

/** Most searches are shorter than the start of a kernel, so they share one until it has this many cells. */
const MOST_SHARED = 1 << 20;
const NO_LISTS = IndexLists.from([]);
let shared: Kernel | undefined;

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
  const kernel = shared ?? new Kernel();
  const search = kernel.call.hittingSets(
    kernel.put(among),
    kernel.putLists(avoided),
    kernel.putLists(support?.lists ?? NO_LISTS),
    Math.min(support?.least ?? 0, UNBOUNDED),
    Math.min(maxSize, UNBOUNDED),
  );
  shared = kernel.cells.length < MOST_SHARED ? kernel : undefined;
  for (let hasMore = true; hasMore;) {
    hasMore = kernel.call.nextHittingSets(search) === 1;
    const found = kernel.list(kernel.field(search, 0)).slice();
    if (hasMore) meter.stride();
    else meter.step();
    for (let at = 0; at < found.length; at += found[at] + 1)
      yield found.subarray(at + 1, at + 1 + found[at]);
  }
}
