import { cycleError } from '@hassekit/relational/internal';
import {
  type IndexLists,
  lacksEquality,
  ownOrSame,
  type Recogniser,
  requireIterable,
  ValueLookup,
} from '@hassekit/set/internal';
import { numberDiagram } from '../hasse/constructions.js';
import { NUMBERING, type Numbering, recogniserFor } from '../hasse/numbering.js';
import { requireReflexive, requireSame } from '../order/laws.js';
import { diagramOf } from './all-at-once.js';
import { bridges, bypassed, type Edge } from './bridges.js';
import { ABOVE, BELOW, type Diagram, Locator, opposite, type Place, type Side } from './locate.js';

const SIDES = [BELOW, ABOVE] as const;
const APART: Place = { equal: -1, lower: [], upper: [] };

/** What a run of additions needs to be taken back, down to the order of each list. Pairs of lists go by {@link Side}. */
interface Checkpoint {
  readonly added: number[];
  /** The covers of a node before they first changed. */
  readonly covers: Map<number, number[][]>;
  readonly extremes: number[][];
  readonly edgeCount: number;
  readonly hasPlainObjects: boolean;
}

/**
 * What the graph of a numbering inherited. A copy inherits that too, and not the numbering's own `find`,
 * which may itself ask a copy.
 */
const inheritances = new WeakMap<object, Recogniser<never>>();

/**
 * A Hasse diagram that can change. Nodes are slots in its arrays. With no test for ≤, its edges are
 * all that is known of the order, and a new element stands apart. Comparisons come before any change.
 */
export class CoverGraph<T> implements Diagram<T> {
  readonly #nodes = new ValueLookup<T, number>();
  readonly #elements: T[] = [];
  readonly #covers: readonly [number[][], number[][]] = [[], []];
  readonly #extremes = [new Set<number>(), new Set<number>()] as const;
  readonly #freeSlots: number[] = [];
  readonly #locator: Locator<T> | undefined;
  #hasPlainObjects = false;
  /** With no order of its own: how the poset that it was made from knew its elements. */
  #inherited: Recogniser<T> | undefined;
  #numbering: Numbering<T> | undefined;
  edgeCount = 0;

  constructor(readonly isLessOrEqual?: (a: T, b: T) => boolean) {
    this.#locator = isLessOrEqual && new Locator(isLessOrEqual);
  }

