// The page's one script. It is also the script of the page's worker, where there is no document.
import { studyOfFields } from '@hassekit/analysis/internal';
import { render } from 'preact';
import type { PageData } from '../page.js';
import { App } from '../ui/app.js';
import { workerEngine } from './engine.js';
import { download, openFile } from './files.js';
import { attachGestures } from './gestures.js';
import { serve } from './worker.js';

if (typeof document === 'undefined') {
  serve();
} else {
  const { work, isEmbedded } = JSON.parse(
    document.getElementById('data')?.textContent ?? '{}',
  ) as PageData;
  const platform = {
    engine: workerEngine(document.currentScript?.textContent ?? ''),
    openFile,
    download,
    attachGestures,
  };
  const root = document.getElementById('app') as HTMLElement;
  root.replaceChildren();
  render(
    <App
      work={work && { ...work, study: studyOfFields(work.study) }}
      isEmbedded={isEmbedded}
      platform={platform}
    />,
    root,
  );
}
