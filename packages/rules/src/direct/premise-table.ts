import {
  IndexLists,
  IndexListsBuilder,
  IntList,
  type Meter,
  mix,
  sortStretch,
} from '@hassekit/set/internal';

/** Gathers pairs of a premise and a conclusion, attribute by attribute, into one rule for each premise. */
export class PremiseTable {
  readonly #starts = new IntList();
  readonly #items = new IntList();
  /** The last rule with each hash, and for each rule the one before it with the same hash. */
  readonly #byHash = new Map<number, number>();
  readonly #twins = new IntList();
  /** For each attribute, the rules that conclude it. */
  readonly #concluding = new IndexListsBuilder();

  constructor(readonly meter: Meter) {
    this.#starts.push(0);
  }

  /** Takes all premises of the next attribute, from attribute 0 on. */
  addAttribute(premises: Iterable<ArrayLike<number>>): void {
    for (const premise of premises) this.#concluding.push(this.#ruleOf(premise));
    this.#concluding.endList();
  }

  build(): { premises: IndexLists; conclusions: IndexLists } {
    const premises = new IndexLists(this.#starts.view(), this.#items.view());
    return { premises, conclusions: this.#concluding.build().transpose(premises.count) };
  }

  #ruleOf(premise: ArrayLike<number>): number {
    const start = this.#items.length;
    let sum = 0;
    for (let i = 0; i < premise.length; i++) {
      this.#items.push(premise[i]);
      sum = (sum + mix(premise[i])) | 0;
    }
    sortStretch(this.#items.items, start, this.#items.length);
    // 23 bits keep the map below the most entries that it can hold.
    const hash = sum >>> 9;
    const last = this.#byHash.get(hash) ?? -1;
    for (let rule = last; rule >= 0; rule = this.#twins.items[rule]) {
      if (!this.#isPremiseOf(rule, start, premise.length)) continue;
      this.#items.length = start;
      return rule;
    }
    this.meter.count();
    this.#byHash.set(hash, this.#twins.length);
    this.#twins.push(last);
    this.#starts.push(this.#items.length);
    return this.#twins.length - 1;
  }

  #isPremiseOf(rule: number, start: number, length: number): boolean {
    const { items } = this.#items;
    const own = this.#starts.items[rule];
    if (this.#starts.items[rule + 1] - own !== length) return false;
    for (let i = 0; i < length; i++) if (items[own + i] !== items[start + i]) return false;
    return true;
  }
}
