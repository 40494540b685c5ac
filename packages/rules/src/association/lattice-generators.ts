// The rules of an association basis with few premises, from the lattice. A table gives the concept that
// each concept closes to with each attribute, so generators are found with no look at the objects.
import type { PackedLattice } from '@hassekit/concepts/internal';
import {
  type Meter,
  range,
  type Sorted,
  sortedDifference,
  sortedHas,
  sortedOf,
} from '@hassekit/set/internal';
import type { BasisBounds } from './set-table.js';
import type { AddRule } from './table-rules.js';

/** The most entries of that table. */
export const MOST_EXTENSIONS = 40_000_000;

export class LatticeGenerators {
  /** The frequent attributes. */
  readonly #attributes: Sorted;
  /** By concept and place in `attributes`: their closure, or the number of concepts if that is not frequent. */
  readonly #extensions: Int32Array;
  /** The shortest generator of each concept that has a short one. */
  readonly #generators = new Map<number, number[]>();

  constructor(
    readonly lattice: PackedLattice,
    readonly bounds: BasisBounds,
    readonly meter: Meter,
  ) {
    const { incidence, size, down, intents, supports } = lattice;
    const attributes = range(incidence.attributeCount).filter(
      (m) => incidence.columns.lengthOf(m) >= bounds.minSupport,
    );
    const width = attributes.length;
    const extensions = new Int32Array(size * width).fill(size);
    // A closure lies below some cover, and is the largest that any cover gives. Larger concepts have lower numbers.
    for (let concept = size - 1; concept >= 0; concept--) {
      if (supports[concept] < bounds.minSupport) continue;
      const at = concept * width;
      for (const lower of down.at(concept))
        for (let i = 0, from = lower * width; i < width; i++)
          extensions[at + i] = Math.min(extensions[at + i], extensions[from + i]);
      const intent = intents.at(concept);
      for (let i = 0, j = 0; j < intent.length; i++)
        if (attributes[i] === intent[j]) [extensions[at + i], j] = [concept, j + 1];
    }
    [this.#attributes, this.#extensions] = [attributes, extensions];
  }

  /** The direct basis up to `maxPremises`. Call it first: it also finds the generators. */
  exactRules(add: AddRule): void {
    const { size, intents, supports } = this.lattice;
    const attributes = this.#attributes;
    const extended = (concept: number, place: number): number =>
      this.#extensions[concept * attributes.length + place];
    // With a generator go the concepts of its subsets with one member less.
    const visit = (
      members: number[],
      concept: number,
      subsets: number[],
      firstPlace: number,
    ): void => {
      this.meter.step();
      if (members.length < (this.#generators.get(concept)?.length ?? Infinity))
        this.#generators.set(concept, members);
      const news = intents
        .at(concept)
        .filter((m) => !members.includes(m) && !subsets.some((subset) => intents.has(subset, m)));
      if (news.length > 0) add(sortedOf(members), news, supports[concept], supports[concept]);
      for (
        let place = firstPlace;
        members.length < this.bounds.maxPremises && place < attributes.length;
        place++
      ) {
        const lower = extended(concept, place);
        if (
          lower === concept ||
          lower === size ||
          subsets.some((subset) => extended(subset, place) === lower)
        )
          continue;
        visit(
          [...members, attributes[place]],
          lower,
          [...subsets.map((subset) => extended(subset, place)), concept],
          place + 1,
        );
      }
    };
    if (supports[0] >= this.bounds.minSupport) visit([], 0, [], 0);
  }

  /** The rules of `shortRules`. */
  partialRules(add: AddRule): void {
    const { size, intents, supports } = this.lattice;
    const width = this.#attributes.length;
    for (const [concept, generator] of this.#generators) {
      const isWanted = (lower: number): boolean =>
        lower !== concept &&
        lower < size &&
        supports[lower] / supports[concept] >= this.bounds.minConfidence;
      const row = this.#extensions.subarray(concept * width, (concept + 1) * width);
      const steps = [...this.#attributes.keys()].filter((place) => isWanted(row[place]));
      for (const lower of new Set(steps.map((place) => row[place]))) {
        const intent = intents.at(lower);
        const isChained = steps.some(
          (place) =>
            row[place] !== lower &&
            this.#generators.has(row[place]) &&
            sortedHas(intent, this.#attributes[place]),
        );
        if (!isChained)
          add(
            sortedOf(generator),
            sortedDifference(intent, intents.at(concept)),
            supports[concept],
            supports[lower],
          );
      }
    }
  }
}
