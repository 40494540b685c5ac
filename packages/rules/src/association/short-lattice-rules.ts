// The rules of an association basis with few premises, from the lattice. The kernel's `ShortRules` finds them.
import { type Incidence, PackedLattice } from '@hassekit/concepts/internal';
import { FIELDS, Kernel, UNBOUNDED } from '@hassekit/kernel/internal';
import type { SearchOptions } from '@hassekit/set';
import { type Meter, positionsIn, range, unlessLimited } from '@hassekit/set/internal';
import type { BasisBounds } from './bounds.js';
import type { AddRule } from './table-rules.js';

/** The most pairs of a concept and a frequent attribute. The kernel's table of extensions may have an entry for each. */
const MOST_EXTENSIONS = 40_000_000;
/** The numbers that come before the attributes of a rule in a batch. */
const [PREMISE_SUPPORT, SUPPORT, MIDDLE, END, HEAD] = [0, 1, 2, 3, 4];

const frequentAttributes = ({ columns }: Incidence, least: number): Int32Array =>
  range(columns.count).filter((attribute) => columns.lengthOf(attribute) >= least);

/** The lattice for {@link shortLatticeRules}, or undefined if it is too large for them, or passes `limit`. */
export function latticeForShortRules(
  incidence: Incidence,
  minSupport: number,
  { signal, limit }: SearchOptions & { limit: number },
): PackedLattice | undefined {
  const most = Math.floor(MOST_EXTENSIONS / frequentAttributes(incidence, minSupport).length);
  return unlessLimited(() =>
    PackedLattice.mine(incidence, { signal, minSupport, limit: Math.min(limit, most) }),
  );
}

/** The direct basis up to `maxPremises`, and then the rules of `shortRules`. */
export function shortLatticeRules(
  { incidence, intents, down, supports }: PackedLattice,
  { minSupport, minConfidence, maxPremises }: BasisBounds,
  meter: Meter,
  add: AddRule,
): void {
  const attributes = frequentAttributes(incidence, minSupport);
  const placeOf = positionsIn(attributes, incidence.attributeCount);
  const size = supports.findLastIndex((support) => support >= minSupport) + 1;
  const kernel = new Kernel();
  const places = kernel.putLists(intents);
  rename(kernel.view(kernel.field(places, FIELDS.Lists.items), intents.items.length), placeOf);
  const table = kernel.call.extensionTable(places, kernel.putLists(down), size, attributes.length);
  const rules = kernel.call.shortRules(
    table,
    kernel.put(supports),
    minConfidence,
    Math.min(maxPremises, UNBOUNDED),
  );
  for (let address; (address = kernel.call.nextShortRules(rules)) !== 0; meter.stride()) {
    const batch = kernel.list(address);
    const side = (from: number, to: number): Int32Array =>
      rename(batch.subarray(from, to), attributes);
    for (let at = 0; at < batch.length; at = batch[at + END])
      add(
        side(at + HEAD, batch[at + MIDDLE]),
        side(batch[at + MIDDLE], batch[at + END]),
        batch[at + PREMISE_SUPPORT],
        batch[at + SUPPORT],
      );
  }
}

/** In place. */
function rename(items: Int32Array, names: Int32Array): Int32Array {
  for (let i = 0; i < items.length; i++) items[i] = names[items[i]];
  return items;
}
