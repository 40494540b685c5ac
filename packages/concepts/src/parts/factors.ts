// Boolean factors by GreConD (Belohlavek and Vychodil, 2010). A factor starts with all objects, and takes the
// attribute whose closure covers most open crosses, while that number grows. Ties go to the first attribute.
import { type Meter, range, type Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';

export interface Rectangle {
  readonly extent: Sorted;
  readonly intent: Sorted;
  /** The number of its crosses that no earlier factor covers. */
  readonly gain: number;
}

export class Factorisation {
  /** For each cross, in the order of the rows: 1 until a factor covers it. */
  readonly #open: Uint8Array;
  readonly #openInRow: Int32Array;
  readonly #isInIntent: Uint8Array;
  /** What each attribute's concept gained when it was last weighed. That only falls. */
  readonly #bounds: Float64Array;

  constructor(
    readonly incidence: Incidence,
    readonly meter: Meter,
  ) {
    const { rows, objectCount, attributeCount } = incidence;
    this.#open = new Uint8Array(rows.items.length).fill(1);
    this.#openInRow = range(objectCount).map((row) => rows.lengthOf(row));
    this.#isInIntent = new Uint8Array(attributeCount);
    this.#bounds = Float64Array.from(
      range(attributeCount),
      (m) => this.#weigh(incidence.columns.at(m)).gain,
    );
  }

  *factors(): Generator<Rectangle> {
    for (let factor = this.#first(); factor; factor = this.#first()) {
      for (let better: Rectangle | undefined = factor; better; better = this.#improve(factor))
        factor = better;
      this.#overCrosses(factor, (cross, row) => {
        this.#openInRow[row] -= this.#open[cross];
        this.#open[cross] = 0;
      });
      yield factor;
    }
  }

  /** The best attribute concept. One that stays best when it is weighed again needs no other weighed. */
  #first(): Rectangle | undefined {
    const bounds = this.#bounds;
    for (;;) {
      let best = 0;
      for (let m = 1; m < bounds.length; m++) if (bounds[m] > bounds[best]) best = m;
      if (!(bounds[best] > 0)) return undefined;
      const rectangle = this.#weigh(this.incidence.columns.at(best));
      if (rectangle.gain === bounds[best]) return rectangle;
      bounds[best] = rectangle.gain;
    }
  }

  #improve({ extent, intent, gain }: Rectangle): Rectangle | undefined {
    const { rows } = this.incidence;
    // An attribute can gain no more than all that is open in its rows.
    const hopes = new Map<number, number>();
    for (const row of extent)
      for (const m of rows.at(row)) hopes.set(m, (hopes.get(m) ?? 0) + this.#openInRow[row]);
    for (const m of intent) hopes.delete(m);
    let best: Rectangle | undefined;
    for (const m of Int32Array.from(hopes.keys()).sort()) {
      if ((hopes.get(m) as number) <= (best?.gain ?? gain)) continue;
      const rectangle = this.#weigh(this.incidence.narrowed(extent, m));
      if (rectangle.gain > (best?.gain ?? gain)) best = rectangle;
    }
    return best;
  }

  #weigh(extent: Sorted): Rectangle {
    const { incidence } = this;
    this.meter.step();
    if (extent.length === 0) return { extent, intent: extent, gain: 0 };
    const intent = incidence.intentOf(extent);
    let gain = 0;
    this.#overCrosses({ extent, intent }, (cross) => (gain += this.#open[cross]));
    return { extent, intent, gain };
  }

  /** Visits the crosses of a rectangle, but for rows with none open. */
  #overCrosses(
    { extent, intent }: Omit<Rectangle, 'gain'>,
    visit: (cross: number, row: number) => void,
  ): void {
    const { starts, items } = this.incidence.rows;
    const isInIntent = this.#isInIntent;
    for (const m of intent) isInIntent[m] = 1;
    for (let k = 0; k < extent.length; k++) {
      const row = extent[k];
      if (this.#openInRow[row] === 0) continue;
      for (let i = starts[row], end = starts[row + 1]; i < end; i++)
        if (isInIntent[items[i]]) visit(i, row);
    }
    for (const m of intent) isInIntent[m] = 0;
  }
}
