import type { AbstractPartiallyOrderedSet } from '@hassekit/poset';
import type { LineDiagramOptions } from '@hassekit/render';
import { LimitError } from '@hassekit/set';
import { grouped } from '@hassekit/set/internal';
import { UsageError } from './errors.js';
import type { Flags } from './flags.js';
import { DRAWING_LIMITS, DRAWINGS } from './formats.js';

export type Drawing = (typeof DRAWINGS)[number];

export function isDrawing(format: string): format is Drawing {
  return (DRAWINGS as readonly string[]).includes(format);
}

/** The most nodes to draw. */
export function drawingLimit(to: Drawing, { limit, layout }: Flags): number {
  return limit ?? DRAWING_LIMITS[to === 'dot' ? to : layout === 'graphviz' ? layout : 'picture'];
}

/** The Hasse diagram of `poset`. What is `stored` holds unless a flag says otherwise. */
export async function drawn<T>(
  poset: AbstractPartiallyOrderedSet<T>,
  to: Drawing,
  flags: Flags,
  stored: Pick<Flags, 'labels' | 'layout'> & Pick<LineDiagramOptions, 'positions'>,
): Promise<(string | Uint8Array)[]> {
  const { layout, caption } = flags;
  const look = {
    labels: flags.labels ?? stored.labels,
    layout: layout ?? stored.layout,
  } as LineDiagramOptions;
  const { labels } = look;
  const limit = drawingLimit(to, flags);
  if (poset.size > limit)
    throw new LimitError(
      `There are more nodes to draw than the limit of ${grouped(limit)}.`,
      limit,
    );
  if (to === 'png' && flags.output === undefined && process.stdout.isTTY)
    throw new UsageError('A PNG is of no use in a terminal. Add --output.');
  if (layout && to !== 'svg' && to !== 'png' && (layout === 'graphviz') !== (to === 'dot'))
    throw new UsageError(`--layout ${layout} does not go with ${to}.`);
  const { HasseDiagram, LineDiagram } = await import('@hassekit/render');
  if (to === 'dot') return [new HasseDiagram(poset, { labels }).source];
  const diagram =
    (look.layout as string) === 'graphviz' && to !== 'tikz'
      ? new HasseDiagram(poset, { labels })
      : new LineDiagram(poset, { ...look, positions: layout ? undefined : stored.positions });
  if (to === 'png') return [await (await import('@hassekit/render/node')).toPNG(diagram)];
  return [
    diagram instanceof LineDiagram && to === 'tikz'
      ? diagram.toTikZ({ caption })
      : await diagram.toSVG(),
  ];
}
