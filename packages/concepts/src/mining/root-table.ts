import { type Address, FIELDS, Kernel } from '@hassekit/kernel/internal';
import { type IndexLists, positionsIn, range } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';

/**
 * A context made ready for the search. It keeps only the attributes that are frequent and not
 * shared by all objects, and numbers them by *rank*: 0 is the most frequent. Its rows are distinct,
 * not empty, and sorted so that rows with the same lowest ranks stand together.
 */
export interface RootTable {
  readonly objectCount: number;
  /** The least number of objects of a concept to be found, at least 1. */
  readonly minSupport: number;
  /** The attributes that every object has. */
  readonly shared: Int32Array;
  /** The attribute of each rank. */
  readonly attributes: Int32Array;
  /** The ranks in each row. */
  readonly rows: IndexLists;
  /** For each row, the number of objects that it stands for. */
  readonly weights: Int32Array;
}

/** The attributes whose `frequencies` are from `least` to `most`, the most frequent first. */
export function byFrequency(frequencies: Int32Array, least: number, most: number): Int32Array {
  return range(frequencies.length)
    .filter((attribute) => frequencies[attribute] >= least && frequencies[attribute] <= most)
    .sort((a, b) => frequencies[b] - frequencies[a] || a - b);
}

/** Puts `rows` into `kernel`, with the ranks that `rankOf` gives. If it `merges`, they are as in a {@link RootTable}. */
export function rankedIn(
  kernel: Kernel,
  rows: IndexLists,
  rankOf: Int32Array,
  rankCount: number,
  merges: boolean,
): Address<'RankedTable'> {
  return kernel.call.rankedTable(
    kernel.put(rows.starts),
    kernel.put(rows.items),
    rows.count,
    kernel.put(rankOf),
    rankCount,
    merges,
  );
}

/** A table of fewer crosses is mostly searched in less time than a kernel takes to start. */
const FEW_CROSSES = 1000;

const kernelFor = ({ items }: IndexLists): Kernel =>
  items.length < FEW_CROSSES ? Kernel.shared() : new Kernel();

/** A root table that lies in a kernel. Its rows are copied out only if they are asked for. */
export class KernelTable implements RootTable {
  readonly address: Address<'RankedTable'>;
  readonly objectCount: number;
  readonly minSupport: number;
  readonly shared: Int32Array;
  readonly attributes: Int32Array;
  #rows: IndexLists | undefined;

  /** O(crosses), and the sorting of the attributes. */
  constructor(
    { rows, objectCount, attributeCount }: Incidence,
    minSupport: number,
    readonly kernel = kernelFor(rows),
  ) {
    const frequencies = rows.frequencies(attributeCount);
    this.objectCount = objectCount;
    this.minSupport = Math.max(1, Math.min(minSupport, objectCount + 1));
    this.shared = range(attributeCount).filter((m) => frequencies[m] === objectCount);
    this.attributes = byFrequency(frequencies, this.minSupport, objectCount - 1);
    this.address = rankedIn(
      this.kernel,
      rows,
      positionsIn(this.attributes, attributeCount),
      this.attributes.length,
      true,
    );
  }

  get rows(): IndexLists {
    return (this.#rows ??= this.kernel.takeLists(
      this.kernel.field(this.address, FIELDS.RankedTable.rows),
    ));
  }

  get weights(): Int32Array {
    return this.kernel
      .view(this.kernel.field(this.address, FIELDS.RankedTable.weights), this.rows.count)
      .slice();
  }
}

/** A root table as plain data, which can go to another thread or machine. */
export function rootTable(incidence: Incidence, minSupport: number): RootTable {
  const {
    objectCount,
    minSupport: least,
    shared,
    attributes,
    rows,
    weights,
  } = new KernelTable(incidence, minSupport);
  return { objectCount, minSupport: least, shared, attributes, rows, weights };
}
