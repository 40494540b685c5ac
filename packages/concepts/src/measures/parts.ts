// Fast Möbius inversion, in O(concepts × attributes) steps.
//
// Start with f(B) = 2^|extent of B| for each intent B. Take the attributes one by one; for each B that
// lacks the attribute i, let C be the closure of B + i, and if C agrees with B on all attributes taken
// before i, subtract f(C) from f(B). What remains is κ. Here the attributes go by descending rank.
import { IntList, type Meter } from '@hassekit/set/internal';
import type { ExtensionSweep } from '../lattice/extension-sweep.js';
import type { SearchTree } from '../lattice/search-tree.js';
import * as formulas from './formulas.js';

/** The κ of some concepts, and the global measures of all. */
export interface Parts {
  readonly parts: readonly bigint[];
  readonly entropy: number;
  readonly stability: number;
  readonly logarithmicStability: number;
}

/** κ for each concept of `tree`, which must be whole. */
export function countParts(tree: SearchTree, sweep: ExtensionSweep, meter: Meter): bigint[] {
  const { supports, table } = tree;
  const rankCount = table.attributes.length;
  const bottom = supports.length - 1;
  // An attribute that no object has ranks above all others.
  const hasUnused = rankCount + table.shared.length < sweep.rankOf.length;
  /** For each rank, the pairs of B and C. */
  const links = Array.from({ length: rankCount + 1 }, () => new IntList());
  const link = (rank: number, from: number, to: number): void => {
    links[rank].push(from);
    links[rank].push(to);
  };

  sweep.run((concept) => {
    meter.step();
    const { ranks, rankCount: count } = sweep.tally;
    for (let k = 0; k < count; k++) {
      const rank = ranks[k];
      const extension = sweep.extension(rank);
      if (extension >= 0 && sweep.highestGain === rank) link(rank, concept, extension);
    }
    let first = hasUnused ? rankCount : rankCount - 1;
    while (first >= 0 && first < rankCount && sweep.supportWith(first) === supports[concept])
      first--;
    if (first === rankCount || (first >= 0 && sweep.supportWith(first) === 0))
      link(first, concept, bottom);
  });

  const parts = Array.from(supports, (support) => 1n << BigInt(support));
  for (const { items, length } of links.reverse()) {
    for (let i = 0; i < length; i += 2) parts[items[i]] -= parts[items[i + 1]];
  }
  return parts;
}

/** The {@link Parts} of the concepts numbered by `kept`, which is -1 for each of `all` to leave out. */
export function summarise(
  all: bigint[],
  supports: Int32Array,
  kept: Int32Array,
  keptCount: number,
): Parts {
  const n = supports[0];
  const sums = { entropy: 0, stability: 0, logarithmicStability: 0 };
  const order = new Int32Array(keptCount);
  all.forEach((parts, i) => {
    if (kept[i] >= 0) order[kept[i]] = i;
    const weight = formulas.probability(parts, supports[i], n);
    if (weight === 0) return;
    sums.entropy += weight * formulas.information(parts, supports[i], n);
    sums.stability += weight * formulas.stability(parts, supports[i]);
    sums.logarithmicStability += weight * formulas.logarithmicStability(parts, supports[i]);
  });
  return { parts: Array.from(order, (i) => all[i]), ...sums };
}
