// The host's side of the kernel's `GroupGains`. `compression.ts` says what a gain is.
import { type Address, FIELDS, Kernel, UNBOUNDED } from '@hassekit/kernel/internal';
import type { Sorted } from '@hassekit/set/internal';
import type { Incidence } from '../context/incidence.js';
import type { ScalePlaces } from '../scaling/places.js';

/** The gain of a concept, and the attribute that promises to raise it most, or -1. */
export interface Step {
  readonly bits: number;
  readonly next: number;
}

export class Gains {
  readonly #kernel = new Kernel();
  readonly #gains: Address<'GroupGains'>;
  readonly #extent: Address<'Ints'>;
  readonly #intent: Address<'Ints'>;

  constructor(incidence: Incidence, scales: ScalePlaces | undefined, minSupport: number) {
    const { attributeCount, objectCount, columns, rows } = incidence;
    const kernel = this.#kernel;
    const weaker = scales?.weaker ?? new Int32Array(attributeCount).fill(-1);
    const weights = new Float64Array(attributeCount).map((_, m) => {
      const among = weaker[m] < 0 ? objectCount : columns.lengthOf(weaker[m]);
      return Math.log2(among / (columns.lengthOf(m) || 1));
    });
    const namingCosts = new Float64Array(objectCount + 1).map(
      (_, count) => count * Math.log2(objectCount / count),
    );
    this.#gains = kernel.call.groupGains(
      kernel.putLists(rows),
      kernel.putReals(weights),
      kernel.put(weaker),
      kernel.putReals(namingCosts),
      Math.min(minSupport, UNBOUNDED),
    );
    this.#extent = kernel.call.ints(objectCount);
    this.#intent = kernel.call.ints(attributeCount);
  }

  weigh(extent: Sorted, intent: Sorted): Step {
    const bits = this.#kernel.call.weighGroup(this.#gains, ...this.#put(extent, intent));
    return { bits, next: this.#kernel.field(this.#gains, FIELDS.GroupGains.next) };
  }

  /** Makes the crosses of a concept worth nothing from now on. */
  cover(extent: Sorted, intent: Sorted): void {
    this.#kernel.call.coverGroup(this.#gains, ...this.#put(extent, intent));
  }

  #put(extent: Sorted, intent: Sorted): [Address<'Ints'>, number, Address<'Ints'>, number] {
    this.#kernel.view(this.#extent, extent.length).set(extent);
    this.#kernel.view(this.#intent, intent.length).set(intent);
    return [this.#extent, extent.length, this.#intent, intent.length];
  }
}
