// What a concept would save as a group, and which attribute promises more. `Compression` in the concepts
// package has the definitions. One pass over the concept's rows gives both.
import { Cells, cells, Ints, ints } from '../memory';
import { Lists } from './lists';

type Reals = Cells<f64>;

/** The host reads the first field. */
@unmanaged
export class GroupGains {
  /** Of the last concept weighed: the attribute that promises to raise its gain most, or -1. */
  next: i32 = -1;
  /** For each cross, in the order of the rows: its bits, or 0 once a group covers it. */
  private open: Cells<f32>;
  /** By attribute: 1 if it is in the intent; and the concept's rows that have it, and their open bits with it. */
  private isInIntent: Cells<u8>;
  private counts: Ints;
  private sums: Reals;
  /** The attributes whose count is not 0. */
  private met: Ints;
  private metCount: i32 = 0;

  constructor(
    private rows: Lists,
    /** By attribute: the bits of a cross, and the next weaker threshold or -1. */
    private weights: Reals,
    private weaker: Ints,
    /** By a number of rows: the bits that name them. */
    private namingCosts: Reals,
    private minSupport: i32,
  ) {
    const width = weaker.capacity;
    const crosses = rows.starts[rows.count];
    this.open = cells<f32>(crosses);
    this.isInIntent = cells<u8>(width);
    this.counts = ints(width);
    this.sums = cells<f64>(width);
    this.met = ints(width + 1);
    for (let i = 0; i < crosses; i++) this.open[i] = f32(weights[rows.items[i]]);
  }

  weigh(extent: Ints, size: i32, intent: Ints, length: i32): f64 {
    this.mark(intent, length, 1);
    const bits = this.tally(extent, size) - this.namingCosts[size];
    let most = bits;
    this.next = -1;
    for (let i = 0; i < this.metCount; i++) {
      const attribute = this.met[i];
      const count = this.counts[attribute];
      if (count >= this.minSupport && this.isInIntent[attribute] === 0) {
        const promise =
          this.sums[attribute] +
          f64(count) * this.skippedSteps(attribute) -
          this.namingCosts[count];
        if (promise > most) {
          this.next = attribute;
          most = promise;
        }
      }
      this.counts[attribute] = 0;
      this.sums[attribute] = 0;
    }
    this.mark(intent, length, 0);
    return bits;
  }

  cover(extent: Ints, size: i32, intent: Ints, length: i32): void {
    const rows = this.rows;
    this.mark(intent, length, 1);
    for (let k = 0; k < size; k++)
      for (let i = rows.starts[extent[k]]; i < rows.starts[extent[k] + 1]; i++)
        if (this.isInIntent[rows.items[i]] !== 0) this.open[i] = 0;
    this.mark(intent, length, 0);
  }

  private mark(intent: Ints, length: i32, value: u8): void {
    for (let i = 0; i < length; i++) this.isInIntent[intent[i]] = value;
  }

  /** Gives the open bits of the intent in `extent`. Its loops have no branch, since none could be predicted. */
  private tally(extent: Ints, size: i32): f64 {
    const starts = this.rows.starts;
    const items = this.rows.items;
    const open = this.open;
    const isInIntent = this.isInIntent;
    const counts = this.counts;
    const sums = this.sums;
    const met = this.met;
    let metCount = 0;
    let total: f64 = 0;
    for (let k = 0; k < size; k++) {
      const from = starts[extent[k]];
      const to = starts[extent[k] + 1];
      let own: f64 = 0;
      for (let i = from; i < to; i++) own += f64(f32(isInIntent[items[i]]) * open[i]);
      total += own;
      for (let i = from; i < to; i++) {
        const attribute = items[i];
        const count = counts[attribute];
        met[metCount] = attribute;
        metCount += i32(count === 0);
        counts[attribute] = count + 1;
        sums[attribute] += own + f64(open[i]);
      }
    }
    this.metCount = metCount;
    return total;
  }

  /** The bits of the weaker thresholds that `attribute` would bring into the intent with it. */
  private skippedSteps(attribute: i32): f64 {
    let bits: f64 = 0;
    for (let m = this.weaker[attribute]; m >= 0 && this.isInIntent[m] === 0; m = this.weaker[m])
      bits += this.weights[m];
    return bits;
  }
}

export function groupGains(
  rows: Lists,
  weights: Reals,
  weaker: Ints,
  namingCosts: Reals,
  minSupport: i32,
): GroupGains {
  return new GroupGains(rows, weights, weaker, namingCosts, minSupport);
}

export function weighGroup(
  gains: GroupGains,
  extent: Ints,
  size: i32,
  intent: Ints,
  length: i32,
): f64 {
  return gains.weigh(extent, size, intent, length);
}

export function coverGroup(
  gains: GroupGains,
  extent: Ints,
  size: i32,
  intent: Ints,
  length: i32,
): void {
  gains.cover(extent, size, intent, length);
}
