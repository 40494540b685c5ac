// The covers of a lattice, on threads. Each thread claims stretches of the search tree until none is left.
import {
  ExtensionSweep,
  lowerCovers,
  type RootTable,
  type SearchTree,
} from '@hassekit/concepts/internal';
import { IndexLists, Meter } from '@hassekit/set/internal';
import { type Lists, shared, sharedInts } from './sharing.js';
import type { Steps } from './slice.js';

/** The passes of an `ExtensionSweep`, in order. */
export const PASSES = ['hashes', 'covers'] as const;
export type Pass = (typeof PASSES)[number];

/** All its long arrays are shared. */
export interface CoverSetup {
  readonly kind: 'covers';
  readonly rows: Lists;
  readonly table: Omit<RootTable, 'rows'>;
  readonly tree: Omit<SearchTree, 'table' | 'intents'> & { readonly intents: Lists };
  readonly attributeCount: number;
  readonly hashes: Int32Array;
  readonly slots: Int32Array;
  readonly stretchLength: number;
  /** For each pass, the number of stretches that have been claimed. */
  readonly claims: Int32Array;
}

export interface StretchCovers extends Lists {
  readonly from: number;
}

/** Each stretch costs a new descent from the top; with fewer, a thread would idle longer at the end. */
const STRETCHES_PER_THREAD = 16;

export function coverSetup(
  tree: SearchTree,
  attributeCount: number,
  slotCount: number,
  threads: number,
): CoverSetup {
  const { objectCount, minSupport, shared: common, attributes, weights, rows } = tree.table;
  return {
    kind: 'covers',
    rows,
    table: { objectCount, minSupport, shared: common, attributes, weights },
    tree: {
      intents: { starts: shared(tree.intents.starts), items: shared(tree.intents.items) },
      supports: shared(tree.supports),
      generators: shared(tree.generators),
      subtreeEnds: shared(tree.subtreeEnds),
    },
    attributeCount,
    hashes: sharedInts(tree.generators.length),
    slots: sharedInts(slotCount),
    stretchLength: Math.ceil(tree.supports.length / (STRETCHES_PER_THREAD * threads)),
    claims: sharedInts(PASSES.length),
  };
}

export function coverWork(
  setup: CoverSetup,
  rows: IndexLists,
): (pass: Pass) => Steps<StretchCovers[]> {
  const { hashes, stretchLength, claims } = setup;
  const { starts, items } = setup.tree.intents;
  const tree = {
    ...setup.tree,
    intents: new IndexLists(starts, items),
    table: { ...setup.table, rows },
  };
  const sweep = new ExtensionSweep(tree, setup.attributeCount, undefined, setup.slots);
  const size = tree.supports.length;
  return function* (pass) {
    const found: StretchCovers[] = [];
    for (
      let from;
      (from = stretchLength * Atomics.add(claims, PASSES.indexOf(pass), 1)) < size;
      yield
    ) {
      const stretch = { from, to: Math.min(from + stretchLength, size) };
      if (pass === 'hashes') sweep.findHashes(hashes, stretch);
      else {
        const covers = lowerCovers(tree, sweep, new Meter({}, 'concepts'), stretch);
        found.push({ from, starts: covers.starts, items: covers.items });
      }
    }
    return found;
  };
}
