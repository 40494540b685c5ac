// What a thread does, the same on the main thread and on the others.
import { Incidence, type Listing, Miner, type RootTable } from '@hassekit/concepts/internal';
import { properPremises } from '@hassekit/rules/internal';
import { IndexLists, IndexListsBuilder, Meter } from '@hassekit/set/internal';
import { type CoverSetup, coverWork, type StretchCovers } from './covers.js';
import type { Lists } from './sharing.js';
import { type Batch, type Keeping, mineSlice, type Slice, type Steps } from './slice.js';

/** What all threads of a job are told once. */
export type Setup =
  | CoverSetup
  | {
      readonly kind: 'concepts';
      readonly table: Omit<RootTable, 'rows'>;
      readonly rows: Lists;
      readonly keeping: Keeping;
      readonly listing: Listing | undefined;
      /** The longest time of a slice. */
      readonly milliseconds: number;
      /** One shared number, which is 1 while a thread has nothing to do. */
      readonly hunger: Int32Array;
    }
  | {
      readonly kind: 'premises';
      readonly rows: Lists;
      readonly attributeCount: number;
      readonly minSupport: number;
      readonly limit: number;
    };

export interface SliceOrder {
  readonly batch: Batch;
  /** Memory for what is kept. It is moved to the thread, and back. */
  readonly room?: Uint8Array;
}

/** Takes a batch and gives a slice; an attribute, and gives its proper premises; or a pass, and gives covers. */
export type Work = (order: never) => Steps<Slice | Lists | StretchCovers[]>;

const LEAST_MILLISECONDS = 2;

export function workOf(setup: Setup): Work {
  const rows = new IndexLists(setup.rows.starts, setup.rows.items);
  if (setup.kind === 'covers') return coverWork(setup, rows);
  if (setup.kind === 'concepts') {
    const miner = new Miner({ ...setup.table, rows }, { listing: setup.listing });
    return ({ batch, room }: SliceOrder) => {
      const start = performance.now();
      const isDue = (): boolean =>
        performance.now() - start >
        (Atomics.load(setup.hunger, 0) ? LEAST_MILLISECONDS : setup.milliseconds);
      return mineSlice(miner, batch, setup.keeping, isDue, room);
    };
  }
  const incidence = new Incidence(rows, setup.attributeCount);
  const bounds = { minSupport: setup.minSupport, maxPremises: Infinity };
  return function* (attribute: number) {
    const premises = new IndexListsBuilder();
    for (const premise of properPremises(incidence, attribute, bounds, new Meter({}, 'rules'))) {
      premises.addList(premise);
      if (premises.count > setup.limit) break;
      if (premises.count % 16 === 0) yield;
    }
    const { starts, items } = premises.build();
    return { starts: starts.slice(), items: items.slice() };
  };
}
