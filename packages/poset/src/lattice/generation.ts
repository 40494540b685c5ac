import type { Meter } from '@hassekit/set/internal';

/**
 * Closes a set of nodes under meet and join. `meet` and `join` may return nodes not seen before.
 *
 * Adding g to a set that is closed under one operation needs only g and its results with the members.
 * So one set is kept closed under each, and each is fed what it lacks of the other. That takes one
 * pass for each element that is fed, and not one for each pair.
 */
export function generate(
  closed: Iterable<number>,
  added: Iterable<number>,
  operations: readonly [
    meet: (a: number, b: number) => number,
    join: (a: number, b: number) => number,
  ],
  meter: Meter,
): Set<number> {
  const all = new Set<number>();
  const enter = (node: number): void => {
    if (!all.has(node)) meter.count();
    all.add(node);
  };
  for (const node of closed) enter(node);
  const sides = operations.map((operation) => ({ operation, members: new Set(all) }));
  for (const node of added) enter(node);
  // A set that grows is iterated to its end.
  for (const node of all) {
    for (const { operation, members } of sides) {
      if (members.has(node)) continue;
      for (const member of [...members]) {
        meter.step();
        const result = operation(node, member);
        members.add(result);
        enter(result);
      }
      members.add(node);
    }
  }
  meter.finish();
  return all;
}
