// Finds the concepts that compress a table, as Boolean factors do, with rare crosses worth more.
//
// A cross of m is worth log₂(n / |m′|) bits; of a threshold, only the step beyond the next weaker one. A
// concept (A, B) gains the bits of its crosses that no earlier group covers, less |A| · log₂(n / |A|) for
// naming its rows. From each attribute's concept a climb adds the attribute that gains most, while that
// helps. A cover only lowers gains, so a seed is climbed again only when its old gain would be the best.
import { type Meter, range, type Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { ScalePlaces } from '../scaling/places.js';

export interface Found {
  readonly extent: Sorted;
  readonly intent: Sorted;
  readonly bits: number;
}

/** The gain of a concept, and the attribute that promises to raise it most, or -1. */
interface Step {
  readonly bits: number;
  readonly next: number;
}

/** The first climbs may pass over the table about this many times, which keeps the cost linear. */
const PASSES = 40;
const LEAST_WORK = 2e7;
/** Against the many concepts that are tried, a group must be this many bits beyond chance. */
const MARGIN = 4;

export class Compression {
  readonly #weights: Float64Array;
  /** For each cross, in the order of the rows: its bits, or 0 once a group covers it. */
  readonly #open: Float32Array;
  /** The best group that each concept of this round leads to, by its intent. */
  #peaks = new Map<string, Found | undefined>();
  /** By the number of rows; 0 until it is needed. */
  readonly #namingCosts: Float64Array;
  // One pass over an extent fills these, by attribute.
  readonly #isInIntent: Uint8Array;
  readonly #counts: Int32Array;
  readonly #sums: Float64Array;

  constructor(
    readonly incidence: Incidence,
    readonly scales: ScalePlaces | undefined,
    readonly minSupport: number,
    readonly meter: Meter,
  ) {
    const { attributeCount, objectCount, columns, rows } = incidence;
    this.#weights = Float64Array.from(range(attributeCount), (m) => {
      const weaker = scales?.weaker[m] ?? -1;
      return Math.log2(
        (weaker < 0 ? objectCount : columns.lengthOf(weaker)) / (columns.lengthOf(m) || 1),
      );
    });
    this.#open = new Float32Array(rows.items.length);
    for (let i = 0; i < rows.items.length; i++) this.#open[i] = this.#weights[rows.items[i]];
    this.#namingCosts = new Float64Array(objectCount + 1);
    this.#isInIntent = new Uint8Array(attributeCount);
    this.#counts = new Int32Array(attributeCount);
    this.#sums = new Float64Array(attributeCount);
  }

  /** The groups, the best first, until none is beyond chance. */
  *groups(): Generator<Found> {
    let seeds = this.#seeds().map((attribute) => ({ attribute, bound: Infinity }));
    for (;;) {
      let best: Found | undefined;
      for (const seed of seeds) {
        if (best && seed.bound <= best.bits) break;
        const peak = this.#climb(this.incidence.columns.at(seed.attribute));
        seed.bound = peak?.bits ?? 0;
        if (peak && peak.bits > (best?.bits ?? 0)) best = peak;
      }
      if (!best) return;
      yield best;
      this.#cover(best);
      seeds = seeds.filter(({ bound }) => bound > 0).sort((a, b) => b.bound - a.bound);
    }
  }

  /** The attributes to climb from: those with the most bits at stake, as far as the work allows. */
  #seeds(): number[] {
    const { columns, rows, objectCount, attributeCount } = this.incidence;
    const stake = (m: number): number =>
      columns.lengthOf(m) * Math.log2(objectCount / columns.lengthOf(m));
    const usable = [...range(attributeCount)].filter(
      (m) => columns.lengthOf(m) >= this.minSupport && stake(m) > 0,
    );
    let work = Math.max(LEAST_WORK, PASSES * rows.items.length);
    const meanLength = rows.items.length / objectCount;
    return usable
      .sort((a, b) => stake(b) - stake(a))
      .filter((m) => (work -= meanLength * columns.lengthOf(m)) >= 0);
  }

  /** The best group on the way down from the concept of `extent`. */
  #climb(start: Sorted): Found | undefined {
    const path: string[] = [];
    let peak: Found | undefined;
    let bits = -Infinity;
    for (let extent: Sorted | undefined = start; extent;) {
      const intent = this.incidence.intentOf(extent);
      const key = intent.join();
      const isKnown = this.#peaks.has(key);
      const step: Step | undefined = isKnown ? undefined : this.#weigh(extent, intent);
      const own = step ? { extent, intent, bits: step.bits } : this.#peaks.get(key);
      if (step && step.bits <= bits) break;
      if (own && own.bits > (peak?.bits ?? 0) && this.#isBeyondChance(own)) peak = own;
      if (!step) break;
      bits = step.bits;
      path.push(key);
      extent = step.next < 0 ? undefined : this.incidence.narrowed(extent, step.next);
    }
    for (const key of path) this.#peaks.set(key, peak);
    return peak;
  }

  #weigh(extent: Sorted, intent: Sorted): Step {
    this.meter.step();
    for (const m of intent) this.#isInIntent[m] = 1;
    const met: number[] = [];
    const total = this.#tally(extent, met);
    const bits = total - this.#namingCost(extent.length);
    let [next, most] = [-1, bits];
    for (const m of met) {
      const promise =
        this.#sums[m] + this.#counts[m] * this.#skippedSteps(m) - this.#namingCost(this.#counts[m]);
      if (this.#counts[m] >= this.minSupport && promise > most) [next, most] = [m, promise];
    }
    for (const m of met) this.#counts[m] = this.#sums[m] = 0;
    for (const m of intent) this.#isInIntent[m] = 0;
    return { bits, next };
  }

  /** The open bits of the intent in `extent`. For each further attribute: its rows, and their open bits with its own. */
  #tally(extent: Sorted, met: number[]): number {
    const { starts, items } = this.incidence.rows;
    const [open, isInIntent, counts, sums] = [
      this.#open,
      this.#isInIntent,
      this.#counts,
      this.#sums,
    ];
    let total = 0;
    for (let k = 0; k < extent.length; k++) {
      const from = starts[extent[k]];
      const to = starts[extent[k] + 1];
      let own = 0;
      for (let i = from; i < to; i++) own += isInIntent[items[i]] * open[i];
      total += own;
      for (let i = from; i < to; i++) {
        const m = items[i];
        if (isInIntent[m]) continue;
        if (counts[m]++ === 0) met.push(m);
        sums[m] += own + open[i];
      }
    }
    return total;
  }

  /** The bits of the weaker thresholds that `attribute` would bring into the intent with it. */
  #skippedSteps(attribute: number): number {
    const weaker = this.scales?.weaker;
    let bits = 0;
    for (let m = weaker?.[attribute] ?? -1; weaker && m >= 0 && !this.#isInIntent[m]; m = weaker[m])
      bits += this.#weights[m];
    return bits;
  }

  #namingCost(count: number): number {
    return (this.#namingCosts[count] ||= count * Math.log2(this.incidence.objectCount / count));
  }

  /**
   * If independent columns would give E rows where the group has k, its gain is k · log₂(k / E). Among the
   * c rows of its rarest attribute, k is then a binomial count, whose surprise must pay for naming the intent.
   */
  #isBeyondChance({ extent: { length: count }, intent, bits }: Found): boolean {
    const { columns, objectCount, attributeCount } = this.incidence;
    const named = (this.scales?.tighten(intent) ?? intent).filter(
      (m) => columns.lengthOf(m) < objectCount,
    );
    if (bits <= 0 || this.#isOneRange(named)) return false;
    const trials = named.reduce((least, m) => Math.min(least, columns.lengthOf(m)), objectCount);
    const [misses, expected] = [trials - count, count * 2 ** (-bits / count)];
    const surprise = bits + (misses > 0 ? misses * Math.log2(misses / (trials - expected)) : 0);
    return surprise > named.length * Math.log2(attributeCount) + MARGIN;
  }

  /** Whether the attributes only bound one column, which says nothing about the table. */
  #isOneRange(attributes: Sorted): boolean {
    const places = Array.from(attributes, (m) => this.scales?.places[m]);
    return places.every((place) => place?.bounds && place.column === places[0]?.column);
  }

  #cover({ extent, intent }: Found): void {
    const { starts, items } = this.incidence.rows;
    const covered = new Set(intent);
    for (const row of extent)
      for (let i = starts[row]; i < starts[row + 1]; i++)
        if (covered.has(items[i])) this.#open[i] = 0;
    this.#peaks = new Map();
  }
}
