// Checks a stored lattice against its table, and packs it.
import type { Concept, ConceptLattice, FormalContext } from '@hassekit/concepts';
import {
  INCIDENCE,
  latticeOf,
  PackedLattice,
  PackedSublattice,
  packFamily,
} from '@hassekit/concepts/internal';
import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import { NUMBERING } from '@hassekit/poset/internal';
import {
  bitsOf,
  IndexLists,
  indicesIn,
  positionsIn,
  range,
  type Sorted,
  SubSet,
  unlessLimited,
} from '@hassekit/set/internal';
import { ParseError } from '../parse-error.js';
import { checksumOf, type PackedConcepts } from './packed-items.js';

/** The concepts in their stored order. */
interface StoredLattice {
  readonly intents: IndexLists;
  readonly supports: Int32Array;
  readonly down: IndexLists;
  readonly minSupport: number;
}

/** `order` gives the stored number of each packed concept. */
type Packer = (
  context: FormalContext,
  stored: StoredLattice,
) => { packed: PackedLattice; order: Int32Array };

const damaged = (fault: string): ParseError =>
  new ParseError(`The stored lattice is not that of its table: ${fault}.`);

function isSame(a: Int32Array, b: Int32Array): boolean {
  let i = 0;
  while (i < a.length && a[i] === b[i]) i++;
  return i === a.length && i === b.length;
}

const areSame = (a: IndexLists, b: IndexLists): boolean =>
  isSame(a.starts, b.starts) && isSame(a.items, b.items);

/** Whether the lower covers `down` become `other` when each node moves to its place in `nodes`. */
export function areSameCovers(down: IndexLists, nodes: Int32Array, other: IndexLists): boolean {
  return areSame(down.pick(positionsIn(nodes)).rename(nodes), other);
}

export function requireConcepts(
  { [INCIDENCE]: incidence }: FormalContext,
  { sizes, checksums }: PackedConcepts,
  intents: IndexLists,
  checksIntents: boolean,
): void {
  for (let i = 0; i < intents.count; i++) {
    const extent = incidence.borrowExtent(intents.at(i));
    if (extent.length !== sizes.items[i] || checksumOf(extent) !== checksums.items[i])
      throw damaged(`the extent of concept ${i} is not that of its intent`);
    if (checksIntents && !isSame(incidence.intentOf(extent), intents.at(i)))
      throw damaged(`the intent of concept ${i} is not that of its extent`);
  }
}

/** The stored concepts, the largest first, as a lattice of `Kind`. */
function sorted(
  Kind: typeof PackedLattice,
  context: FormalContext,
  { intents, supports, down, minSupport }: StoredLattice,
): ReturnType<Packer> {
  const order = range(intents.count).sort((a, b) => supports[b] - supports[a] || a - b);
  const packed = new Kind(
    context[INCIDENCE],
    intents.pick(order),
    order.map((i) => supports[i]),
    down.pick(order).rename(positionsIn(order)),
    minSupport,
  );
  return { packed, order };
}

/** To mine the lattice afresh is the cheapest whole check. The search ends once it has more concepts than are stored. */
export const packWhole: Packer = (context, stored) => {
  const { intents, down, minSupport } = stored;
  const mined = unlessLimited(() =>
    PackedLattice.mine(context[INCIDENCE], { minSupport, limit: intents.count }),
  );
  if (!mined) throw damaged('it lacks a concept');
  const isAsMined = areSame(mined.intents, intents) && areSame(mined.down, down);
  if (!isAsMined) requireAlike(mined, stored);
  const result = isAsMined
    ? { packed: mined, order: range(mined.size) }
    : sorted(PackedLattice, context, stored);
  result.packed.hasAllJoins = true;
  return result;
};

