import { drag } from 'd3-drag';
import { select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Gestures, GestureTargets } from '../ui/diagram.js';

/** Pan and zoom on `svg`, which move `canvas`; and dragging of the nodes in it. */
export function attachGestures({ svg, canvas, placeOf, onDrag }: GestureTargets): Gestures {
  const nodeOf = (event: Event): number =>
    Number((event.target as Element).closest('[data-node]')?.getAttribute('data-node') ?? NaN);
  const zooming = zoom<SVGSVGElement, unknown>()
    .scaleExtent([0.3, 200])
    .on('zoom', ({ transform }: D3ZoomEvent<SVGSVGElement, unknown>) =>
      canvas.setAttribute('transform', String(transform)),
    );
  const root = select(svg).call(zooming).on('dblclick.zoom', null);
  select(canvas).call(
    drag<SVGGElement, unknown>()
      .container(canvas)
      .clickDistance(3)
      .filter((event: MouseEvent) => !event.button && nodeOf(event) >= 0)
      .subject(({ sourceEvent }) => ({
        node: nodeOf(sourceEvent),
        ...placeOf(nodeOf(sourceEvent)),
      }))
      .on('drag', ({ subject, x, y }) => onDrag(subject.node, x, y)),
  );
  return {
    fit: () => void root.call(zooming.transform, zoomIdentity),
    zoomBy: (factor) => void root.call(zooming.scaleBy, factor),
  };
}
