import { type Address, Kernel } from '@hassekit/kernel/internal';
import { positionsIn } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import { byFrequency, rankedIn } from '../mining/root-table.js';

/** Rows over more frequent attributes than this are seldom equal, so it does not pay to sort them. */
const MOST_SORTED = 256;
const WORD_WIDTH = 64;

/** A context in a kernel of its own, ready for a search of frequent sets. Rank 0 is the most frequent attribute. */
export class ItemTable {
  readonly kernel = new Kernel();
  /** By attribute: its number of objects, and its rank, or -1 if it is not frequent. */
  readonly frequencies: Int32Array;
  readonly rankOf: Int32Array;
  /** The attribute of each rank. */
  readonly attributes: Int32Array;
  readonly #table: Address<'RankedTable'>;

  /** `wordWidth` is the most extensions for rows of one word. Tests lower it. */
  constructor(
    { rows, attributeCount }: Incidence,
    readonly minSupport: number,
    readonly wordWidth = WORD_WIDTH,
  ) {
    const { kernel } = this;
    this.frequencies = rows.frequencies(attributeCount);
    this.attributes = byFrequency(this.frequencies, minSupport, rows.count);
    this.rankOf = positionsIn(this.attributes, attributeCount);
    const { length } = this.attributes;
    this.#table = rankedIn(kernel, rows, this.rankOf, length, length <= MOST_SORTED);
  }

  /** A new tree for all frequent sets. */
  tree(): Address<'SetTree'> {
    const { kernel, attributes, minSupport, wordWidth } = this;
    return kernel.call.setTree(this.#table, kernel.put(attributes), minSupport, wordWidth);
  }

  /** The level of the empty set, for a search that goes its own way. */
  top(): SetLevel {
    const { kernel, minSupport, wordWidth } = this;
    return new SetLevel(kernel, kernel.call.openSets(this.#table, minSupport, wordWidth));
  }
}

/** The attributes of lower rank that extend a frequent set to another, by ascending rank. */
export class SetLevel {
  readonly count: number;

  constructor(
    readonly kernel: Kernel,
    readonly address: Address<'SetLevel'>,
  ) {
    this.count = kernel.call.extensionCount(address);
  }

  rankOf(extension: number): number {
    return this.kernel.call.extensionRank(this.address, extension);
  }

  supportOf(extension: number): number {
    return this.kernel.call.extensionSupport(this.address, extension);
  }

  /** The level of one extension. It takes the place of the last one that descended from this. */
  descend(extension: number): SetLevel {
    return new SetLevel(this.kernel, this.kernel.call.descendSets(this.address, extension));
  }
}
