// The number of linear extensions, by sequential Monte Carlo. Many extensions grow side by side. Each takes a
// minimal node with a chance in proportion to the size of its filter, which is exact for a forest; its weight
// makes up for the rest. Where the weights grow uneven, heavy ones are copied over light ones.
import { countBits, type Meter } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';
import { strictBits } from '../hasse/order-bits.js';
import { meanOf } from './block.js';

const RUNS = 8;
/** The extensions of one run: as many as this much work allows, within these bounds. */
const WALKERS = { work: 2e7, least: 4, most: 2000 };

interface Walker {
  /** For each node, its lower covers that are still to come. */
  readonly waiting: Int32Array;
  readonly free: number[];
  /** The sum of the filters' sizes over the free nodes. */
  mass: number;
  weight: number;
}

/** The natural logarithm of the number, and its variance. */
export function estimateLogCount(
  hasse: Hasse,
  random: () => number,
  meter: Meter,
): [number, number] {
  const sizes = Int32Array.from(strictBits(hasse, 'up'), (bits) => countBits(bits) + 1);
  const count = Math.min(
    WALKERS.most,
    Math.max(
      WALKERS.least,
      Math.floor(WALKERS.work / (hasse.size ** 2 / 8 + hasse.down.items.length)),
    ),
  );
  const logSizes = sizes.reduce((sum, size) => sum + Math.log(size), 0);
  const logs = Array.from({ length: RUNS }, () => {
    meter.stride();
    return run(hasse, sizes, count, random) - logSizes;
  });
  const [mean, variance] = meanOf(logs);
  // It is the number that each run estimates without bias, and not its logarithm.
  return [
    mean + Math.log(logs.reduce((sum, log) => sum + Math.exp(log - mean), 0) / RUNS),
    variance,
  ];
}

function run(hasse: Hasse, sizes: Int32Array, count: number, random: () => number): number {
  const free = [...hasse.withCovers('down', 0)];
  const mass = free.reduce((sum, node) => sum + sizes[node], 0);
  const first = {
    waiting: sizes.map((_, node) => hasse.down.lengthOf(node)),
    free,
    mass,
    weight: 1,
  };
  let walkers = Array.from({ length: count }, () => copyOf(first));
  let log = 0;
  for (let done = 0; done < hasse.size; done++) {
    for (const walker of walkers) advance(walker, hasse, sizes, random());
    const mean = walkers.reduce((sum, { weight }) => sum + weight, 0) / count;
    log += Math.log(mean);
    for (const walker of walkers) walker.weight /= mean;
    if (walkers.reduce((sum, { weight }) => sum + weight ** 2, 0) > 1.5 * count)
      walkers = resampled(walkers, random());
  }
  return log;
}

const copyOf = ({ waiting, free, mass }: Walker): Walker => ({
  waiting: waiting.slice(),
  free: [...free],
  mass,
  weight: 1,
});

function advance(walker: Walker, { up }: Hasse, sizes: Int32Array, chance: number): void {
  const { free, waiting } = walker;
  walker.weight *= walker.mass;
  let place = 0;
  for (
    let left = chance * walker.mass;
    place < free.length - 1 && (left -= sizes[free[place]]) >= 0;
  )
    place++;
  const node = free[place];
  free[place] = free[free.length - 1];
  free.pop();
  walker.mass -= sizes[node];
  for (let i = up.starts[node]; i < up.starts[node + 1]; i++) {
    if (--waiting[up.items[i]] > 0) continue;
    free.push(up.items[i]);
    walker.mass += sizes[up.items[i]];
  }
}

/** Each walker about as many times as its weight, whose mean is 1. */
function resampled(walkers: readonly Walker[], offset: number): Walker[] {
  const copies: Walker[] = [];
  let reach = 0;
  for (const walker of walkers) {
    reach += walker.weight;
    while (copies.length + offset < reach && copies.length < walkers.length)
      copies.push(copyOf(walker));
  }
  while (copies.length < walkers.length) copies.push(copyOf(walkers[walkers.length - 1]));
  return copies;
}
