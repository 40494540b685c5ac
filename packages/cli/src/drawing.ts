import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import type { Flags } from './flags.js';

/** The Hasse diagram of `poset` in the format `to`. */
export async function drawn<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  to: 'dot' | 'svg',
  flags: Flags,
): Promise<string> {
  const { HasseDiagram } = await import('@hassekit/render');
  const diagram = new HasseDiagram(poset, { labels: flags.labels });
  return to === 'dot' ? diagram.source : diagram.toSVG();
}
