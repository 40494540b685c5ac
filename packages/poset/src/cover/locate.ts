// Finds the place of a new key in a Hasse diagram with few comparisons.
//
// Everything above the key is above each of its lower covers. So one lower cover, found by a greedy
// climb, confines the search for the upper covers to the strip between that cover and the key. The
// dual holds too. Only a key with nothing on one side needs a walk over all of its other side.

/** The side of a node on which to look. */
export type Side = typeof BELOW | typeof ABOVE;
export const BELOW = 0;
export const ABOVE = 1;

export function opposite(side: Side): Side {
  return side === BELOW ? ABOVE : BELOW;
}

/** A Hasse diagram whose nodes are numbers, in no particular order. */
export interface Diagram<K> {
  /** A bound on the node numbers. */
  readonly capacity: number;
  keyAt(node: number): K;
  /** The covers of `node` on one side. */
  covers(node: number, side: Side): readonly number[];
  /** The nodes with nothing on one side. */
  extremes(side: Side): Iterable<number>;
}

/** Where a key stands: at the node `equal`, or, if that is -1, between these covers. */
export interface Place {
  readonly equal: number;
  readonly lower: number[];
  readonly upper: number[];
}

const LAST_SEARCH = 2 ** 30 - 2;

/** Runs the searches for one order, and keeps their scratch space. */
export class Locator<K> {
  /** For each side and node: the number of the last search that tested it, negative if it is not there. */
  #answers = [new Int32Array(0), new Int32Array(0)];
  /** For each node, the number of the last walk that met it. A search has one for each side. */
  #walks = new Int32Array(0);
  #stack = new Int32Array(0);
  #search = 0;
  #diagram!: Diagram<K>;
  #key!: K;

  constructor(readonly isLessOrEqual: (a: K, b: K) => boolean) {}

  /** The place of `key`. Changes nothing, so a comparison may throw. */
  locate(diagram: Diagram<K>, key: K): Place {
    this.#begin(diagram, key);
    const below = this.#climb(BELOW);
    if (below >= 0 && this.#lies(below, ABOVE)) return { equal: below, lower: [], upper: [] };
    const above = this.#climb(ABOVE);
    const lower = below < 0 ? [] : this.#covers(BELOW, above);
    return { equal: -1, lower, upper: above < 0 ? [] : this.#covers(ABOVE, below) };
  }

  /** The node whose key is both ≤ and ≥ `key`, or -1. */
  find(diagram: Diagram<K>, key: K): number {
    this.#begin(diagram, key);
    const below = this.#climb(BELOW);
    return below >= 0 && this.#lies(below, ABOVE) ? below : -1;
  }

  #begin(diagram: Diagram<K>, key: K): void {
    if (this.#walks.length < diagram.capacity || this.#search === LAST_SEARCH) {
      const fresh = (): Int32Array<ArrayBuffer> => new Int32Array(2 * diagram.capacity);
      [this.#answers, this.#walks, this.#stack] = [[fresh(), fresh()], fresh(), fresh()];
      this.#search = 0;
    }
    this.#search++;
    this.#diagram = diagram;
    this.#key = key;
  }

  /** Whether `node` lies on `side` of the key, or equals it. Each answer is computed once. */
  #lies(node: number, side: Side): boolean {
    const answers = this.#answers[side];
    const search = this.#search;
    if (answers[node] === search) return true;
    if (answers[node] === -search) return false;
    const other = this.#diagram.keyAt(node);
    const holds =
      side === BELOW ? this.isLessOrEqual(other, this.#key) : this.isLessOrEqual(this.#key, other);
    answers[node] = holds ? search : -search;
    return holds;
  }

  #firstOn(side: Side, nodes: readonly number[]): number {
    for (let i = 0; i < nodes.length; i++) if (this.#lies(nodes[i], side)) return nodes[i];
    return -1;
  }

  /** One nearest node on `side` of the key, or -1. */
  #climb(side: Side): number {
    const diagram = this.#diagram;
    for (let node of diagram.extremes(side)) {
      if (!this.#lies(node, side)) continue;
      // The bound ends the climb even on a cycle, which a faulty order can leave behind.
      for (let steps = diagram.capacity; steps > 0; steps--) {
        const next = this.#firstOn(side, diagram.covers(node, opposite(side)));
        if (next < 0) break;
        node = next;
      }
      return node;
    }
    return -1;
  }

  /** All nearest nodes on `side`. `across` is a nearest node on the other side, or -1. */
  #covers(side: Side, across: number): number[] {
    const inward = opposite(side);
    const met =
      across >= 0
        ? this.#walk(side, this.#diagram.covers(across, side), side, false)
        : this.#walk(side, this.#diagram.extremes(side), inward, true);
    return met.filter((node) => this.#firstOn(side, this.#diagram.covers(node, inward)) < 0);
  }

  /**
   * Walks from `starts` in `direction`, through the nodes that lie on `side` of the key if
   * `isInside` and else through those that do not. Returns the nodes met that lie on `side`.
   */
  #walk(side: Side, starts: Iterable<number>, direction: Side, isInside: boolean): number[] {
    const met: number[] = [];
    const diagram = this.#diagram;
    const walks = this.#walks;
    const walk = 2 * this.#search + side;
    const stack = this.#stack;
    let height = 0;
    for (const node of starts) walks[(stack[height++] = node)] = walk;
    while (height > 0) {
      const node = stack[--height];
      const lies = this.#lies(node, side);
      if (lies) met.push(node);
      if (lies !== isInside) continue;
      const covers = diagram.covers(node, direction);
      for (let i = 0; i < covers.length; i++) {
        if (walks[covers[i]] !== walk) walks[(stack[height++] = covers[i])] = walk;
      }
    }
    return met;
  }
}
