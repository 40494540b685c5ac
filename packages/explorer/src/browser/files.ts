import { boundsOf, type Scene } from '@hassekit/render/internal';

/** The longest side of a PNG, in pixels. */
const MOST_PIXELS = 8000;

export async function pngOf(scene: Scene, svg: string): Promise<Blob> {
  const { width, height } = boundsOf(scene);
  const scale = Math.min(2, MOST_PIXELS / Math.max(width, height));
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml,${encodeURIComponent(svg)}`,
  });
  await image.decode();
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function download(name: string, pieces: readonly (string | Uint8Array | Blob)[]): void {
  const href = URL.createObjectURL(new Blob(pieces as BlobPart[]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
