import { requireCount, requireIterable } from '@hassekit/set/internal';

/** All that a {@link MapNode} holds. */
export interface MapNodeFields<K, V> {
  /** The node's number. It stays the same in all later versions of the map, and is never reused. */
  readonly index: number;
  /** The key. */
  readonly key: K;
  /** The value. */
  readonly value: V;
  /** The indices of the nodes directly above. */
  readonly successors: readonly number[];
  /** The indices of the nodes directly below. */
  readonly predecessors: readonly number[];
}

/** An immutable entry of a {@link PartiallyOrderedMap}, with its place in the Hasse diagram. */
export class MapNode<K, V> implements MapNodeFields<K, V> {
  readonly index: number;
  readonly key: K;
  readonly value: V;
  readonly successors: readonly number[];
  readonly predecessors: readonly number[];

  /** A map makes its own nodes. Make one yourself only for its unsafe operations. */
  constructor(
    fields: Pick<MapNodeFields<K, V>, 'index' | 'key' | 'value'> & Partial<MapNodeFields<K, V>>,
  ) {
    this.index = requireCount(fields.index, "A node's index");
    this.key = fields.key;
    this.value = fields.value;
    this.successors = frozen(fields.successors ?? []);
    this.predecessors = frozen(fields.predecessors ?? []);
    Object.freeze(this);
  }

  /** A node like this one, but for `changes`. */
  with(changes: Partial<MapNodeFields<K, V>>): MapNode<K, V> {
    return new MapNode({ ...this, ...changes });
  }
}

function frozen(indices: readonly number[]): readonly number[] {
  if (Array.isArray(indices) && Object.isFrozen(indices)) return indices;
  return Object.freeze([...requireIterable(indices, 'The covers of a node')]);
}
