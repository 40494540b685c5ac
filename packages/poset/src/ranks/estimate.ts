// Estimates, where the down-sets are too many. Give each node a height from 0 to 1, above its lower covers.
// If the heights are uniform among all that do so, they sort into a uniform extension (Stanley, 1986), and
// a node's mean rank follows from its mean height. A Gibbs sampler draws each height in turn, between its covers'.
// It mixes far sooner than swaps of neighbours do. Runs that start low and high give the errors.
import { type Meter, range } from '@hassekit/set/internal';
import { dualHasse } from '../hasse/constructions.js';
import type { Hasse } from '../hasse/hasse.js';
import { heights } from '../structure/ranks.js';
import { type Block, meanOf } from './block.js';
import { estimateLogCount } from './estimate-count.js';

const RUNS = 12;
const KEPT_IN_A_RUN = 100;
/** The sweeps of one run: as many as this many looks at a cover allow, within these bounds. */
const SWEEPS = { looks: 3e7, least: 200, most: 10_000 };

export class EstimatedBlock implements Block {
  readonly size: number;
  readonly count = undefined;
  readonly logCount: number;
  readonly logVariance: number;
  readonly #sweeps: number;
  /** For each run, the mean height of each node. */
  readonly #means: Float64Array[] = [];
  /** Some of the drawn heights. */
  readonly #kept: Float32Array[] = [];
  #last: Float64Array;

  constructor(
    readonly hasse: Hasse,
    random: () => number,
    meter: Meter,
  ) {
    const size = (this.size = hasse.size);
    const sweeps = (this.#sweeps = Math.min(
      SWEEPS.most,
      Math.max(SWEEPS.least, Math.ceil(SWEEPS.looks / (2 * hasse.down.items.length + 4 * size))),
    ));
    const [fromBottom, fromTop] = [heights(hasse), heights(dualHasse(hasse)).reverse()];
    const levels = fromBottom.reduce((most, height) => Math.max(most, height)) + 2;
    this.#last = new Float64Array(0);
    for (let run = 0; run < RUNS; run++) {
      const state = Float64Array.from(range(size), (node) =>
        run % 2 ? (fromBottom[node] + 1) / levels : 1 - (fromTop[node] + 1) / levels,
      );
      const means = new Float64Array(size);
      for (let done = -Math.ceil(sweeps / 4); done < sweeps; done++) {
        sweep(hasse, state, random, means, done < 0 ? 0 : 1 / sweeps);
        if (done >= 0 && done % Math.ceil(sweeps / KEPT_IN_A_RUN) === 0)
          this.#kept.push(new Float32Array(state));
      }
      this.#means.push(means);
      this.#last = state;
      meter.stride();
    }
    [this.logCount, this.logVariance] = estimateLogCount(hasse, random, meter);
  }

  average(node: number): [number, number] {
    const [mean, variance] = meanOf(this.#means.map((means) => means[node]));
    return [(this.size + 1) * mean - 1, (this.size + 1) * Math.sqrt(variance)];
  }

  distribution(node: number): Float64Array {
    const shares = new Float64Array(this.size);
    for (const state of this.#kept) shares[orderBy(state).indexOf(node)] += 1 / this.#kept.length;
    return shares;
  }

  before(a: number, b: number): number {
    return (
      this.#kept.filter((state) => (state[a] - state[b] || b - a) < 0).length / this.#kept.length
    );
  }

  sample(random: () => number): number[] {
    const unused = new Float64Array(this.size);
    for (let done = 0; done < this.#sweeps / KEPT_IN_A_RUN; done++)
      sweep(this.hasse, this.#last, random, unused, 0);
    return orderBy(this.#last);
  }
}

/** A tie goes to the numbering, so that rounding cannot break the order. */
function orderBy(state: Float32Array | Float64Array): number[] {
  return [...state.keys()].sort((a, b) => state[a] - state[b] || b - a);
}

/** Draws each height afresh, and adds `weight` times the middle of its room to `means`. */
function sweep(
  { up, down, size }: Hasse,
  state: Float64Array,
  random: () => number,
  means: Float64Array,
  weight: number,
): void {
  const { starts: upStarts, items: uppers } = up;
  const { starts: downStarts, items: lowers } = down;
  for (let node = 0; node < size; node++) {
    let low = 0;
    let high = 1;
    for (let i = downStarts[node], end = downStarts[node + 1]; i < end; i++)
      if (state[lowers[i]] > low) low = state[lowers[i]];
    for (let i = upStarts[node], end = upStarts[node + 1]; i < end; i++)
      if (state[uppers[i]] < high) high = state[uppers[i]];
    state[node] = low + (high - low) * random();
    means[node] += (weight * (low + high)) / 2;
  }
}
