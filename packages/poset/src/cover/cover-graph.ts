import { findCycle, peel } from '@hassekit/relational/internal';
import { IndexLists, positionsIn, ValueMap } from '@hassekit/set/internal';
import { Hasse } from '../hasse/hasse.js';
import type { Numbering } from '../hasse/numbering.js';
import { ABOVE, BELOW, type Diagram, Locator, opposite, type Side } from './locate.js';
import { cycleError, isFoundByOrder, requireReflexive, requireSame } from './order-laws.js';

type Edge = readonly [lower: number, upper: number];

/** A Hasse diagram of elements that grows by comparing them. Nodes are slots in its arrays. */
export class CoverGraph<T> implements Diagram<T> {
  readonly #nodes = new ValueMap<T, number>();
  readonly #elements: T[] = [];
  readonly #covers: readonly [number[][], number[][]] = [[], []];
  readonly #extremes = [new Set<number>(), new Set<number>()] as const;
  readonly #locator: Locator<T>;
  #numbering: Numbering<T> | undefined;

  constructor(isLessOrEqual: (a: T, b: T) => boolean) {
    this.#locator = new Locator(isLessOrEqual);
  }

  get capacity(): number {
    return this.#elements.length;
  }

  keyAt(node: number): T {
    return this.#elements[node];
  }

  covers(node: number, side: Side): readonly number[] {
    return this.#covers[side][node];
  }

  extremes(side: Side): ReadonlySet<number> {
    return this.#extremes[side];
  }

  /** The node of `element`, or -1. */
  find(element: T): number {
    const node = this.#nodes.get(element);
    if (node !== undefined) return node;
    return isFoundByOrder(element) ? this.#locator.find(this, element) : -1;
  }

  add(element: T): void {
    if (this.#nodes.has(element)) return;
    requireReflexive(this.#locator.isLessOrEqual, element);
    const { equal, lower, upper } = this.#locator.locate(this, element);
    if (equal >= 0) return requireSame(this.#elements[equal], element);
    const node = this.#elements.push(element) - 1;
    this.#nodes.set(element, node);
    for (const side of [BELOW, ABOVE] as const) {
      this.#covers[side][node] = [];
      this.#extremes[side].add(node);
    }
    for (const below of lower) this.#link([below, node]);
    for (const above of upper) this.#link([node, above]);
    const uppers = new Set(upper);
    for (const below of lower) {
      const bypassing = this.#covers[ABOVE][below].filter((above) => uppers.has(above));
      for (const above of bypassing) this.#unlink([below, above]);
    }
    this.#numbering = undefined;
  }

  /** The elements numbered level by level from the top. */
  numbering(): Numbering<T> {
    return (this.#numbering ??= this.#number());
  }

  #number(): Numbering<T> {
    const down = IndexLists.from(this.#covers[BELOW]);
    const order = peel(down);
    if (order.length < down.count) {
      throw cycleError(
        findCycle(down)
          ?.map((node) => this.#elements[node])
          .reverse() ?? [],
      );
    }
    const positions = positionsIn(order);
    return {
      hasse: new Hasse(down.pick(order).rename(positions)),
      elementAt: (node) => this.#elements[order[node]],
      find: (element) => positions[this.find(element)] ?? -1,
    };
  }

  #link(edge: Edge): void {
    for (const side of [BELOW, ABOVE] as const) {
      const node = edge[opposite(side)];
      this.#covers[side][node].push(edge[side]);
      this.#extremes[side].delete(node);
    }
  }

  #unlink(edge: Edge): void {
    for (const side of [BELOW, ABOVE] as const) {
      const covers = this.#covers[side][edge[opposite(side)]];
      covers.splice(covers.indexOf(edge[side]), 1);
    }
  }
}
