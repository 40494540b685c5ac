import { CoverGraph } from '@hassekit/poset/internal';
import { LawError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import { COVERS, SIDES, type Store } from './store.js';

/** Throws unless `store` is the Hasse diagram of its keys, by building that afresh. */
export function validate<K, V>(store: Store<K, V>): void {
  const nodes = [...store];
  const graph = new CoverGraph(store.locator.isLessOrEqual);
  nodes.forEach(({ key }, slot) => {
    if (graph.add(key) !== slot)
      throw new LawError(`The key ${quote(key)} is in two nodes.`, [key]);
  });
  const check = (
    what: string,
    stored: Iterable<number>,
    slots: Iterable<number>,
    witness: K[],
  ): void => {
    const [given, right] = [[...stored], Array.from(slots, (slot) => nodes[slot].index)].map(
      (indices) => indices.sort((a, b) => a - b).join(', '),
    );
    if (given !== right)
      throw new LawError(`The ${what} should be the nodes [${right}], not [${given}].`, witness);
  };
  for (const side of SIDES) {
    nodes.forEach((node, slot) => {
      check(`${COVERS[side]} of ${quote(node.key)}`, node[COVERS[side]], graph.covers(slot, side), [
        node.key,
      ]);
    });
  }
  for (const side of SIDES) {
    const keys = Array.from(graph.extremes(side), (slot) => nodes[slot].key);
    check(['bottom', 'top'][side], store.extremes(side), graph.extremes(side), keys);
  }
}
