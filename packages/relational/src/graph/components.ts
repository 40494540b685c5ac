import type { IndexLists } from '@hassekit/set/internal';

/** For each node, the number of its strong component, by Kosaraju's two walks. Links only lead to greater numbers. O(n + e). */
export function strongComponents(links: IndexLists): Int32Array {
  const { starts, items, count } = links;
  const finished: number[] = [];
  const next = starts.slice();
  const isSeen = new Uint8Array(count);
  for (let root = 0; root < count; root++) {
    for (const path = isSeen[root] ? [] : [root]; path.length > 0;) {
      const node = path[path.length - 1];
      isSeen[node] = 1;
      if (next[node] === starts[node + 1]) finished.push(path.pop() as number);
      else if (!isSeen[items[next[node]++]]) path.push(items[next[node] - 1]);
    }
  }
  const reversed = links.transpose(count);
  const components = new Int32Array(count).fill(-1);
  let number = 0;
  for (const root of finished.reverse()) {
    if (components[root] >= 0) continue;
    const members = [root];
    components[root] = number++;
    for (const node of members) {
      for (const other of reversed.at(node)) {
        if (components[other] >= 0) continue;
        components[other] = components[root];
        members.push(other);
      }
    }
  }
  return components;
}
