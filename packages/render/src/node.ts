// The parts of this package that need Node.
import { createRequire } from 'node:module';
import { HassekitError, InputError } from '@hassekit/set';
import { quote } from '@hassekit/set/internal';
import type { Resvg as Renderer, ResvgRenderOptions } from '@resvg/resvg-js';

/** The longest side of a picture, in pixels. A larger diagram is scaled down. */
const MOST_PIXELS = 8000;
/** Arimo has the widths of Helvetica, by which labels are measured. */
const FONT_FILES = ['400Regular/Arimo_400Regular', '400Regular_Italic/Arimo_400Regular_Italic'];
/** No font has this, so it shows what a missing glyph looks like. */
const NO_CHARACTER = '\u{10fffd}';

/**
 * Any diagram as PNG, at `scale` pixels to one of its own. It needs the optional package `@resvg/resvg-js`.
 * Latin, Greek and Cyrillic come with a font; other scripts need one on the system. `onMissingGlyphs` is
 * told of the characters that no font has.
 */
export async function toPNG(
  diagram: { toSVG(): string | Promise<string> },
  {
    scale = 2,
    onMissingGlyphs,
  }: { scale?: number; onMissingGlyphs?: (characters: string[]) => void } = {},
): Promise<Uint8Array> {
  if (!(scale > 0 && Number.isFinite(scale)))
    throw new InputError(`scale must be above 0, not ${quote(scale)}.`);
  const { Resvg } = await import('@resvg/resvg-js').catch((cause: unknown) => {
    throw new HassekitError('PNG needs the package @resvg/resvg-js. Install it, or write SVG.', {
      cause,
    });
  });
  const svg = (await diagram.toSVG()).replace(
    /(<[^<>]* font-family=")Helvetica/g,
    '$1Arimo,Helvetica,Arial,Liberation Sans',
  );
  const font = { fontFiles: ownFonts(), defaultFontFamily: 'Arimo' };
  const missing = onMissingGlyphs ? missingGlyphs(svg, Resvg, font) : [];
  if (missing.length > 0) onMissingGlyphs?.(missing);
  const { width, height } = new Resvg(svg, { font: { loadSystemFonts: false } });
  const value = Math.min(scale, MOST_PIXELS / Math.max(width, height));
  return new Resvg(svg, { font, background: 'white', fitTo: { mode: 'zoom', value } })
    .render()
    .asPng();
}

/** None if their optional package was left out. */
function ownFonts(): string[] {
  const { resolve } = createRequire(import.meta.url);
  try {
    return FONT_FILES.map((name) => resolve(`@expo-google-fonts/arimo/${name}.ttf`));
  } catch {
    return [];
  }
}

/** The characters of the text in `svg` that come out as nothing, or as the sign for a missing one. */
function missingGlyphs(
  svg: string,
  Resvg: typeof Renderer,
  font: ResvgRenderOptions['font'],
): string[] {
  const text = Array.from(svg.matchAll(/>([^<]+)<\/text>/g), ([, content]) => content).join('');
  const doubtful = font?.fontFiles?.length ? /[^ -ſ\p{C}\p{Z}\p{M}]/gu : /[^&\p{C}\p{Z}\p{M}]/gu;
  const characters = [...new Set(text.match(doubtful))];
  if (characters.length === 0) return [];
  const samples = [NO_CHARACTER, ...characters].map(
    (character, i) => `<text id="c${i}" y="20" font-family="Arimo">${character}</text>`,
  );
  const outlines = new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40">${samples.join('')}</svg>`,
    { font },
  ).toString();
  const outlineOf = (i: number): string | undefined =>
    new RegExp(`id="c${i}"[^]*? d="([^"]*)"`).exec(outlines)?.[1];
  return characters.filter((_, i) => [undefined, outlineOf(0)].includes(outlineOf(i + 1)));
}
