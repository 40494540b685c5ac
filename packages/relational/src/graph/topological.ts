import { type IndexLists, IntList } from '@hassekit/set/internal';

/**
 * The nodes of a directed graph, level by level: first those that nothing links to, then those
 * that only the first link to, and so on, each level ascending. Nodes on or behind a cycle are left
 * out. Kahn's algorithm (1962), O(nodes + links) and the sorting.
 */
export function peel(links: IndexLists): Int32Array {
  const { starts, items, count } = links;
  const waiting = links.frequencies(count);
  const order = new IntList();
  for (let node = 0; node < count; node++) if (waiting[node] === 0) order.push(node);
  for (let at = 0; at < order.length;) {
    const levelEnd = order.length;
    for (; at < levelEnd; at++) {
      const node = order.items[at];
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        if (--waiting[items[i]] === 0) order.push(items[i]);
      }
    }
    order.view().subarray(levelEnd).sort();
  }
  return order.view();
}

/** Nodes that each link to the next, and the last to the first, if there are any. O(links). */
export function findCycle(links: IndexLists): number[] | undefined {
  const isPeeled = new Uint8Array(links.count);
  for (const node of peel(links)) isPeeled[node] = 1;
  let node = isPeeled.indexOf(0);
  if (node < 0) return undefined;
  // Something that is left links to each node that is left, so walking backwards must loop.
  const backwards = links.transpose(links.count);
  const path = new Set<number>();
  while (!path.has(node)) {
    path.add(node);
    node = backwards.at(node).find((source) => !isPeeled[source]) as number;
  }
  const walked = [...path];
  return [node, ...walked.slice(walked.indexOf(node) + 1).reverse()];
}
