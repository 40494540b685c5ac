import { Study } from '@hassekit/analysis';
import {
  boundsOf,
  COLOURS,
  type Highlight,
  type Scene,
  sceneToSvg,
  sceneToTikz,
} from '@hassekit/render/internal';
import { documentOf, type Request, requestFor, studyAsShown, type Work } from '../model/state.js';

/** The longest side of a PNG, in pixels. */
const MOST_PIXELS = 8000;

export async function openFile(file: File): Promise<Request> {
  const study = await Study.read(new Uint8Array(await file.arrayBuffer()));
  return requestFor(study, file.name.replace(/(\.study)?\.[^.]*$/, ''));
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
    svg: () => sceneToSvg(scene, COLOURS, highlight),
    png: () => pngOf(scene, sceneToSvg(scene, COLOURS, highlight)),
    tex: () => sceneToTikz(scene, {}, COLOURS, highlight),
    json: () => documentOf(studyAsShown(work)),
  };
  const href = URL.createObjectURL(new Blob([await makers[format]()]));
  Object.assign(document.createElement('a'), {
    href,
    download: `${work.title}.${format.replace('json', 'study.json')}`,
  }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
