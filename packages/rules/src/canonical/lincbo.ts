// LinCbO (Janostik, Konecny and Krajča, 2021). Close-by-One runs over the sets that are closed under
// the rules found so far, in an order that meets every subset of a set before the set. Each is then
// an intent or a pseudo-intent, and a pseudo-intent gives the next rule.
import { Incidence, type ScalePlaces } from '@hassekit/concepts/internal';
import { IndexListsBuilder, IntList, type Meter, positionsIn, range } from '@hassekit/set/internal';
import type { PackedRules } from '../packed-rules.js';
import type { Implication } from '../reasoning/implications.js';
import { CANONICAL, GrowingClosure } from './growing-closure.js';

/** An intent on the current path of the search. */
interface Node {
  /** The attribute that made it. Only greater ones are tried on it. */
  readonly generator: number;
  /** The attribute that was tried last; they go downwards. */
  tried: number;
  readonly intentSize: number;
  /** Where its objects lie on the stack of extents. */
  readonly from: number;
  readonly to: number;
  /** The height of the stack of blockers to restore when it is left. */
  readonly undoHeight: number;
}

/** What is known before the search, and so gives no rule. It must hold in the data. */
export interface Known {
  readonly implications: readonly Implication[];
  readonly scales?: ScalePlaces;
}

/** The canonical basis of `incidence`: those of its rules that apply to `minSupport` objects. */
export function linCbO(
  incidence: Incidence,
  minSupport: number,
  meter: Meter,
  known?: Known,
): PackedRules {
  const frequency = (attribute: number): number => incidence.columns.lengthOf(attribute);
  // Rare attributes first: their extensions fail soonest, and block the most.
  const order = range(incidence.attributeCount)
    .filter((attribute) => frequency(attribute) >= minSupport)
    .sort((a, b) => frequency(a) - frequency(b) || a - b);
  const places = positionsIn(order, incidence.attributeCount);
  const isImpossible = (attributes: Int32Array): boolean =>
    known?.scales?.isImpossible(attributes.map((attribute) => order[attribute])) ?? false;
  const search = new Search(
    new Incidence(incidence.rows.rename(places), order.length),
    minSupport,
    meter,
    isImpossible,
  );
  if (known) search.assume(renamed(known, places));
  search.run();
  return {
    premises: search.premises.build().rename(order),
    conclusions: search.conclusions.build().rename(order),
    counts: search.counts.view(),
  };
}

/** The known rules among the frequent attributes, by their `places`. */
function renamed({ implications, scales }: Known, places: Int32Array): Implication[] {
  const links = (scales?.links() ?? []).map(([stronger, weaker]) => ({
    premises: Int32Array.of(stronger),
    conclusions: Int32Array.of(weaker),
  }));
  return [...links, ...implications]
    .map(({ premises, conclusions }) => ({
      premises: premises.map((m) => places[m]).sort(),
      conclusions: conclusions
        .map((m) => places[m])
        .filter((m) => m >= 0)
        .sort(),
    }))
    .filter(({ premises, conclusions }) => !premises.includes(-1) && conclusions.length > 0);
}

class Search {
  readonly premises = new IndexListsBuilder();
  readonly conclusions = new IndexListsBuilder();
  readonly counts = new IntList();
  readonly #closure: GrowingClosure;
  readonly #path: Node[] = [];
  readonly #extents = new IntList();
  /** For each attribute, one that the set must have before it is worth trying again; else itself. */
  readonly #blockers: Int32Array;
  readonly #undo: number[] = [];

  constructor(
    readonly incidence: Incidence,
    readonly minSupport: number,
    readonly meter: Meter,
    /** Whether a set is known to have no objects, so that no rule needs to say so. */
    readonly isImpossible: (attributes: Int32Array) => boolean,
  ) {
    this.#closure = new GrowingClosure(incidence.attributeCount);
    this.#blockers = range(incidence.attributeCount);
  }

  /** Starts with these rules, as if they had been found. */
  assume(implications: readonly Implication[]): void {
    const always = new Set<number>();
    for (const { premises, conclusions } of implications) {
      if (premises.length > 0) this.#closure.addRule(premises, [...conclusions], premises[0]);
      else for (const attribute of conclusions) always.add(attribute);
    }
    this.#closure.addClosed([...always]);
  }

  run(): void {
    const { objectCount } = this.incidence;
    for (let object = 0; object < objectCount; object++) this.#extents.push(object);
    if (objectCount >= this.minSupport) this.#visit(-1, 0, objectCount);
    const { has } = this.#closure;
    const blockers = this.#blockers;
    for (let node = this.#path.at(-1); node; node = this.#path.at(-1)) {
      this.#closure.rollBack(node.intentSize);
      let next = node.tried - 1;
      while (
        next > node.generator &&
        (has[next] || !(blockers[next] === next || has[blockers[next]]))
      ) {
        next--;
      }
      node.tried = next;
      if (next > node.generator) this.#extend(node, next);
      else this.#leave(node);
    }
  }

  #extend({ from, to }: Node, attribute: number): void {
    const blocker = this.#closure.extend(attribute);
    if (blocker !== CANONICAL) return this.#block(attribute, blocker);
    const extents = this.#extents;
    extents.length = to;
    extents.reserve(to - from);
    extents.items.copyWithin(to, from, to);
    const count = this.incidence.keepHaving(extents.items.subarray(to), to - from, attribute);
    if (count >= this.minSupport) this.#visit(attribute, to, to + count);
    if (count === 0 || count < this.minSupport) {
      this.#block(attribute, this.incidence.attributeCount);
    }
  }

  /** Deals with the present set, which is closed under the rules and has the given objects. */
  #visit(generator: number, from: number, to: number): void {
    const closure = this.#closure;
    this.meter.step();
    if (from === to) {
      const isNews =
        closure.size < closure.attributeCount &&
        !this.isImpossible(closure.trail.subarray(0, closure.size));
      if (isNews) this.#addRule([], 0, generator);
      return;
    }
    const implied = this.#implied(from, to);
    if (implied.length > 0) {
      this.#addRule(implied, to - from, generator);
      if (implied[0] < generator) return this.#block(generator, implied[0]);
      closure.addClosed(implied);
    }
    this.#path.push({
      generator,
      tried: closure.attributeCount,
      intentSize: closure.size,
      from,
      to,
      undoHeight: this.#undo.length,
    });
  }

  /** The attributes outside the present set that all the given objects have, ascending. */
  #implied(from: number, to: number): number[] {
    const { starts, items } = this.incidence.rows;
    const objects = this.#extents.items;
    const implied: number[] = [];
    for (let i = starts[objects[from]], end = starts[objects[from] + 1]; i < end; i++) {
      if (!this.#closure.has[items[i]] && this.incidence.allHave(objects, from, to, items[i])) {
        implied.push(items[i]);
      }
    }
    return implied;
  }

  #addRule(conclusions: number[], count: number, generator: number): void {
    this.meter.count();
    const closure = this.#closure;
    const premises = closure.trail.slice(0, closure.size).sort();
    if (generator >= 0) closure.addRule(premises, conclusions, generator);
    this.premises.addList(premises);
    this.conclusions.addList(conclusions);
    this.counts.push(count);
  }

  #block(attribute: number, blocker: number): void {
    this.#undo.push(attribute, this.#blockers[attribute]);
    this.#blockers[attribute] = blocker;
  }

  #leave({ undoHeight }: Node): void {
    while (this.#undo.length > undoHeight) {
      const blocker = this.#undo.pop() as number;
      this.#blockers[this.#undo.pop() as number] = blocker;
    }
    this.#path.pop();
  }
}
