// The page's one script. It is also the script of the page's workers, where there is no document.
import { render } from 'preact';
import { studyIn } from '../model/state.js';
import type { PageData } from '../page.js';
import { App } from '../ui/app.js';
import { browserDrafts } from './drafts.js';
import { workerEngine } from './engine.js';
import { download, pngOf } from './files.js';
import { attachGestures } from './gestures.js';
import { serve } from './worker.js';

if (typeof document === 'undefined') {
  serve();
} else {
  const [data, study] = ['data', 'study'].map((id) => document.getElementById(id)?.textContent);
  const { work, isEmbedded } = JSON.parse(data ?? '{}') as PageData;
  const platform = {
    engine: workerEngine(document.currentScript?.textContent ?? ''),
    drafts: isEmbedded ? undefined : browserDrafts(),
    download,
    pngOf,
    attachGestures,
  };
  const root = document.getElementById('app') as HTMLElement;
  root.replaceChildren();
  render(
    <App
      work={work && { ...work, study: studyIn(study as string) }}
      isEmbedded={isEmbedded}
      platform={platform}
    />,
    root,
  );
}
