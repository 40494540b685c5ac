// The parts of this package that need Node.
import { HassekitError, InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';

/** The longest side of a picture, in pixels. A larger diagram is scaled down. */
const MOST_PIXELS = 8000;

/**
 * Any diagram as PNG, at `scale` pixels to one of its own. It needs the optional package
 * `@resvg/resvg-js`, and draws text with the fonts of the system.
 */
export async function toPNG(
  diagram: { toSVG(): string | Promise<string> },
  { scale = 2 }: { scale?: number } = {},
): Promise<Uint8Array> {
  if (!(scale > 0 && Number.isFinite(scale)))
    throw new InputError(`scale must be above 0, not ${quote(scale)}.`);
  const { Resvg } = await import('@resvg/resvg-js').catch((cause: unknown) => {
    throw new HassekitError('PNG needs the package @resvg/resvg-js. Install it, or write SVG.', {
      cause,
    });
  });
  const svg = (await diagram.toSVG()).replaceAll(
    'Helvetica,sans-Serif',
    'Helvetica,Arial,Liberation Sans,sans-serif',
  );
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false } });
  const value = Math.min(scale, MOST_PIXELS / Math.max(width, height));
  return new Resvg(svg, { background: 'white', fitTo: { mode: 'zoom', value } }).render().asPng();
}
