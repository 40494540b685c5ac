import type { Study } from '@hassekit/analysis';
import type { Engine } from '../ui/use-work.js';
import { documentOf } from '../model/state.js';
import type { Question, Reply } from './worker.js';

/** Runs requests on a web worker made from the page's own `script`. A search is cancelled by ending the worker. */
export function workerEngine(script: string): Engine {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  let worker: Worker | undefined;
  let knownStudy: Study | undefined;
  let abandon: (() => void) | undefined;
  const cancel = (): void => {
    if (!abandon) return;
    abandon();
    worker?.terminate();
    worker = knownStudy = abandon = undefined;
  };
  return {
    cancel,
    run: ({ study, settings, pins }, onProgress) =>
      new Promise((resolve, reject) => {
        cancel();
        abandon = () => resolve(undefined);
        const fail = (message: string): void => {
          reject(new Error(message));
          cancel();
        };
        worker ??= new Worker(url);
        worker.onerror = (event) => fail(event.message || 'The search stopped.');
        worker.onmessage = ({ data }: MessageEvent<Reply>) => {
          if ('progress' in data) return onProgress(data.progress.found);
          if ('error' in data) return fail(data.error);
          abandon = undefined;
          resolve(data);
        };
        const question: Question = {
          document: study === knownStudy ? undefined : documentOf(study),
          settings,
          pins,
        };
        knownStudy = study;
        worker.postMessage(question);
      }),
  };
}
