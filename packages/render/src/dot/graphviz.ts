import { InputError } from '@hassekit/set';
import type { Viz } from '@viz-js/viz';

let engine: Promise<Viz> | undefined;

/** Lays out DOT with Graphviz in WebAssembly, which is loaded on first use. */
export async function dotToSvg(source: string): Promise<string> {
  engine ??= import('@viz-js/viz').then((viz) => viz.instance());
  const { output: svg, errors } = (await engine).render(source, { format: 'svg' });
  if (svg === undefined)
    throw new InputError(
      `Graphviz refused the diagram: ${errors.map(({ message }) => message).join('; ')}`,
    );
  // Without its prologue the picture can stand in a page as well as in a file. The titles only hold
  // our generated identifiers, and a browser would show them on hover.
  return svg.slice(svg.indexOf('<svg')).replace(/<!--.*?-->\n|<title>.*?<\/title>\n/g, '');
}
