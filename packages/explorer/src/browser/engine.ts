import type { Study } from '@hassekit/analysis';
import { documentOf } from '../model/state.js';
import type { Engine } from '../ui/platform.js';
import type { Message, Reply } from './worker.js';

/** One worker, which answers one question at a time. A question is cancelled by ending the worker. */
class Line {
  #worker: Worker | undefined;
  #knownStudy: Study | undefined;
  #abandon: (() => void) | undefined;
  #kind: Message['kind'] | undefined;

  constructor(readonly url: string) {}

  get isBusy(): boolean {
    return this.#abandon !== undefined;
  }

  get isOpening(): boolean {
    return this.isBusy && this.#kind === 'open';
  }

  /** The worker, which is started if there is none. */
  start(): Worker {
    return (this.#worker ??= new Worker(this.url));
  }

  cancel(): void {
    if (!this.#abandon) return;
    this.#abandon();
    this.#worker?.terminate();
    this.#worker = this.#knownStudy = this.#abandon = undefined;
  }

  ask<A>(
    message: Message,
    study: Study | undefined,
    onProgress?: (found: number) => void,
  ): Promise<A | undefined> {
    return new Promise((resolve, reject) => {
      this.cancel();
      this.#abandon = () => resolve(undefined);
      this.#kind = message.kind;
      const worker = this.start();
      worker.onerror = (event) => {
        reject(new Error(event.message || 'The search stopped.'));
        this.cancel();
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => {
        if ('progress' in data) return onProgress?.(data.progress.found);
        this.#abandon = undefined;
        if ('error' in data) reject(new Error(data.error));
        else resolve(data.answer as A);
      };
      const isNew = study !== undefined && study !== this.#knownStudy;
      worker.postMessage({ ...message, document: isNew ? documentOf(study) : undefined });
      if (isNew) this.#knownStudy = study;
    });
  }
}

/** Asks web workers that are made from the page's own `script`. Questions of different sorts do not wait for each other. */
export function workerEngine(script: string): Engine {
  const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
  const lines = new Map<string, Line>();
  const lineFor = (kind: string): Line => {
    const sort = kind.endsWith('File') ? 'file' : kind;
    if (!lines.has(sort)) lines.set(sort, new Line(url));
    return lines.get(sort) as Line;
  };
  // A worker takes a while to load the script, so that of the first edit starts when the page is first touched.
  for (const type of ['pointerdown', 'keydown'])
    addEventListener(type, () => lineFor('view').start(), { once: true });
  return {
    ask(kind, study, asked, onProgress) {
      // An edit must not end the opening of a file, so the two lines change places.
      if (kind === 'view' && lineFor('view').isOpening) {
        const [opening, idle] = [lineFor('view'), lineFor('open')];
        lines.set('open', opening).set('view', idle);
      }
      return lineFor(kind).ask({ kind, asked }, study, onProgress);
    },
    open(source) {
      // A worker of its own is slow to start, but the file may be refused, and must not end the search for an edit.
      for (const line of lines.values()) if (line.isOpening) line.cancel();
      const line = lineFor(lineFor('view').isBusy ? 'open' : 'view');
      return line.ask({ kind: 'open', asked: source }, undefined);
    },
    cancel: () => ['open', 'view', 'file'].forEach((sort) => lines.get(sort)?.cancel()),
  };
}
