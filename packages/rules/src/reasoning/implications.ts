import {
  type Bits,
  bitsOf,
  hasBit,
  IndexLists,
  listBits,
  setBit,
  type Sorted,
} from '@hassekit/set/internal';

/** An exact rule by attribute numbers. */
export interface Implication {
  readonly premises: Sorted;
  readonly conclusions: Sorted;
}

/** A rule that fired, and the attributes that it added. */
export type Trace = [rule: number, added: number[]][];

/** Rules that close sets, by LinClosure (Beeri and Bernstein, 1979): linear in their total length. */
export class Implications {
  /** 1 for each rule that is to be left out. */
  readonly isOff: Uint8Array;
  /** The rules that each attribute is a premise of. */
  readonly #uses: IndexLists;
  readonly #premiseCounts: Int32Array;
  readonly #unconditional: number[];

  /** A rule may be replaced later by one with more conclusions. */
  constructor(
    readonly rules: Implication[],
    readonly attributeCount: number,
  ) {
    this.isOff = new Uint8Array(rules.length);
    this.#uses = IndexLists.from(rules.map(({ premises }) => premises)).transpose(attributeCount);
    this.#premiseCounts = Int32Array.from(rules, ({ premises }) => premises.length);
    this.#unconditional = [...rules.keys()].filter((rule) => this.#premiseCounts[rule] === 0);
  }

  closeBits(attributes: ArrayLike<number>, trace?: Trace): Bits {
    const { starts, items } = this.#uses;
    const closed = bitsOf(this.attributeCount, attributes);
    const queue = Array.from(attributes);
    const missing = this.#premiseCounts.slice();
    const fire = (rule: number): void => {
      if (this.isOff[rule]) return;
      const before = queue.length;
      for (const attribute of this.rules[rule].conclusions) {
        if (!hasBit(closed, attribute)) queue.push(attribute);
        setBit(closed, attribute);
      }
      if (queue.length > before) trace?.push([rule, queue.slice(before)]);
    };
    this.#unconditional.forEach(fire);
    for (let at = 0; at < queue.length && queue.length < this.attributeCount; at++) {
      for (let i = starts[queue[at]], end = starts[queue[at] + 1]; i < end; i++) {
        if (--missing[items[i]] === 0) fire(items[i]);
      }
    }
    return closed;
  }

  close(attributes: ArrayLike<number>): Sorted {
    return listBits(this.closeBits(attributes));
  }

  entails({ premises, conclusions }: Implication): boolean {
    const closed = this.closeBits(premises);
    return conclusions.every((attribute) => hasBit(closed, attribute));
  }

  /** The steps of the closure of the premises that the conclusions depend on. */
  derive({ premises, conclusions }: Implication): Trace {
    const trace: Trace = [];
    this.closeBits(premises, trace);
    const needed = new Set(conclusions);
    const steps: Trace = [];
    for (const [rule, added] of trace.reverse()) {
      const used = added.filter((attribute) => needed.has(attribute));
      if (used.length === 0) continue;
      steps.push([rule, used]);
      for (const attribute of this.rules[rule].premises) needed.add(attribute);
    }
    return steps.reverse();
  }
}
