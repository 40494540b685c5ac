// Any family of sets that is closed under intersection is the concept lattice of the table whose
// columns are its meet-irreducible members. So one packed storage serves every family.
import { generate } from '@hassekit/poset/internal';
import { LawError } from '@hassekit/set';
import {
  allBits,
  areBitsWithin,
  type Bits,
  bitsOf,
  countBits,
  IndexLists,
  intersectBits,
  listBits,
  type Meter,
  quote,
  SubSet,
} from '@hassekit/set/internal';
import { Incidence } from '../context/incidence.js';
import { PackedLattice } from '../lattice/packed-lattice.js';
import { CLOSE, type Closure } from './closed-set.js';
import { ExtentTable, intersection } from './extent-table.js';

/** The lattice of all intersections of `members` that have `minSupport` elements, and the least one. */
export function packFamily(
  members: readonly Bits[],
  universeSize: number,
  minSupport = 0,
  limit = Infinity,
): PackedLattice {
  const bySize = members
    .map((bits) => ({ bits, size: countBits(bits) }))
    .sort((a, b) => b.size - a.size);
  const irreducibles: Bits[] = [];
  for (const { bits, size } of bySize) {
    const meet = allBits(universeSize);
    for (const other of irreducibles) if (areBitsWithin(bits, other)) intersectBits(meet, other);
    if (countBits(meet) > size) irreducibles.push(bits);
  }
  const rows = IndexLists.from(irreducibles.map(listBits)).transpose(universeSize);
  return PackedLattice.mine(new Incidence(rows, irreducibles.length), { minSupport, limit });
}

/** The members of `packed`, or those at `nodes`, as bitsets. */
export function memberBits(
  packed: PackedLattice,
  nodes: Iterable<number> = packed.supports.keys(),
): Bits[] {
  return Array.from(nodes, (node) => bitsOf(packed.incidence.objectCount, packed.extentAt(node)));
}

/** `closed` and `members` with all their meets and joins under `closure`. The first have their own already. */
export function closeFamily<T>(
  closure: Closure<T>,
  closed: readonly Bits[],
  members: readonly Bits[],
  meter: Meter,
): Bits[] {
  const { universe } = closure;
  const table = new ExtentTable();
  const { extents } = table;
  const close = (bits: Bits): Bits => bitsOf(universe.size, closure[CLOSE](listBits(bits)));
  const join = (a: number, b: number): number => {
    if (areBitsWithin(extents[a], extents[b])) return b;
    if (areBitsWithin(extents[b], extents[a])) return a;
    return table.number(close(extents[a].map((word, w) => word | extents[b][w])));
  };
  const meet = (a: number, b: number): number => table.number(intersection(extents[a], extents[b]));
  generate(
    closed.map((bits) => table.number(bits)),
    members.map((bits) => table.number(bits)),
    [meet, join],
    meter,
  );

  const open = extents.find((bits) => !areBitsWithin(close(bits), bits));
  if (!open) return extents;
  const set = new SubSet(universe, listBits(open));
  throw new LawError(
    `This is no closure operator: ${quote(set)} is a closure or an intersection of closures, yet it grows.`,
    [...set],
  );
}
