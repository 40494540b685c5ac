import type { Stored } from '@hassekit/io';
import { contextIn, read, startReading } from '@hassekit/io/internal';
import {
  boundsOf,
  type Highlight,
  type Scene,
  sceneToSvg,
  sceneToTikz,
} from '@hassekit/render/internal';
import { restored, savedText } from '../model/saving.js';
import { tableOf, type Work } from '../model/state.js';
import type { Opened } from '../ui/use-work.js';

/** The longest side of a PNG, in pixels. */
const MOST_PIXELS = 8000;

export async function openFile(file: File): Promise<Opened> {
  const reading = startReading({ scale: true });
  const content = await read(new Uint8Array(await file.arrayBuffer()), reading);
  const table = tableOf(contextIn(content, reading));
  const stored = content.kind === 'sheet' ? undefined : (content as Stored);
  return {
    title: file.name.replace(/\.[^.]*$/, ''),
    notices: reading.notices,
    table,
    floor: 0,
    ...restored(stored, table.attributes.length),
  };
}

async function pngOf(scene: Scene, svg: string): Promise<Blob> {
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

export async function download(
  format: 'svg' | 'png' | 'tex' | 'json',
  work: Work,
  highlight: Highlight | undefined,
): Promise<void> {
  const { scene } = work.picture;
  const makers = {
    svg: () => sceneToSvg(scene, highlight),
    png: () => pngOf(scene, sceneToSvg(scene, highlight)),
    tex: () => sceneToTikz(scene, {}, highlight),
    json: () => savedText(work),
  };
  const href = URL.createObjectURL(new Blob([await makers[format]()]));
  Object.assign(document.createElement('a'), { href, download: `${work.title}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
