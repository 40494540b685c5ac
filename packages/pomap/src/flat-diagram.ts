import { ABOVE, BELOW, type Diagram, type Side } from '@hassekit/poset/internal';
import type { MapNode } from './map-node.js';

/**
 * A copy of one version's diagram in plain arrays, which a search walks much faster than persistent
 * tables. In a long run of insertions, each version brings it up to date and hands it on.
 */
export class FlatDiagram<K> implements Diagram<K> {
  readonly #keys: K[] = [];
  readonly #covers: [number[][], number[][]] = [[], []];

  constructor(public source: Diagram<K>) {}

  get capacity(): number {
    return this.source.capacity;
  }

  copy({ index, key, predecessors, successors }: MapNode<K, unknown>): void {
    this.#keys[index] = key;
    this.#covers[BELOW][index] = [...predecessors];
    this.#covers[ABOVE][index] = [...successors];
  }

  keyAt(index: number): K {
    return this.#keys[index];
  }

  covers(index: number, side: Side): readonly number[] {
    return this.#covers[side][index];
  }

  extremes(side: Side): Iterable<number> {
    return this.source.extremes(side);
  }
}
