// An incomparable (a, b) is *critical* if all below a is below b, and all above b is above a. Extensions form a
// realizer exactly when each critical pair has b before a in one of them (Rabinovitch and Rival, 1979). So the
// search keeps k copies of the order, on just the nodes of those pairs, and reverses each pair in some copy.
import { peel } from '@hassekit/relational/internal';
import {
  areBitsWithin,
  hasBit,
  IndexLists,
  type Meter,
  positionsIn,
  sortedOf,
  wordCount,
} from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';
import { strictBits } from '../hasse/order-bits.js';

/** One row of bits for each node: those at or above it. */
type Order = Int32Array;

interface Choice {
  readonly pair: number;
  /** The copy that has it, and that copy as it was before. */
  copy: number;
  before: Order | undefined;
}

export class CriticalPairs {
  readonly #nodes: Int32Array;
  readonly #words: number;
  /** The two sides of each pair, by their places in `nodes`. */
  readonly #as: Int32Array;
  readonly #bs: Int32Array;
  readonly #order: Order;

  constructor(
    readonly hasse: Hasse,
    readonly meter: Meter,
  ) {
    const [below, above] = [strictBits(hasse, 'down'), strictBits(hasse, 'up')];
    const [as, bs]: number[][] = [[], []];
    for (let a = 0; a < hasse.size; a++) {
      for (let b = 0; b < hasse.size; b++) {
        if (
          a === b ||
          hasBit(above[a], b) ||
          hasBit(below[a], b) ||
          !areBitsWithin(below[a], below[b]) ||
          !areBitsWithin(above[b], above[a])
        )
          continue;
        as.push(a);
        bs.push(b);
      }
    }
    const nodes = (this.#nodes = sortedOf(as.concat(bs)));
    const places = positionsIn(nodes, hasse.size);
    const words = (this.#words = wordCount(nodes.length));
    [this.#as, this.#bs] = [as, bs].map((side) => Int32Array.from(side, (node) => places[node]));
    this.#order = new Int32Array(nodes.length * words);
    nodes.forEach((lower, i) => {
      for (let j = 0; j < nodes.length; j++)
        if (i === j || hasBit(above[lower], nodes[j])) this.#order[i * words + (j >>> 5)] |= 1 << j;
    });
  }

  /** About the work of one step of a search. */
  get stepCost(): number {
    return 4 * this.#as.length + this.#order.length + 50;
  }

  /** The size of a set of pairs of which no two can be reversed together. It is a lower bound. */
  conflicting(): number {
    const [as, bs] = [this.#as, this.#bs];
    let most = 0;
    for (let first = 0; first < Math.min(as.length, 50); first++) {
      const chosen = [first];
      for (let pair = 0; pair < as.length; pair++)
        if (
          chosen.every(
            (other) =>
              this.#isBelow(this.#order, as[pair], bs[other]) &&
              this.#isBelow(this.#order, as[other], bs[pair]),
          )
        )
          chosen.push(pair);
      most = Math.max(most, chosen.length);
    }
    return most;
  }

  /** A realizer, by putting each pair into the first copy that takes it. */
  greedy(): number[][] {
    const copies: Order[] = [];
    for (let pair = 0; pair < this.#as.length; pair++) {
      this.meter.step();
      if (copies.some((copy) => this.#isReversed(copy, pair))) continue;
      this.#reverse(
        copies.find((copy) => this.#fits(copy, pair)) ??
          copies[copies.push(this.#order.slice()) - 1],
        pair,
      );
    }
    return copies.map((copy) => this.#extensionOf(copy));
  }

  /** A realizer of `count` extensions; null if there is none; undefined if `mostSteps` do not tell. */
  search(count: number, mostSteps: number): number[][] | null | undefined {
    const copies = new Array<Order>(count).fill(this.#order);
    const path: Choice[] = [];
    for (let steps = 0; steps < mostSteps; steps++) {
      this.meter.step();
      const pair = this.#hardest(copies);
      if (pair < 0) return copies.map((copy) => this.#extensionOf(copy));
      path.push({ pair, copy: -1, before: undefined });
      while (!this.#tryNext(path[path.length - 1], copies)) {
        path.pop();
        if (path.length === 0) return null;
      }
    }
    return undefined;
  }

  /** Moves a pair on to the next copy that takes it. Untouched copies are all alike, so only one is tried. */
  #tryNext(choice: Choice, copies: Order[]): boolean {
    if (choice.before) copies[choice.copy] = choice.before;
    if (choice.before === this.#order) return false;
    choice.copy = copies.findIndex((copy, i) => i > choice.copy && this.#fits(copy, choice.pair));
    if (choice.copy < 0) return false;
    choice.before = copies[choice.copy];
    this.#reverse((copies[choice.copy] = choice.before.slice()), choice.pair);
    return true;
  }

  /** The open pair that fits the fewest copies, or -1. */
  #hardest(copies: readonly Order[]): number {
    let [hardest, fewest] = [-1, Infinity];
    for (let pair = 0; pair < this.#as.length && fewest > 0; pair++) {
      let fitting = 0;
      for (let i = 0; i < copies.length && fitting < fewest; i++)
        fitting += this.#isReversed(copies[i], pair)
          ? Infinity
          : Number(this.#fits(copies[i], pair));
      if (fitting < fewest) [hardest, fewest] = [pair, fitting];
    }
    return hardest;
  }

  #isBelow(order: Order, lower: number, upper: number): boolean {
    return (order[lower * this.#words + (upper >>> 5)] & (1 << upper)) !== 0;
  }

  #isReversed(order: Order, pair: number): boolean {
    return this.#isBelow(order, this.#bs[pair], this.#as[pair]);
  }

  #fits(order: Order, pair: number): boolean {
    return !this.#isBelow(order, this.#as[pair], this.#bs[pair]);
  }

  #reverse(order: Order, pair: number): void {
    const [a, b, words] = [this.#as[pair], this.#bs[pair], this.#words];
    for (let node = 0; node < this.#nodes.length; node++)
      if (this.#isBelow(order, node, b) && !this.#isBelow(order, node, a))
        for (let w = 0; w < words; w++) order[node * words + w] |= order[a * words + w];
  }

  /** An extension of the whole poset that reverses what `order` does. */
  #extensionOf(order: Order): number[] {
    const uppers = Array.from(this.hasse.up, (covers) => [...covers]);
    for (let pair = 0; pair < this.#as.length; pair++)
      if (this.#isReversed(order, pair))
        uppers[this.#nodes[this.#bs[pair]]].push(this.#nodes[this.#as[pair]]);
    return [...peel(IndexLists.from(uppers))];
  }
}
