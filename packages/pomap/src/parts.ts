import { subposetOf } from '@hassekit/poset/internal';
import type { Sorted } from '@hassekit/set/internal';
import type { MapNode } from './map-node.js';
import type { Store } from './store.js';

/** The nodes of `store` by their numbers from the top. */
export function nodesFromTop<K, V>(store: Store<K, V>): MapNode<K, V>[] {
  const { hasse, elementAt } = store.numbering();
  return Array.from({ length: hasse.size }, (_, number) => store.at(store.find(elementAt(number))));
}

/** The store of the nodes with these `numbers` in `all`, which is {@link nodesFromTop}. Indices stay. */
export function restricted<K, V>(
  store: Store<K, V>,
  all: MapNode<K, V>[],
  numbers: Sorted,
): Store<K, V> {
  const { up, down } = subposetOf(store.numbering(), numbers).hasse;
  const indices = (part: Sorted): number[] => Array.from(part, (i) => all[numbers[i]].index);
  return store.withNodes(
    Array.from(numbers, (number, i) =>
      all[number].with({ successors: indices(up.at(i)), predecessors: indices(down.at(i)) }),
    ),
  );
}

/** The same for nodes that keep just their own edges, in time that follows their number. */
export function induced<K, V>(store: Store<K, V>, nodes: MapNode<K, V>[]): Store<K, V> {
  const kept = new Set(nodes.map((node) => node.index));
  const within = (covers: readonly number[]): number[] => covers.filter((index) => kept.has(index));
  return store.withNodes(
    nodes.map((node) =>
      node.with({ successors: within(node.successors), predecessors: within(node.predecessors) }),
    ),
  );
}
