import { requireIterable, ValueMap } from '@hassekit/set/internal';
import { numberDiagram } from '../hasse/constructions.js';
import { NUMBERING, type Numbering } from '../hasse/numbering.js';
import { isFoundByOrder, requireReflexive, requireSame } from '../order/laws.js';
import { bridges, bypassed, type Edge } from './bridges.js';
import { ABOVE, BELOW, type Diagram, Locator, opposite, type Place, type Side } from './locate.js';

const SIDES = [BELOW, ABOVE] as const;
const APART: Place = { equal: -1, lower: [], upper: [] };

/**
 * A Hasse diagram that can change. Nodes are slots in its arrays. With no test for ≤, its edges are
 * all that is known of the order, and a new element stands apart. Comparisons come before any change.
 */
export class CoverGraph<T> implements Diagram<T> {
  readonly #nodes = new ValueMap<T, number>();
  readonly #elements: T[] = [];
  readonly #covers: readonly [number[][], number[][]] = [[], []];
  readonly #extremes = [new Set<number>(), new Set<number>()] as const;
  readonly #freeSlots: number[] = [];
  readonly #locator: Locator<T> | undefined;
  #hasPlainObjects = false;
  #numbering: Numbering<T> | undefined;
  edgeCount = 0;

  constructor(readonly isLessOrEqual?: (a: T, b: T) => boolean) {
    this.#locator = isLessOrEqual && new Locator(isLessOrEqual);
  }

  /** A graph with the elements and edges of `numbering`. O(n + e), and no comparison. */
  static of<T>(
    { hasse, elementAt }: Numbering<T>,
    isLessOrEqual?: (a: T, b: T) => boolean,
  ): CoverGraph<T> {
    const graph = new CoverGraph(isLessOrEqual);
    for (let node = 0; node < hasse.size; node++) graph.#enter(elementAt(node));
    for (let upper = 0; upper < hasse.size; upper++) {
      for (const lower of hasse.down.at(upper)) graph.#link([lower, upper]);
    }
    return graph;
  }

  get size(): number {
    return this.#nodes.size;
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
    const mayBeThere = this.#hasPlainObjects && isFoundByOrder(element);
    return mayBeThere && this.#locator ? this.#locator.find(this, element) : -1;
  }

  /** Adds `element` unless it is there, and returns its node. */
  add(element: T): number {
    return this.#add(element, []);
  }

  /** Adds all of `elements`, or none if a comparison throws. */
  extend(elements: Iterable<T>): void {
    const undo: [node: number, bridges: Edge[]][] = [];
    try {
      for (const element of [...requireIterable(elements, 'The elements')])
        this.#add(element, undo);
    } catch (error) {
      for (const [node, edges] of undo.reverse()) this.#remove(node, edges);
      throw error;
    }
  }

  delete(element: T): boolean {
    const node = this.find(element);
    if (node >= 0) this.#remove(node, bridges(this, node, this.isLessOrEqual));
    return node >= 0;
  }

  clear(): void {
    this.#nodes.clear();
    this.#elements.length = this.#freeSlots.length = this.edgeCount = 0;
    for (const side of SIDES) {
      this.#covers[side].length = 0;
      this.#extremes[side].clear();
    }
    this.#numbering = undefined;
  }

  /** The elements level by level from the top, and in a level in the order of their arrival. */
  [NUMBERING](): Numbering<T> {
    if (this.#numbering) return this.#numbering;
    // A numbering may outlive the next change. It then finds elements in a graph of its own.
    let own: CoverGraph<T> | undefined;
    const { hasse, elementAt, find } = numberDiagram(this, [...this.#nodes.values()], (e) =>
      this.find(e),
    );
    const numbering: Numbering<T> = {
      hasse,
      elementAt,
      find: (element) =>
        this.#numbering === numbering
          ? find(element)
          : (own ??= CoverGraph.of(numbering, this.isLessOrEqual)).find(element),
    };
    return (this.#numbering = numbering);
  }

  #add(element: T, undo: [node: number, bridges: Edge[]][]): number {
    const known = this.#nodes.get(element);
    if (known !== undefined) return known;
    if (this.isLessOrEqual) requireReflexive(this.isLessOrEqual, element);
    const { equal, lower, upper } = this.#locator?.locate(this, element) ?? APART;
    if (equal >= 0) {
      requireSame(this.#elements[equal], element);
      return equal;
    }
    const needless = bypassed(this, lower, upper);
    const node = this.#enter(element);
    for (const below of lower) this.#link([below, node]);
    for (const above of upper) this.#link([node, above]);
    for (const edge of needless) this.#unlink(edge);
    undo.push([node, needless]);
    return node;
  }

  #enter(element: T): number {
    const node = this.#freeSlots.pop() ?? this.#elements.length;
    this.#nodes.set(element, node);
    this.#elements[node] = element;
    for (const side of SIDES) {
      this.#covers[side][node] = [];
      this.#extremes[side].add(node);
    }
    this.#hasPlainObjects ||= isFoundByOrder(element);
    this.#numbering = undefined;
    return node;
  }

  #remove(node: number, newEdges: readonly Edge[]): void {
    for (const edge of newEdges) this.#link(edge);
    for (const below of this.#covers[BELOW][node].toReversed()) this.#unlink([below, node]);
    for (const above of this.#covers[ABOVE][node].toReversed()) this.#unlink([node, above]);
    for (const side of SIDES) this.#extremes[side].delete(node);
    this.#nodes.delete(this.#elements[node]);
    this.#elements[node] = undefined as T;
    this.#freeSlots.push(node);
    this.#numbering = undefined;
  }

  #link(edge: Edge): void {
    for (const side of SIDES) {
      const node = edge[opposite(side)];
      if (this.#covers[side][node].push(edge[side]) === 1) this.#extremes[side].delete(node);
    }
    this.edgeCount++;
  }

  #unlink(edge: Edge): void {
    for (const side of SIDES) {
      const node = edge[opposite(side)];
      const covers = this.#covers[side][node];
      covers.splice(covers.lastIndexOf(edge[side]), 1);
      if (covers.length === 0) this.#extremes[side].add(node);
    }
    this.edgeCount--;
  }
}