/** Throws unless the two differ only in their order. */
function requireAlike(mined: PackedLattice, { intents, down }: StoredLattice): void {
  const isStored = new Uint8Array(mined.size);
  const nodes = range(intents.count).map((i) => {
    const node = mined.withIntent(intents.at(i));
    if (node < 0)
      throw damaged(`concept ${i} has an intent that is not closed, or too few objects`);
    if (isStored[node]++ > 0) throw damaged(`concept ${i} is there twice`);
    return node;
  });
  const covers = down.rename(nodes);
  const wrong = nodes.findIndex((node, i) => !isSame(covers.at(i), mined.down.at(node)));
  if (wrong >= 0) throw damaged(`concept ${wrong} has a wrong cover, or lacks one`);
}

/** The order of `concepts`, whose lower covers must be `down`. `order` gives the stored number of each element. */
export function checkedPoset(
  context: FormalContext,
  concepts: readonly Concept[],
  down: IndexLists,
): { poset: AbstractPartiallyOrderedSet<Concept>; order: Int32Array } {
  const poset = context.posetOf(concepts);
  if (poset.size !== concepts.length) throw damaged('a concept is there twice');
  const { hasse, find } = poset[NUMBERING]();
  const nodes = Int32Array.from(concepts, find);
  if (!areSameCovers(down, nodes, hasse.down)) throw damaged('it has a wrong cover, or lacks one');
  return { poset, order: positionsIn(nodes) };
}

/** A sublattice need not have the top, so it is packed as a part of its table. */
export const packSublattice: Packer = (context, stored) => {
  const concepts = Array.from(stored.intents, (intent) =>
    context.conceptOfAttributes(new SubSet(context.attributes, intent)),
  );
  return packLatticeIn(checkedPoset(context, concepts, stored.down).poset, context, stored);
};

/** `poset` is the order of the stored concepts. */
function packLatticeIn(
  poset: AbstractPartiallyOrderedSet<Concept>,
  context: FormalContext,
  stored: StoredLattice,
): ReturnType<Packer> {
  if (!poset.isLattice()) throw damaged('its concepts and covers do not form a lattice');
  return sorted(PackedSublattice, context, stored);
}

/** A family that is only some of the concepts is packed on its own irreducible members. */
export const packPartial: Packer = (
  { objects, [INCIDENCE]: incidence },
  { intents, down, minSupport },
) => {
  const extents = Array.from(intents, (intent) => incidence.extentOf(intent));
  const packed = packFamily(
    extents.map((extent) => bitsOf(objects.size, extent)),
    objects.size,
    minSupport,
    extents.length,
  );
  const places = Int32Array.from(extents, (extent) => packed.withExtent(extent));
  const order = positionsIn(places);
  const stored = down.pick(order.map((i) => Math.max(i, 0))).rename(places);
  if (packed.size !== extents.length || order.includes(-1) || !areSame(stored, packed.down))
    throw damaged('its concepts and covers do not form a lattice');
  return { packed, order };
};

/** The lattice of some concepts, from their extents alone, as a study stores them. */
export function latticeOfExtents(
  context: FormalContext,
  extents: readonly Sorted[],
  isSublattice: boolean,
): ConceptLattice {
  const concepts = extents.map((extent) =>
    context.conceptOfObjects(new SubSet(context.objects, extent)),
  );
  const open = concepts.findIndex(({ size }, i) => size !== extents[i].length);
  if (open >= 0) throw damaged(`the extent of concept ${open} is not closed`);
  const poset = context.posetOf(concepts);
  const { hasse, elementAt } = poset[NUMBERING]();
  const inOrder = Array.from(range(hasse.size), elementAt);
  const stored: StoredLattice = {
    intents: IndexLists.from(inOrder.map(({ intent }) => indicesIn(context.attributes, intent))),
    supports: Int32Array.from(inOrder, ({ size }) => size),
    down: hasse.down,
    minSupport: 0,
  };
  const { packed } = isSublattice
    ? packLatticeIn(poset, context, stored)
    : packPartial(context, stored);
  return latticeOf(context.closure, packed);
}
