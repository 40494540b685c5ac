import { CONTENT_OF, INSPECT, sequenceHash, showContent } from '@hassekit/set/internal';
import { type GradedSet, labelsOf } from './graded-set.js';
import type { DegreeTable, Vector } from './degree-table.js';

/** The key by which diagrams and tables ask a concept for its labels. */
const NAMES: unique symbol = Symbol.for('hassekit.names');
export const PARTS: unique symbol = Symbol('parts');

interface Parts<G, M> {
  readonly table: DegreeTable<G, M>;
  readonly intent: Vector;
  readonly oneSided: boolean;
}

type Labels = string[] & { readonly size: number };

/** A graded extent and a graded intent, each of which is all that the other allows. Equal by content. */
export class GradedConcept<G = string, M = string> {
  /** @internal */
  readonly [PARTS]: Parts<G, M>;
  #extent: Vector | undefined;

  /** @internal */
  constructor(parts: Parts<G, M>) {
    showContent(this);
    this[PARTS] = parts;
  }

  /** The objects, each by the degree to which it has the intent. O(cells) at first. */
  get extent(): GradedSet<G> {
    const { table } = this[PARTS];
    return table.setOf(this.#degrees, table.objects);
  }

  /** The attributes, each by the degree to which the extent has it. O(attributes). */
  get intent(): GradedSet<M> {
    const { table, intent } = this[PARTS];
    return table.setOf(intent, table.attributes);
  }

  /** The number of objects that have the whole intent: those of degree 1 in the extent. */
  get size(): number {
    const { top } = this[PARTS].table.algebra;
    return this.#degrees.filter((position) => position === top).length;
  }

  /** {@link size} as a share of all objects; 0 if there are none. */
  get support(): number {
    return this.size && this.size / this.#degrees.length;
  }

  /** Whether `other` is a concept with the same extent and intent. */
  equals(other: unknown): boolean {
    if (!(other instanceof GradedConcept)) return false;
    const [ours, theirs] = [this[PARTS], other[PARTS]];
    return ours.table === theirs.table && ours.oneSided === theirs.oneSided
      ? ours.intent.every((position, m) => position === theirs.intent[m])
      : this.intent.equals(other.intent) && this.extent.equals(other.extent);
  }

  /** A hash that agrees with {@link equals}. */
  hashCode(): number {
    return sequenceHash([this.intent]);
  }

  /** As in `({inn, hut [0.5]}, {cheap [0.5]})`. */
  toString(): string {
    return `(${this.extent}, ${this.intent})`;
  }

  /** The two sides. */
  toJSON(): { extent: GradedSet<G>; intent: GradedSet<M> } {
    return { extent: this.extent, intent: this.intent };
  }

  /** @internal */
  [INSPECT](): string {
    return `GradedConcept ${this.toString()}`;
  }

  /** @internal */
  [NAMES](
    uppers: Iterable<this>,
    lowers: Iterable<this>,
  ): { attributes: Labels; objects: () => Labels } {
    const beyond = <T>(side: (concept: this) => GradedSet<T>, others: Iterable<this>): Labels => {
      const labels = labelsOf([...others].reduce((own, c) => own.difference(side(c)), side(this)));
      return Object.assign(labels, { size: labels.length });
    };
    return {
      attributes: beyond((c) => c.intent, uppers),
      objects: () => beyond((c) => c.extent, lowers),
    };
  }

  get #degrees(): Vector {
    const { table, intent, oneSided } = this[PARTS];
    return (this.#extent ??= table.extentOf(intent, oneSided));
  }

  /** @internal */
  [CONTENT_OF](): unknown {
    return [this.extent, this.intent];
  }
}
