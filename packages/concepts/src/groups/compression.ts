// Finds the concepts that compress a table, as Boolean factors do, with rare crosses worth more.
//
// A cross of m is worth log₂(n / |m′|) bits; of a threshold, only the step beyond the next weaker one. A
// concept (A, B) gains the bits of its crosses that no earlier group covers, less |A| · log₂(n / |A|) for
// naming its rows. From each attribute's concept a climb adds the attribute that gains most, while that
// helps. A cover only lowers gains, so a seed is climbed again only when its old gain would be the best.
import { type Meter, range, type Sorted, sortedOf } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { ScalePlaces } from '../scaling/places.js';
import { Gains } from './gains.js';

export interface Found {
  readonly extent: Sorted;
  readonly intent: Sorted;
  readonly bits: number;
}

/** The first climbs may pass over the table about this many times, which keeps the cost linear. */
const PASSES = 40;
const LEAST_WORK = 2e7;
/** Against the many concepts that are tried, a group must be this many bits beyond chance. */
const MARGIN = 4;

export class Compression {
  readonly #gains: Gains;
  /** The best group that each concept of this round leads to, by its intent. */
  #peaks = new Map<string, Found | undefined>();

  constructor(
    readonly incidence: Incidence,
    readonly scales: ScalePlaces | undefined,
    readonly minSupport: number,
    readonly meter: Meter,
  ) {
    this.#gains = new Gains(incidence, scales, minSupport);
  }

  /** The groups, the best first, until none is beyond chance. */
  *groups(): Generator<Found> {
    let seeds = this.#seeds().map((attribute) => ({ attribute, bound: Infinity }));
    for (;;) {
      let best: Found | undefined;
      for (const seed of seeds) {
        if (best && seed.bound <= best.bits) break;
        const peak = this.#climb(seed.attribute);
        seed.bound = peak?.bits ?? 0;
        if (peak && peak.bits > (best?.bits ?? 0)) best = peak;
      }
      if (!best) return;
      yield best;
      this.#gains.cover(best.extent, best.intent);
      this.#peaks = new Map();
      seeds = seeds.filter(({ bound }) => bound > 0).sort((a, b) => b.bound - a.bound);
    }
  }

  /** The attributes to climb from, those with the most bits at stake first. Where the work allows only some, they are of all frequencies. */
  #seeds(): number[] {
    const { columns, rows, objectCount, attributeCount } = this.incidence;
    const stake = (m: number): number =>
      columns.lengthOf(m) * Math.log2(objectCount / columns.lengthOf(m));
    const usable = [...range(attributeCount)]
      .filter((m) => columns.lengthOf(m) >= this.minSupport && stake(m) > 0)
      .sort((a, b) => stake(b) - stake(a));
    // The frequencies between two powers of two are a band, and the bands take turns.
    const bandSizes = new Int32Array(33);
    const turns = usable.map((m) => bandSizes[Math.clz32(columns.lengthOf(m))]++);
    const chosen = new Set<number>();
    let work = Math.max(LEAST_WORK, PASSES * rows.items.length);
    for (const place of [...usable.keys()].sort((a, b) => turns[a] - turns[b])) {
      work -= (rows.items.length / objectCount) * columns.lengthOf(usable[place]);
      if (work < 0) break;
      chosen.add(usable[place]);
    }
    return usable.filter((m) => chosen.has(m));
  }

  /** The best group on the way down from the concept of `seed`. */
  #climb(seed: number): Found | undefined {
    const path: string[] = [];
    let peak: Found | undefined;
    const offer = (found: Found | undefined): void => {
      if (found && found.bits > (peak?.bits ?? 0) && this.#isBeyondChance(found)) peak = found;
    };
    let extent = this.incidence.columns.at(seed);
    let known: Sorted = Int32Array.of(seed);
    for (let before = -Infinity; ;) {
      this.meter.step();
      const intent = this.incidence.intentOf(extent, known);
      const key = intent.join();
      if (this.#peaks.has(key)) {
        offer(this.#peaks.get(key));
        break;
      }
      const { bits, next } = this.#gains.weigh(extent, intent);
      if (bits <= before) break;
      offer({ extent, intent, bits });
      path.push(key);
      if (next < 0) break;
      [extent, known, before] = [
        this.incidence.narrowed(extent, next),
        sortedOf([...intent, next]),
        bits,
      ];
    }
    for (const key of path) this.#peaks.set(key, peak);
    return peak;
  }

  /**
   * If independent columns would give E rows where the group has k, its gain is k · log₂(k / E). Among the
   * c rows of its rarest attribute, k is then a binomial count, whose surprise must pay for naming the intent.
   */
  #isBeyondChance({ extent: { length: count }, intent, bits }: Found): boolean {
    if (bits <= 0) return false;
    const { columns, objectCount, attributeCount } = this.incidence;
    const named = (this.scales?.tighten(intent) ?? intent).filter(
      (m) => columns.lengthOf(m) < objectCount,
    );
    if (this.#isOneRange(named)) return false;
    const trials = named.reduce((least, m) => Math.min(least, columns.lengthOf(m)), objectCount);
    const [misses, expected] = [trials - count, count * 2 ** (-bits / count)];
    const surprise = bits + (misses > 0 ? misses * Math.log2(misses / (trials - expected)) : 0);
    return surprise > named.length * Math.log2(attributeCount) + MARGIN;
  }

  /** Whether the attributes only bound one column, which says nothing about the table. */
  #isOneRange(attributes: Sorted): boolean {
    const { places = [] } = this.scales ?? {};
    return attributes.every(
      (m) => places[m]?.bounds && places[m].column === places[attributes[0]].column,
    );
  }
}
