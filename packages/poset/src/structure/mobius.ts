import { type Meter, sortedIntersection } from '@hassekit/set/internal';
import type { Hasse } from '../hasse/hasse.js';
import { convexHasse } from '../hasse/order-bits.js';

/** μ(lower, upper), from its recurrence: each value other than 0 is taken off all above it. */
export function mobius(hasse: Hasse, lower: number, upper: number, meter: Meter): bigint {
  const nodes = sortedIntersection(hasse.filter([lower]), hasse.ideal([upper]));
  const interval = convexHasse(hasse, nodes);
  const values = Array.from(nodes, (node): bigint => (node === lower ? 1n : 0n));
  for (let node = nodes.length - 1; node > 0; node--) {
    if (values[node] === 0n) continue;
    meter.stride();
    for (const above of interval.filter(interval.up.at(node))) values[above] -= values[node];
  }
  return values[0] ?? 0n;
}
