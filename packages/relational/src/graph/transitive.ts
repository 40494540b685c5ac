import { type IndexLists, IndexListsBuilder, IntList, positionsIn } from '@hassekit/set/internal';
import { peel } from './topological.js';

/** For each node, all that a path of one link or more leads to. O(nodes × links). */
export function transitiveClosure({ starts, items, count }: IndexLists): IndexLists {
  const closure = new IndexListsBuilder();
  const seenFrom = new Int32Array(count).fill(-1);
  for (let source = 0; source < count; source++) {
    const stack = [source];
    for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
      for (let i = starts[node]; i < starts[node + 1]; i++) {
        if (seenFrom[items[i]] === source) continue;
        seenFrom[items[i]] = source;
        closure.push(items[i]);
        stack.push(items[i]);
      }
    }
    closure.endList();
  }
  return closure.build();
}

/**
 * The links of an acyclic graph that no longer path makes needless (Aho, Garey and Ullman, 1972).
 * Nodes go last to first, so each search runs on links that are reduced already, and it goes no
 * further than the node's last target. O(nodes × kept links) at worst, O(links) for a chain.
 *
 * Where nodes have few ancestors and many descendants, or the reverse, one direction is far cheaper. So both
 * are tried in turn, each time with more steps allowed.
 */
export function transitiveReduction(links: IndexLists): IndexLists {
  let reversed: IndexLists | undefined;
  for (let steps = 100 * (links.count + links.items.length); ; steps *= 4) {
    const reduced =
      reducedWithin(links, steps) ??
      reducedWithin((reversed ??= links.transpose(links.count)), steps)?.transpose(links.count);
    if (reduced) return reduced;
  }
}

function reducedWithin(links: IndexLists, mostSteps: number): IndexLists | undefined {
  let steps = 0;
  const order = peel(links);
  const positions = positionsIn(order);
  const sorted = links.pick(order).rename(positions);
  const kept = new IntList();
  /** The kept targets of node i lie from `ends[i + 1]` to before `ends[i]`, ascending. */
  const ends = new Int32Array(order.length + 1);
  const seenFrom = new Int32Array(order.length).fill(-1);

  for (let source = order.length - 1; source >= 0; source--) {
    const targets = sorted.at(source);
    const last = targets[targets.length - 1];
    for (const target of targets) {
      if (seenFrom[target] === source) continue;
      kept.push(target);
      const stack = [target];
      for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
        for (let i = ends[node + 1]; i < ends[node] && kept.items[i] <= last; i++) {
          if (seenFrom[kept.items[i]] !== source) stack.push(kept.items[i]);
          seenFrom[kept.items[i]] = source;
          steps++;
        }
      }
    }
    ends[source] = kept.length;
    if (steps > mostSteps) return undefined;
  }

  const reduced = new IndexListsBuilder(kept.length);
  for (const position of positions) {
    for (let i = ends[position + 1]; i < ends[position]; i++) reduced.push(order[kept.items[i]]);
    reduced.endList();
  }
  return reduced.build();
}
