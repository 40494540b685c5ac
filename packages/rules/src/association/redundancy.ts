// A rule is redundant if a proper subset of its premises gives its conclusion with at least the same confidence.
// Each rule keeps the best confidence of any subset, so a set needs only its subsets with one member less.
//
// If a subset of the premises has the same objects, then every longer rule has a twin without that member.
// Such a rule is *dead*, as is one that an exact rule beats; and where all are dead the search turns back.
import type { FrequentSets } from '@hassekit/concepts/internal';
import { IntList } from '@hassekit/set/internal';

const DEAD = 1;

export class Redundancy {
  /** By node: where its rules' confidences lie, or 0 if the search turned back there. */
  readonly #places = new IntList();
  /** By node: 1 if every subset has more objects. */
  readonly #isFree = new IntList();
  #best = new Float64Array(1024);
  #length = 1;
  readonly #isRedundant: boolean[] = [];

  /** If the search `isGeneral`, a set has a rule for each member; else it is the premises of one rule. */
  constructor(
    readonly sets: FrequentSets,
    readonly isGeneral: boolean,
  ) {}

  isRedundant(slot: number): boolean {
    return this.#isRedundant[slot];
  }

  /** Judges the rules of the current set. False if they and those of all its supersets are redundant. */
  enter(): boolean {
    const { sets, isGeneral } = this;
    const { node, size, supports, marked } = sets;
    while (this.#places.length < supports.length)
      for (const list of [this.#places, this.#isFree]) list.push(0);
    const [places, isFree] = [this.#places.items, this.#isFree.items];
    let isGenerator = true;
    for (let member = 0; member < size; member++) {
      const subset = sets.subset(member);
      if (subset < 0 || places[subset] === 0) return false;
      isGenerator &&= supports.items[subset] > supports.items[node];
    }
    isFree[node] = Number(isGenerator);
    const slots = isGeneral ? size : 1;
    const best = this.#room(slots);
    let isAlive = isGeneral && isGenerator;
    for (let slot = 0; slot < slots; slot++) {
      const premises = isGeneral ? sets.subset(slot) : node;
      const confidence = marked.items[node] / supports.items[premises];
      let rival = isFree[premises] ? -1 : DEAD;
      for (let member = 0; member < size; member++) {
        if (isGeneral && member === slot) continue;
        rival = Math.max(
          rival,
          best[places[sets.subset(member)] + (member < slot ? slot - 1 : slot)],
        );
      }
      this.#isRedundant[slot] = rival >= confidence;
      best[this.#length + slot] = Math.max(rival, confidence);
      isAlive ||= rival < DEAD;
    }
    if (isAlive) [places[node], this.#length] = [this.#length, this.#length + slots];
    return isAlive;
  }

  #room(count: number): Float64Array {
    if (this.#length + count <= this.#best.length) return this.#best;
    const larger = new Float64Array(2 * this.#best.length);
    larger.set(this.#best);
    return (this.#best = larger);
  }
}
