import {
  type IndexLists,
  IndexListsBuilder,
  type Meter,
  SetNumbering,
} from '@hassekit/set/internal';

/** Gathers pairs of a premise and a conclusion, attribute by attribute, into one rule for each premise. */
export class PremiseTable {
  readonly #premises = new SetNumbering();
  /** For each attribute, the rules that conclude it. */
  readonly #concluding = new IndexListsBuilder();

  constructor(readonly meter: Meter) {}

  /** Takes all premises of the next attribute, from attribute 0 on. */
  addAttribute(premises: Iterable<ArrayLike<number>>): void {
    for (const premise of premises) {
      const known = this.#premises.size;
      this.#concluding.push(this.#premises.add(premise));
      if (this.#premises.size > known) this.meter.count();
    }
    this.#concluding.endList();
  }

  build(): { premises: IndexLists; conclusions: IndexLists } {
    const premises = this.#premises.toLists();
    return { premises, conclusions: this.#concluding.build().transpose(premises.count) };
  }
}
