// Each function looks for nodes that break one law of a relation on a set.
import type { IndexLists } from '@hassekit/set/internal';

function findNode(links: IndexLists, test: (node: number) => boolean): [number] | undefined {
  for (let node = 0; node < links.count; node++) if (test(node)) return [node];
  return undefined;
}

function findLink(
  links: IndexLists,
  test: (x: number, y: number) => boolean,
): [number, number] | undefined {
  for (let x = 0; x < links.count; x++) for (const y of links.at(x)) if (test(x, y)) return [x, y];
  return undefined;
}

export function reflexivityViolation(links: IndexLists): number[] | undefined {
  return findNode(links, (x) => !links.has(x, x));
}

export function irreflexivityViolation(links: IndexLists): number[] | undefined {
  return findNode(links, (x) => links.has(x, x));
}

export function symmetryViolation(links: IndexLists): number[] | undefined {
  return findLink(links, (x, y) => !links.has(y, x));
}

export function antisymmetryViolation(links: IndexLists): number[] | undefined {
  return findLink(links, (x, y) => x !== y && links.has(y, x));
}

export function transitivityViolation(links: IndexLists): number[] | undefined {
  const { starts, items } = links;
  const linkedFrom = new Int32Array(links.count).fill(-1);
  for (let x = 0; x < links.count; x++) {
    for (const y of links.at(x)) linkedFrom[y] = x;
    for (const y of links.at(x)) {
      for (let i = starts[y]; i < starts[y + 1]; i++) {
        if (linkedFrom[items[i]] !== x) return [x, y, items[i]];
      }
    }
  }
  return undefined;
}
