import { range, type Sorted, sortedHas } from '@hassekit/set/internal';
import type { Implications } from './implications.js';

/** The closed set that follows `set` in the lectic order, by Ganter's NextClosure (1984); none after the last. */
export function nextClosure(implications: Implications, set: Sorted): Sorted | undefined {
  for (const attribute of range(implications.attributeCount).reverse()) {
    if (sortedHas(set, attribute)) continue;
    const before = set.filter((other) => other < attribute);
    const closed = implications.close([...before, attribute]);
    if (closed[before.length] === attribute) return closed;
  }
  return undefined;
}

/** All closed sets, each after its subsets. */
export function* closedSets(implications: Implications): Generator<Sorted> {
  for (
    let set: Sorted | undefined = implications.close([]);
    set;
    set = nextClosure(implications, set)
  )
    yield set;
}