  /** A graph with the elements and edges of `numbering`. O(n + e), and no comparison. */
  static of<T>(numbering: Numbering<T>): CoverGraph<T> {
    const { hasse, elementAt, compare } = numbering;
    const graph = new CoverGraph(compare);
    if (!compare) graph.#inherited = inheritances.get(numbering) ?? recogniserFor(numbering);
    graph.#fill(
      Array.from({ length: hasse.size }, (_, node) => elementAt(node)),
      hasse.down,
    );
    return graph;
  }

  get size(): number {
    return this.#nodes.size;
  }

  get capacity(): number {
    return this.#elements.length;
  }

  /** Whether it knows some objects by more than their reference. */
  get recognises(): boolean {
    return this.#locator ? this.#hasPlainObjects : this.#inherited !== undefined;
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
    const node = this.#known(element);
    if (node !== undefined) return node;
    const mayBeThere = this.#hasPlainObjects && lacksEquality(element);
    return mayBeThere && this.#locator ? this.#locator.find(this, element) : -1;
  }

  /** Adds `element` unless it is there, and returns its node. */
  add(element: T): number {
    return this.#add(element);
  }

  /** Adds all of `elements`, or none if a comparison throws. */
  extend(elements: Iterable<T>): void {
    const all = [...requireIterable(elements, 'The elements')];
    const whole = this.size === 0 && this.isLessOrEqual && diagramOf(all, this.isLessOrEqual);
    if (whole) return this.#fill(whole.elements, whole.lower);
    if (all.every((element) => this.#known(element) !== undefined)) return;
    const checkpoint = this.#locator && this.#checkpoint();
    try {
      for (const element of all) this.#add(element, checkpoint);
    } catch (error) {
      if (checkpoint) this.#restore(checkpoint);
      throw error;
    }
  }

  /** With no order of its own: puts `lower` below `upper`, and so all below the one below all above the other. O(n + e). */
  addPair(lower: T, upper: T): void {
    const [from, to] = [this.find(lower), this.find(upper)];
    if (from >= 0 && from !== to && this.#reach(to, ABOVE).has(from))
      throw cycleError([lower, upper]);
    const [bottom, top] = [this.add(lower), this.add(upper)];
    const [below, above] = [this.#reach(bottom, BELOW), this.#reach(top, ABOVE)];
    if (this.#reach(bottom, ABOVE).has(top)) return;
    for (const node of below)
      for (const other of this.#covers[ABOVE][node].filter((cover) => above.has(cover)))
        this.#unlink([node, other]);
    this.#link([bottom, top]);
    this.#numbering = undefined;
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
      compare: this.isLessOrEqual,
      recognises: this.recognises,
      find: (element) =>
        this.#numbering === numbering
          ? find(element)
          : (own ??= CoverGraph.of(numbering)).find(element),
    };
    if (this.#inherited) inheritances.set(numbering, this.#inherited as Recogniser<never>);
    return (this.#numbering = numbering);
  }

  #known(element: T): number | undefined {
    return this.#nodes.get(ownOrSame(this.#inherited, element));
  }

  /** `node` and all on one side of it; nothing for -1. */
  #reach(node: number, side: Side): Set<number> {
    const reached = new Set(node < 0 ? [] : [node]);
    for (const one of reached) for (const next of this.#covers[side][one]) reached.add(next);
    return reached;
  }

  #add(element: T, checkpoint?: Checkpoint): number {
    const known = this.#known(element);
    if (known !== undefined) return known;
    if (this.isLessOrEqual) requireReflexive(this.isLessOrEqual, element);
    const { equal, lower, upper } = this.#locator?.locate(this, element) ?? APART;
    if (equal >= 0) {
      requireSame(this.#elements[equal], element);
      return equal;
    }
    const needless = bypassed(this, lower, upper);
    if (checkpoint) this.#saveCovers([...lower, ...upper], checkpoint);
    const node = this.#enter(ownOrSame(this.#inherited, element));
    checkpoint?.added.push(node);
    for (const below of lower) this.#link([below, node]);
    for (const above of upper) this.#link([node, above]);
    for (const edge of needless) this.#unlink(edge);
    return node;
  }

  /** O(width), which is no more than one search for a place. */
  #checkpoint(): Checkpoint {
    return {
      added: [],
      covers: new Map(),
      extremes: SIDES.map((side) => [...this.#extremes[side]]),
      edgeCount: this.edgeCount,
      hasPlainObjects: this.#hasPlainObjects,
    };
  }

  #saveCovers(nodes: readonly number[], { covers }: Checkpoint): void {
    for (const node of nodes) {
      if (covers.has(node)) continue;
      const lists = SIDES.map((side) => [...this.#covers[side][node]]);
      covers.set(node, lists);
    }
  }

  #restore({ added, covers, extremes, edgeCount, hasPlainObjects }: Checkpoint): void {
    for (const side of SIDES) {
      for (const [node, lists] of covers) this.#covers[side][node] = lists[side];
      this.#extremes[side].clear();
      for (const node of extremes[side]) this.#extremes[side].add(node);
    }
    for (const node of added.toReversed()) this.#release(node);
    this.edgeCount = edgeCount;
    this.#hasPlainObjects = hasPlainObjects;
  }

  /** Gives an empty graph these elements, each with the places of its lower covers. */
  #fill(elements: readonly T[], lower: IndexLists): void {
    this.clear();
    for (const element of elements) this.#enter(element);
    for (const side of SIDES) {
      const { starts, items } = side === BELOW ? lower : lower.transpose(elements.length);
      for (let node = 0; node < elements.length; node++) {
        for (let i = starts[node]; i < starts[node + 1]; i++)
          this.#covers[side][node].push(items[i]);
        if (starts[node] < starts[node + 1]) this.#extremes[side].delete(node);
      }
    }
    this.edgeCount = lower.items.length;
  }

  #enter(element: T): number {
    const node = this.#freeSlots.pop() ?? this.#elements.length;
    this.#nodes.set(element, node);
    this.#elements[node] = element;
    for (const side of SIDES) {
      this.#covers[side][node] = [];
      this.#extremes[side].add(node);
    }
    this.#hasPlainObjects ||= lacksEquality(element);
    this.#numbering = undefined;
    return node;
  }

  #remove(node: number, newEdges: readonly Edge[]): void {
    for (const edge of newEdges) this.#link(edge);
    for (const below of this.#covers[BELOW][node].toReversed()) this.#unlink([below, node]);
    for (const above of this.#covers[ABOVE][node].toReversed()) this.#unlink([node, above]);
    for (const side of SIDES) this.#extremes[side].delete(node);
    this.#release(node);
  }

  #release(node: number): void {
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
